import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";

test.each([
  ["{ threads: 1 }", "1 false"],
  ["{ threads: 3, resourceLimits: { maxOldGenerationSizeMb: 77 } }", "3 true"],
])("the pool can be configured with %s between a timer's activation and its first call", (settings, outcome) => {
  const program = `import { resourceLimits } from "node:worker_threads";
    import { poolSize } from "@gcdjs/c-api/spi";
    const timer = dispatch_source_create(DISPATCH_SOURCE_TYPE_TIMER, 0, 0, pool);
    dispatch_source_set_timer(timer, inMilliseconds(3_600_000), DISPATCH_TIME_FOREVER, 0);
    dispatch_source_set_event_handler(timer, dispatch_sendable(() => {
      console.log(poolSize(), resourceLimits.maxOldGenerationSizeMb === 77);
      dispatch_source_cancel(timer);
    }));
    dispatch_activate(timer);
    dispatch_configure(${settings});
    dispatch_source_set_timer(timer, DISPATCH_TIME_NOW, DISPATCH_TIME_FOREVER, 0);`;
  expect(runProgram(program)).toEqual(printed(outcome));
});

test("a thread that starts between two timers still stands in for the second", () => {
  const program = `import { threadQueue } from "@gcdjs/c-api/spi";
    dispatch_configure({ threads: 3 });
    const calls = dispatch_shared(Int32Array, 1);
    const blockUntil = (least) => { for (let n; (n = Atomics.load(calls, 0)) < least; ) Atomics.wait(calls, 0, n); };
    function start() {
      const timer = dispatch_source_create(DISPATCH_SOURCE_TYPE_TIMER, 0, 0, pool);
      dispatch_source_set_event_handler(timer, dispatch_sendable(() => (Atomics.add(calls, 0, 1), Atomics.notify(calls, 0))));
      dispatch_source_set_timer(timer, inMilliseconds(5), 2 * NSEC_PER_MSEC, 0);
      dispatch_activate(timer);
      return timer;
    }
    const first = start();
    await new Promise((resolve) => (dispatch_source_set_cancel_handler(first, resolve), dispatch_source_cancel(first)));
    await sleep(1);
    for (const thread of [3, 2, 1]) await dispatch_sync(threadQueue(thread), dispatch_sendable(() => 0));
    const hogs = [1, 2].map((thread) => dispatch_sync(threadQueue(thread), dispatch_sendable(() => blockUntil(10))));
    const second = start();
    blockUntil(10);
    dispatch_source_cancel(second);
    console.log((await Promise.all(hogs)).length);`;
  expect(runProgram(program)).toEqual(printed("2"));
});
