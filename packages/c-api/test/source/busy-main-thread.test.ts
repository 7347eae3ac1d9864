import * as gcd from "@gcdjs/c-api";
import { threadQueue } from "@gcdjs/c-api/spi";
import { describe, expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { blockUntil, cells, createGauge, enter, leave, peak, pool, raise, range, THREADS } from "../support/harness.ts";
import { createLog, entries, note, serial, until } from "../support/harness.ts";
import { cancellation, create, FOREVER, inMilliseconds, NOW, turns } from "./fixtures.ts";

function start(handler, { queue = serial(), first = inMilliseconds(5), interval = 2e6 } = {}) {
  const made = create("TIMER", 0, 0, queue);
  const { source } = made;
  gcd.dispatch_source_set_event_handler(
    source,
    gcd.dispatch_sendable(() => handler(source)),
  );
  gcd.dispatch_source_set_timer(source, first, interval, 0);
  gcd.dispatch_activate(source);
  return made;
}

// `blockUntil` stands for a computation: the scheduler knows nothing of it.
describe("while the main thread computes, a timer with a sendable handler", () => {
  test.each([
    ["at once", () => NOW],
    ["later", () => inMilliseconds(20)],
    ["by the wall clock", () => gcd.dispatch_walltime(null, 20e6)],
  ])("that starts %s goes on firing", (_, first) => {
    const calls = cells();
    start(() => raise(calls), { first: first() });
    blockUntil(calls, 10);
  });

  test.each(range(THREADS))("needs only one free pool thread (%i)", async (free) => {
    const [calls, busy] = [cells(), cells()];
    const hog = gcd.dispatch_sendable(() => (raise(busy), blockUntil(calls, 20)));
    await gcd.dispatch_async_and_wait(
      threadQueue(free + 1),
      gcd.dispatch_sendable(() => {}),
    );
    start(() => raise(calls));
    blockUntil(calls, 3);
    const others = range(THREADS).filter((thread) => thread !== free);
    const hogs = others.map((thread) => gcd.dispatch_async_and_wait(threadQueue(thread + 1), hog));
    blockUntil(busy, others.length);
    blockUntil(calls, Math.max(20, calls[0] + 5));
    await Promise.all(hogs);
  });

  test("can be made, set again, suspended, resumed and cancelled on the pool", () => {
    const [log, done] = [createLog(), cells()];
    const queue = serial();
    const make = gcd.dispatch_sendable(() => {
      const timer = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_TIMER, 0, 0, queue);
      const set = () => gcd.dispatch_source_set_timer(timer, gcd.dispatch_time(0, 3e6), FOREVER, 0);
      let calls = 0;
      gcd.dispatch_source_set_registration_handler(timer, () => note(log, 0));
      gcd.dispatch_source_set_cancel_handler(timer, () => (note(log, -1), raise(done)));
      gcd.dispatch_source_set_event_handler(timer, () => {
        note(log, ++calls);
        if (calls === 3) return gcd.dispatch_source_cancel(timer);
        gcd.dispatch_suspend(timer);
        set();
        gcd.dispatch_after(gcd.dispatch_time(0, 10e6), queue, () => (note(log, 9), gcd.dispatch_resume(timer)));
      });
      set();
      gcd.dispatch_activate(timer);
    });
    gcd.dispatch_async(pool, make);
    blockUntil(done);
    expect(entries(log)).toEqual([0, 1, 9, 2, 9, 3, -1]);
  });

  test("is given the context as the main thread last had it", () => {
    const { source } = create("TIMER");
    const [context, seen] = [{ value: 1 }, cells(3)];
    gcd.dispatch_source_set_event_handler_f(
      source,
      gcd.dispatch_sendable(({ value }) => raise(seen, value)),
    );
    gcd.dispatch_set_context(source, context);
    context.value = 2;
    gcd.dispatch_source_set_timer(source, inMilliseconds(20), 1e6, 0);
    gcd.dispatch_activate(source);
    blockUntil(seen, 3, 2);
    gcd.dispatch_set_context(source, { value: 0 });
    blockUntil(seen, 3, 0);
    expect(seen[1]).toBe(0);
  });

  test("has its errors reported afterwards, and can be handed back to a plain handler", async () => {
    const calls = cells();
    const { source, errors } = start(() => {
      if (raise(calls) === 2) throw new RangeError("second");
    });
    blockUntil(calls, 4);
    expect(await errors.next()).toEqual(new RangeError("second"));
    await new Promise((called) => gcd.dispatch_source_set_event_handler(source, called));
    gcd.dispatch_source_cancel(source);
    await cancellation(source);
  });
});

