import fs from "node:fs";
import { MessageChannel } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { threadQueue } from "@gcdjs/c-api/spi";
import { describe, expect, test, vi } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

const { cancellation, create, failure, mailbox, printed, run } = os;
const main = gcd.dispatch_get_main_queue();
const threadId = () => process.getBuiltinModule("node:worker_threads").threadId;
const onPool = (sendable) => gcd.dispatch_async_and_wait(threadQueue(1), sendable);

describe("sendable handlers", () => {
  test("all three run on the pool, in order, and the _f forms get a copy of the context", async () => {
    const { source } = create("DATA_ADD");
    const { block, next } = mailbox();
    const tell = gcd.dispatch_sendable((context) => {
      gcd.dispatch_async_f(main, [context.name, gcd.dispatch_source_get_data(source), threadId() > 0], block);
    });
    for (const slot of ["registration", "event", "cancel"]) gcd[`dispatch_source_set_${slot}_handler_f`](source, tell);
    gcd.dispatch_set_context(source, { name: "first" });
    gcd.dispatch_source_merge_data(source, 7);
    gcd.dispatch_activate(source);
    expect([await next(), await next()].flat()).toEqual(["first", 0, true, "first", 7, true]);
    gcd.dispatch_set_context(source, { name: "second" });
    gcd.dispatch_source_cancel(source);
    expect(await next()).toEqual(["second", 7, true]);
  });

  test("never overlap on a global queue, async or not, and lose nothing", async () => {
    const source = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_DATA_ADD, 0, 0, null);
    const state = gcd.dispatch_shared(Int32Array, 3);
    const handler = gcd.dispatch_sendable(async () => {
      state[2] += Atomics.add(state, 0, 1);
      await new Promise((resolve) => setImmediate(resolve));
      state[1] += gcd.dispatch_source_get_data(source);
      Atomics.sub(state, 0, 1);
      if (state[1] === 20_000) gcd.dispatch_source_cancel(source);
    });
    gcd.dispatch_source_set_event_handler(source, handler);
    gcd.dispatch_activate(source);
    const merge = gcd.dispatch_sendable(() => gcd.dispatch_source_merge_data(source, 1));
    for (let count = 0; count < 20_000; count++) gcd.dispatch_async(gcd.dispatch_get_global_queue(), merge);
    await cancellation(source);
    expect([...state]).toEqual([0, 20_000, 0]);
  });

  test("go on while the main thread is blocked", () => {
    const { source } = create("TIMER");
    const ticked = gcd.dispatch_semaphore_create(0);
    const tick = gcd.dispatch_sendable(() => gcd.dispatch_semaphore_signal(ticked));
    gcd.dispatch_source_set_event_handler(source, tick);
    gcd.dispatch_source_set_timer(source, os.NOW, 2e6, 0);
    gcd.dispatch_activate(source);
    expect([1, 2, 3].map(() => gcd.dispatch_semaphore_wait_blocking(ticked, os.FOREVER))).toEqual([0, 0, 0]);
  });

  test("an error goes to the queue's handler; a context that cannot cross cancels the source", async () => {
    const { source, errors } = create("DATA_ADD");
    const fail = gcd.dispatch_sendable((context) => Promise.reject(new RangeError(context)));
    gcd.dispatch_source_set_event_handler_f(source, fail);
    gcd.dispatch_activate(source);
    for (const [context, error] of [
      ["far", new RangeError("far")],
      [{ callback() {} }, failure("NOT_SENDABLE", /context.callback/)],
    ]) {
      gcd.dispatch_set_context(source, context);
      gcd.dispatch_source_merge_data(source, 1);
      expect(await errors.next()).toEqual(error);
    }
    await cancellation(source);
  });

  test("one that captures its source can be submitted by itself too, and lets the source be finalized", async () => {
    const source = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_DATA_OR, 0, 0, null);
    const handler = gcd.dispatch_sendable(() => gcd.dispatch_source_testcancel(source));
    const finalized = os.gate();
    gcd.dispatch_source_set_event_handler(source, handler);
    gcd.dispatch_set_context(source, "gone");
    gcd.dispatch_set_finalizer_f(source, finalized.open);
    expect(await onPool(handler)).toBe(0);
    gcd.dispatch_activate(source);
    gcd.dispatch_release(source);
    expect(await finalized.opened).toBe("gone");
  });
});

