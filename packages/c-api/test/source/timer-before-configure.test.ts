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
