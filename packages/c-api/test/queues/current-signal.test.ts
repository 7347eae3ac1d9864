import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import * as gcd from "@gcdjs/c-api";
import { describe, expect, test } from "vitest";
import { concurrent, deferred, drained, eachKind, failure, main, onPool, serial } from "../support/harness.ts";

const timeout = 20 * gcd.NSEC_PER_MSEC;

/** A queue, what its blocks throw after their callers have moved on, and a way for them to tell this thread something. */
function setUp() {
  const [queue, errors, told] = [serial(), [], deferred()];
  gcd.dispatch_queue_set_error_handler(queue, (error) => errors.push(error));
  const tell = gcd.dispatch_block_create(0, told.resolve);
  return { queue, errors, told: told.promise, tell: (value) => gcd.dispatch_async_f(main, value, tell) };
}

/** Aborts a block with `reason` once it has called `tell`, and gives what it threw after that. */
async function abortWhenTold({ queue, errors, told }, block, reason = new Error("enough")) {
  const controller = new AbortController();
  const result = gcd.dispatch_async_and_wait(queue, block, { signal: controller.signal });
  await told;
  controller.abort(reason);
  await expect(result).rejects.toBe(reason);
  await drained(queue);
  await gcd.dispatch_async_and_wait(
    queue,
    gcd.dispatch_sendable(() => 0),
  );
  return errors;
}

describe("an abort", () => {
  test.each([false, true])("ends a loop that never yields, with its reason (after an await: %s)", async (awaits) => {
    const stage = setUp();
    const { tell } = stage;
    const spin = () => {
      const signal = gcd.dispatch_current_signal();
      tell();
      while (!signal.aborted);
      throw [signal instanceof AbortSignal, signal.reason.message, signal === gcd.dispatch_current_signal()];
    };
    const block = gcd.dispatch_sendable(() => (awaits ? sleep(1).then(spin) : spin()));
    expect(await abortWhenTold(stage, block)).toEqual([[true, "enough", true]]);
  });

  test.each(eachKind.filter(([kind]) => !kind.startsWith("async")))(
    "reaches Node's calls in a %s block, and their AbortError is no news",
    async (_, make) => {
      const stage = setUp();
      const { tell } = stage;
      const block = make(async () => {
        const sleeping = sleep(1e9, undefined, { signal: gcd.dispatch_current_signal() });
        tell();
        await sleeping;
      });
      expect(await abortWhenTold(stage, block)).toEqual([]);
    },
  );

  test("with no reason of its own arrives as a DOMException", async () => {
    const stage = setUp();
    const { tell } = stage;
    const block = gcd.dispatch_sendable(() => {
      const signal = gcd.dispatch_current_signal();
      tell();
      while (!signal.aborted);
      throw [signal.reason instanceof DOMException, signal.reason.name];
    });
    expect(await abortWhenTold(stage, block, AbortSignal.abort().reason)).toEqual([[true, "AbortError"]]);
  });

  test("ends a fetch", async () => {
    const [stage, closed] = [setUp(), deferred()];
    const server = createServer((request) => {
      request.socket.on("close", closed.resolve);
      stage.tell();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const url = `http://127.0.0.1:${server.address().port}/`;
    const block = gcd.dispatch_sendable(() => fetch(url, { signal: gcd.dispatch_current_signal() }));
    expect(await abortWhenTold(stage, block)).toEqual([]);
    await closed.promise;
    server.close();
  });

  test("is kept for a block that asks only afterwards, and not for the next", async () => {
    const [stage, aborted, seen] = [setUp(), gcd.dispatch_semaphore_create(0), gcd.dispatch_shared(Int32Array, 1)];
    const [{ queue, tell, told }, controller] = [stage, new AbortController()];
    const block = gcd.dispatch_sendable(async () => {
      tell();
      await gcd.dispatch_semaphore_wait(aborted);
      const read = readFile(process.execPath, { signal: gcd.dispatch_current_signal() });
      seen[0] = await read.catch((error) => error.cause);
    });
    const result = gcd.dispatch_async_and_wait(queue, block, { signal: controller.signal });
    await told;
    controller.abort(7);
    gcd.dispatch_semaphore_signal(aborted);
    await expect(result).rejects.toBe(7);
    const isAborted = gcd.dispatch_sendable(() => gcd.dispatch_current_signal().aborted);
    expect(await gcd.dispatch_async_and_wait(queue, isAborted, { signal: new AbortController().signal })).toBe(false);
    expect(seen[0]).toBe(7);
  });

  test("passes from a block to one that it submits with its signal", async () => {
    const stage = setUp();
    const [{ tell }, inner] = [stage, serial()];
    const spin = gcd.dispatch_sendable(async () => {
      tell();
      for (;;) gcd.dispatch_current_signal().throwIfAborted(await sleep(1));
    });
    const outer = gcd.dispatch_sendable(() =>
      gcd.dispatch_async_and_wait(inner, spin, { signal: gcd.dispatch_current_signal() }),
    );
    expect(await abortWhenTold(stage, outer)).toEqual([]);
    await drained(inner);
  });
});

describe.each(eachKind)("the timeout of a %s block", (_, make) => {
  test("ends a loop that never yields, and what the block then returns does not count", async () => {
    const queue = serial();
    const block = make(() => {
      while (!gcd.dispatch_current_signal().aborted);
      return "partial";
    });
    await expect(gcd.dispatch_async_and_wait(queue, block, { timeout })).rejects.toEqual(failure("TIMEOUT"));
    await drained(queue);
  });

  test("calls the signal's listeners", async () => {
    const { queue, errors } = setUp();
    const block = make(() => sleep(1e9, undefined, { signal: gcd.dispatch_current_signal() }));
    await expect(gcd.dispatch_async_and_wait(queue, block, { timeout })).rejects.toEqual(failure("TIMEOUT"));
    await drained(queue);
    expect(errors.map(({ name }) => name)).not.toContain("AbortError");
  });
});

test("a signal stays as it was when its block ended", async () => {
  let signal;
  const block = () => void (signal = gcd.dispatch_current_signal());
  await Promise.allSettled([gcd.dispatch_async_and_wait(serial(), block, { timeout })]);
  const wasAborted = signal.aborted;
  await sleep(30);
  expect(signal.aborted).toBe(wasAborted);
});

test("a loop's caller has its block's signal", async () => {
  const signals = await gcd.dispatch_sync(serial(), () => {
    const seen = [gcd.dispatch_current_signal()];
    gcd.dispatch_apply(1, concurrent(), () => void seen.push(gcd.dispatch_current_signal()));
    return seen;
  });
  expect(signals[1]).toBe(signals[0]);
});

test("with neither option, and outside a block, it is a signal that is not aborted", async () => {
  expect(gcd.dispatch_current_signal()).toMatchObject({ aborted: false });
  expect(await onPool(() => gcd.dispatch_current_signal().aborted)).toBe(false);
});