describe("from a pool thread", () => {
  test("a source can be set, suspended, resumed and cancelled", async () => {
    const timer = os.watch("TIMER");
    const { source } = timer;
    const prepare = gcd.dispatch_sendable(() => {
      gcd.dispatch_suspend(source);
      gcd.dispatch_source_set_timer(source, gcd.DISPATCH_TIME_NOW, gcd.DISPATCH_TIME_FOREVER, 0);
    });
    await onPool(prepare);
    await os.expectSilence(timer);
    await onPool(gcd.dispatch_sendable(() => gcd.dispatch_resume(source)));
    expect(await timer.next()).toBe(1);
    await onPool(gcd.dispatch_sendable(() => gcd.dispatch_source_cancel(source)));
    expect(gcd.dispatch_source_testcancel(source)).toBe(1);
    await cancellation(source);
  });

  test.each([
    ["READ", () => (needsLinux("a descriptor's position"), [os.scratchFile("abc").fd, 0, () => {}]), 3],
    ["SIGNAL", () => (needsLinux("signals"), ["SIGUSR2", 0, () => process.kill(process.pid, "SIGUSR2")]), 1],
    ["VNODE", ({ path } = os.scratchFile()) => [path, 4, () => fs.appendFileSync(path, "x")], 4],
  ])("a %s source can be made, whose plain handlers run there", async (type, arrange, data) => {
    const [handle, mask, cause] = arrange();
    const registered = gcd.dispatch_block_create(0, cause);
    const work = gcd.dispatch_sendable(async () => {
      const source = gcd.dispatch_source_create(`DISPATCH_SOURCE_TYPE_${type}`, handle, mask, null);
      const seen = [];
      gcd.dispatch_source_set_registration_handler(source, registered);
      gcd.dispatch_source_set_event_handler(source, () => {
        seen.push(gcd.dispatch_source_get_data(source));
        gcd.dispatch_source_cancel(source);
      });
      gcd.dispatch_activate(source);
      await new Promise((resolve) => gcd.dispatch_source_set_cancel_handler(source, resolve));
      return seen;
    });
    expect(await onPool(work)).toEqual([data]);
  });

  test("a port of that thread is watched there, for a handler of this thread", async () => {
    const make = gcd.dispatch_sendable(() => {
      const { port1, port2 } = new MessageChannel();
      port2.postMessage(threadId());
      return gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_MACH_RECV, port1, 0, main);
    });
    const source = await onPool(make);
    const { record, next } = os.recorder();
    gcd.dispatch_source_set_event_handler(source, () => record(gcd.dispatch_source_receive_message(source).message));
    gcd.dispatch_activate(source);
    expect(await next()).toBe(await onPool(gcd.dispatch_sendable(threadId)));
    expect(() => gcd.dispatch_source_get_handle(source)).toThrow(failure("NOT_SENDABLE", /another thread/));
    gcd.dispatch_source_cancel(source);
    await cancellation(source);
  });

  test("a plain handler for the main queue is refused, naming the remedy", async () => {
    const set = gcd.dispatch_sendable(() => {
      const source = gcd.dispatch_source_create(gcd.DISPATCH_SOURCE_TYPE_TIMER, 0, 0, main);
      gcd.dispatch_source_set_event_handler(source, () => {});
    });
    await expect(onPool(set)).rejects.toEqual(failure("NOT_SENDABLE", /dispatch_block_create/));
  });

  test("a timer outlives the block that made it, and keeps the process alive until it is cancelled", () => {
    const result = run(`
      dispatch_async(dispatch_get_global_queue(), dispatch_sendable(() => {
        let calls = 0;
        const timer = start("TIMER", 0, 0, () => ++calls === 3 && (console.log("thrice"), dispatch_source_cancel(timer)));
        dispatch_source_set_timer(timer, dispatch_time(DISPATCH_TIME_NOW, 30e6), 20e6, 0);
      }));`);
    expect(result).toEqual(printed("thrice"));
  });
});

describe("when a pool thread dies", () => {
  const kill = () => expect(onPool(gcd.dispatch_sendable(() => process.exit(1)))).rejects.toThrow(/process\.exit\(1\)/);

  test.each([
    ["its event handler", gcd.DISPATCH_SOURCE_TYPE_DATA_ADD],
    ["its handle", gcd.DISPATCH_SOURCE_TYPE_MACH_RECV],
  ])("a source that had %s there is cancelled, with an error", async (what, type) => {
    const { queue, errors } = create("DATA_OR");
    const make = gcd.dispatch_sendable(() => {
      globalThis.channel = new MessageChannel();
      const source = gcd.dispatch_source_create(type, type.endsWith("RECV") ? globalThis.channel.port1 : 0, 0, queue);
      gcd.dispatch_source_set_event_handler(source, () => {});
      gcd.dispatch_activate(source);
      return source;
    });
    const cancelled = cancellation(await onPool(make));
    await kill();
    expect(await errors.next()).toEqual(failure("THREAD_DIED", what));
    await cancelled;
  });

  test("a source with a sendable handler goes on, even if that was running", async () => {
    const { queue, errors } = create("DATA_OR");
    const total = gcd.dispatch_shared(Int32Array, 1);
    const make = gcd.dispatch_sendable(() => gcd.dispatch_source_create("DISPATCH_SOURCE_TYPE_DATA_ADD", 0, 0, queue));
    const source = await onPool(make);
    const handler = gcd.dispatch_sendable(() => {
      if (Atomics.add(total, 0, gcd.dispatch_source_get_data(source)) === 0) process.exit(1);
    });
    gcd.dispatch_source_set_event_handler(source, handler);
    gcd.dispatch_activate(source);
    await kill();
    gcd.dispatch_source_merge_data(source, 1);
    expect(await errors.next()).toEqual(failure("THREAD_DIED", /./));
    gcd.dispatch_source_merge_data(source, 2);
    await vi.waitUntil(() => Atomics.load(total, 0) === 3, 30_000);
    gcd.dispatch_source_cancel(source);
  });
});