test("one pool thread passes the main thread's shared memory to another without it", async () => {
  const [first, second] = [threadQueue(1), threadQueue(2)];
  await gcd.dispatch_async_and_wait(
    second,
    gcd.dispatch_sendable(() => {}),
  );
  const [done, finish] = [cells(), gcd.dispatch_sendable(raise)];
  gcd.dispatch_async(
    first,
    gcd.dispatch_sendable(() => gcd.dispatch_async_f(second, done, finish)),
  );
  blockUntil(done);
});

test("as the main thread comes and goes, calls never overlap, and each cancel handler runs once, last", async () => {
  const [cancelled, total, late] = [cells(), cells(), cells()];
  const timers = range(30).map((index) => {
    const [gauge, counts] = [createGauge(), cells(2)];
    const source = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_TIMER, 0, 0, null);
    const tick = gcd.dispatch_sendable(async () => {
      enter(gauge);
      await new Promise(setImmediate);
      if (counts[1] !== 0) raise(late);
      if (raise(counts) === 20 + index) gcd.dispatch_source_cancel(source);
      raise(total);
      leave(gauge);
    });
    gcd.dispatch_source_set_event_handler(source, tick);
    gcd.dispatch_source_set_cancel_handler(
      source,
      gcd.dispatch_sendable(() => (raise(counts, 1), raise(cancelled))),
    );
    gcd.dispatch_source_set_timer(source, NOW, 1e6, 0);
    gcd.dispatch_activate(source);
    return () => [peak(gauge), counts[0] - index, counts[1]];
  });
  for (let reached = 45; reached <= 1035; reached += 45) await (reached % 2 ? blockUntil : until)(total, reached);
  await until(cancelled, 30);
  await turns();
  expect([late[0], ...timers.map((outcome) => outcome())]).toEqual([0, ...timers.map(() => [1, 20, 1])]);
});

describe("in a process of its own", () => {
  const timer = `const calls = dispatch_shared(Int32Array, 1);
    const blockUntil = (least) => { for (let seen; (seen = Atomics.load(calls, 0)) < least; ) Atomics.wait(calls, 0, seen); };
    function start(queue, first) {
      const timer = dispatch_source_create(DISPATCH_SOURCE_TYPE_TIMER, 0, 0, queue);
      dispatch_source_set_event_handler(timer, dispatch_sendable(() => (Atomics.add(calls, 0, 1), Atomics.notify(calls, 0))));
      dispatch_source_set_timer(timer, inMilliseconds(first), 2e6, 0);
      dispatch_activate(timer);
      return timer;
    }`;

  test.each([1, 4])("a pool of %i starts for it, with a thread to spare, and the process ends after it", (threads) => {
    const program = `${timer}
      const timers = [start(pool, 5), start(pool, 3_600_000)];
      for (let hogs = 1; hogs < ${threads}; hogs++) dispatch_async(pool, dispatch_sendable(() => blockUntil(10)));
      blockUntil(10);
      timers.forEach(dispatch_source_cancel);
      dispatch_semaphore_wait(dispatch_semaphore_create(0));`;
    expect(runProgram(program, { env: { DISPATCH_THREADS: String(threads) } })).toEqual({
      ...printed(""),
      stderr: expect.stringMatching(/DISPATCH_STRANDED.*\n- unlabelled semaphore #1 has 1 wait pending/),
    });
  });

  test("one on the main queue starts no thread", () => {
    const program = `${timer}
      process.on("worker", () => console.log("started"));
      const ticking = start(dispatch_get_main_queue(), 1);
      while (calls[0] < 3) await sleep(1);
      dispatch_source_cancel(ticking);`;
    expect(runProgram(program)).toEqual(printed(""));
  });
});
