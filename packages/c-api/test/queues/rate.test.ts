/** Every assertion on time is a lower bound, which a slow machine cannot break. */
import * as gcd from "@gcdjs/c-api";
import { isRateLimited, now } from "@gcdjs/c-api/spi";
import { describe, expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { note } from "../support/shared.ts";
import * as harness from "../support/harness.ts";
import { concurrent, drained, eachKind, failure, isPending, onPool, range, serial } from "../support/harness.ts";

const PERIOD_MS = 25;
const PERIOD = PERIOD_MS * gcd.NSEC_PER_MSEC;
const HOUR = 3600 * gcd.NSEC_PER_SEC;
const stamp = () => now();

function limited(queue, count, period = PERIOD) {
  gcd.dispatch_queue_set_rate(queue, count, period);
  return queue;
}

const lift = (queue) => gcd.dispatch_queue_set_rate(queue, Infinity);
const submit = (queue, length, block = stamp) => range(length).map(() => gcd.dispatch_async_and_wait(queue, block));

/** No block could start before `since`. */
function expectRate(starts, count, since) {
  const waits = starts.toSorted((a, b) => a - b).map((start) => start - since);
  expect(waits.filter((wait, index) => wait < Math.floor(index / count) * PERIOD_MS - 0.1)).toEqual([]);
}

/** Exactly `count` of the blocks run, until the rate is lifted. */
async function expectOnly(count, blocks, queue) {
  let ended = 0;
  await new Promise((resolve) => blocks.forEach((block) => block.then(() => ++ended === count && resolve())));
  await harness.letOthersRun();
  expect(ended).toBe(count);
  lift(queue);
  await Promise.all(blocks);
}

describe.each(eachKind)("%s blocks", (_, make) => {
  test.each([serial, concurrent])("start at the rate, on %o", async (create) => {
    const [queue, block, since] = [limited(create(), 3), make(stamp), now()];
    expectRate(await Promise.all(submit(queue, 10, block)), 3, since);
  });

  test("use all of the allowance at once, and share that of a target", async () => {
    const target = limited(concurrent(), 4, HOUR);
    const block = make(stamp);
    await expectOnly(
      4,
      [...submit(serial("a", target), 5, block), ...submit(concurrent("b", target), 5, block)],
      target,
    );
  });
});

test("a serial queue keeps its order, and dispatch_sync and dispatch_async count too", async () => {
  const [queue, order, since] = [limited(serial(), 2), [], now()];
  for (const index of range(4)) gcd.dispatch_async(queue, () => order.push([index, now()]));
  for (const index of range(4)) await gcd.dispatch_sync(queue, () => order.push([4 + index, now()]));
  expect(order.map(([index]) => index)).toEqual(range(8));
  expectRate(
    order.map(([, start]) => start),
    2,
    since,
  );
});

test("pool threads set the rate, submit and wait, under one allowance", async () => {
  const [queue, since] = [concurrent(), now()];
  await onPool(() => gcd.dispatch_queue_set_rate(queue, 4, PERIOD));
  const starts = range(3).map(() => onPool(() => Promise.all([0, 1, 2, 3].map(() => gcd.dispatch_sync(queue, stamp)))));
  expectRate((await Promise.all(starts)).flat(), 4, since);
});

test("blocks that were held up elsewhere do not start in a burst", async () => {
  const target = concurrent();
  const queue = limited(concurrent("limited", target), 2);
  gcd.dispatch_suspend(target);
  const starts = submit(queue, 8);
  await new Promise((resolve) => setTimeout(resolve, 3 * PERIOD_MS));
  const since = now();
  gcd.dispatch_resume(target);
  expectRate(await Promise.all(starts), 2, since);
});

test("a block that waits for its module counts from when it has loaded", async () => {
  const module = `await new Promise((resolve) => setTimeout(resolve, ${2 * PERIOD_MS}));
    const loadedAt = Number(process.hrtime.bigint()) / 1e6;
    export default () => loadedAt;`;
  const queue = limited(serial(), 1);
  const block = gcd.dispatch_sendable_import(`data:text/javascript,${encodeURIComponent(module)}`);
  const [loadedAt, next] = await Promise.all([...submit(queue, 1, block), ...submit(queue, 1)]);
  expect(next - loadedAt).toBeGreaterThan(PERIOD_MS - 1);
});

test.each([serial, concurrent])("a rate holds for blocks that are on %o already, in order", async (create) => {
  const [queue, order] = [create(), []];
  const blocks = range(8).map((index) => gcd.dispatch_async_and_wait(queue, () => order.push(index)));
  await expectOnly(3, blocks, limited(queue, 3, HOUR));
  expect(order).toEqual(range(8));
});

test("a new rate counts the starts so far", async () => {
  const queue = limited(concurrent(), 2, HOUR);
  await Promise.all(submit(queue, 2));
  const blocks = submit(queue, 5);
  await expectOnly(1, blocks, limited(limited(queue, 2, HOUR), 3, HOUR));
});

test("a count of thousands is exact too", async () => {
  const queue = limited(concurrent(), 2000, HOUR);
  await expectOnly(2000, submit(queue, 2010), queue);
  const since = now();
  expectRate(await Promise.all(submit(limited(queue, 1000), 4000)), 1000, since);
});

test("cancelled blocks use none of the allowance, and an aborted one leaves at once", async () => {
  const queue = limited(serial(), 1, HOUR);
  const canceled = gcd.dispatch_block_create(0, stamp);
  gcd.dispatch_block_cancel(canceled);
  gcd.dispatch_async(queue, canceled);
  await gcd.dispatch_sync(queue, stamp);
  const controller = new AbortController();
  const aborted = gcd.dispatch_async_and_wait(queue, stamp, { signal: controller.signal });
  expect(await isPending(aborted)).toBe(true);
  controller.abort("enough");
  await expect(aborted).rejects.toBe("enough");
  await drained(queue);
});

test("a loop waits for its turn, also while its caller is blocked", async () => {
  const [queue, cells, since] = [limited(concurrent(), 1), gcd.dispatch_shared(Float64Array, 4), now()];
  const fill = gcd.dispatch_sendable((index) => void (cells[index] = now()));
  gcd.dispatch_apply(4, queue, fill);
  gcd.dispatch_apply(4, queue, fill);
  expect(Math.min(...cells) - since).toBeGreaterThan(PERIOD_MS - 0.1);
  await gcd.dispatch_apply_async(4, queue, fill);
  expect(Math.min(...cells) - since).toBeGreaterThan(2 * PERIOD_MS - 0.1);
});

test.each([1, 2, 3])(
  "changes of rate amid suspensions, barriers and retargeting lose nothing (seed %i)",
  async (seed) => {
    const random = (below) => (seed = (seed * 48_271) % 0x7fffffff) % below;
    const targets = [concurrent(), serial()];
    const children = [null, gcd.DISPATCH_QUEUE_CONCURRENT].map((attr) => gcd.dispatch_queue_create("child", attr));
    const [queues, log, blocks] = [[...targets, ...children], harness.createLog(1000), []];
    const kinds = harness.everyKindOf((index) => void (index >= 0 && note(log, index)));
    let ordered = 0;
    for (let step = 0; step < 600; step++) {
      const [queue, action] = [queues[random(4)], random(20)];
      if (action === 0) lift(queue);
      else if (action < 3) limited(queue, 1 + random(8), gcd.NSEC_PER_MSEC);
      else if (action === 3) gcd.dispatch_set_target_queue(children[random(2)], targets[random(2)]);
      else if (action === 4) await new Promise(setImmediate);
      else if (action === 5) blocks.push(new Promise(setImmediate).then(suspended(queue)));
      else {
        const call = action === 6 ? gcd.dispatch_barrier_sync_f : gcd.dispatch_async_and_wait_f;
        blocks.push(call(queue, queue === children[0] ? ordered++ : -1, kinds[random(4)]));
      }
    }
    await Promise.all(blocks);
    expect(harness.entries(log)).toEqual(range(ordered));
  },
);

/** Gives what resumes it. */
function suspended(queue) {
  gcd.dispatch_suspend(queue);
  return () => gcd.dispatch_resume(queue);
}

test("a block that awaits another, which waits for the rate, is no deadlock", async () => {
  const queue = limited(concurrent(), 1, 4 * PERIOD);
  gcd.dispatch_queue_set_width(queue, 2);
  expect(await gcd.dispatch_sync(queue, async () => await gcd.dispatch_sync(queue, () => "inner"))).toBe("inner");
});

test("layers can tell whether a queue or its target has a rate", () => {
  const target = limited(serial(), 1);
  const queue = serial("child", target);
  expect([queue, target, harness.pool].map(isRateLimited)).toEqual([true, true, false]);
  lift(target);
  expect(isRateLimited(queue)).toBe(false);
});

test("bad arguments are refused", () => {
  const invalid = (pattern) => failure("INVALID_ARGUMENT", pattern);
  for (const count of [0, -1, 1.5, NaN, "1", null]) expect(() => limited(serial(), count)).toThrow(invalid("count"));
  for (const period of [0, -1, 1000, NaN, Infinity, "1e9", null, undefined]) {
    expect(() => gcd.dispatch_queue_set_rate(serial(), 1, period)).toThrow(invalid("period"));
  }
  for (const queue of [harness.pool, harness.main])
    expect(() => limited(queue, 1)).toThrow(invalid("dispatch_queue_create"));
  expect(() => limited({}, 1)).toThrow(invalid("dispatch_queue_t"));
  expect(isRateLimited(limited(serial(), 5n, 1_000_000_000n))).toBe(true);
});

describe("the process", () => {
  const QUEUE = `const queue = dispatch_queue_create("limited", DISPATCH_QUEUE_CONCURRENT);`;

  test("lives while blocks wait, though the thread that submitted them has died", () => {
    const program = `${QUEUE}
      dispatch_queue_set_rate(queue, 1, 50 * NSEC_PER_MSEC);
      const print = dispatch_block_create(0, (index) => console.log(index));
      const produce = dispatch_sendable(() => {
        for (const index of [1, 2, 3]) dispatch_async_f(queue, index, print);
        process.exit(1);
      });
      dispatch_async_and_wait(pool, produce).catch(() => {});`;
    expect(runProgram(program)).toEqual(printed("1\n2\n3"));
  });

  test("ends though a limit is used up, or blocks waited and were released, aborted or suspended", () => {
    const program = `
      const block = dispatch_sendable(() => 1);
      const usedUp = async () => {
        const queue = dispatch_queue_create();
        dispatch_queue_set_rate(queue, 1, 3600 * NSEC_PER_SEC);
        await dispatch_sync(queue, block);
        return queue;
      };
      const [idle, lifted, aborted, suspended] = await Promise.all([0, 1, 2, 3].map(usedUp));
      dispatch_async(lifted, block);
      await dispatch_sync(pool, dispatch_sendable(() => dispatch_queue_set_rate(lifted, Infinity)));
      const controller = new AbortController();
      dispatch_async_and_wait(aborted, block, { signal: controller.signal }).catch(console.log);
      controller.abort("aborted");
      dispatch_async(suspended, block);
      dispatch_suspend(suspended);`;
    const stderr = expect.stringContaining("is suspended");
    expect(runProgram(program)).toEqual({ exit: 0, stdout: "aborted", stderr });
  });

  test("goes on at the rate on the pool while the main thread is busy", () => {
    const program = `${QUEUE}
      const done = dispatch_shared(Int32Array, 1);
      const count = dispatch_sendable(() => void Atomics.add(done, 0, 1));
      dispatch_queue_set_rate(queue, 1, 10 * NSEC_PER_MSEC);
      await dispatch_sync(pool, dispatch_sendable(() => 0));
      dispatch_async(pool, dispatch_sendable(() => [1, 2, 3, 4].forEach(() => dispatch_async(queue, count))));
      while (Atomics.load(done, 0) < 4) Atomics.wait(done, 0, done[0], 5);
      console.log(done[0]);`;
    expect(runProgram(program, { env: { DISPATCH_THREADS: "1" } })).toEqual(printed("4"));
  });
});
