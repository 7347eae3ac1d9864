import * as gcd from "@gcdjs/c-api";
import { describe, expect, test } from "vitest";
import { cells, deferred, drained, eachKind, failure, onPool, pool, raise, serial } from "../support/harness.ts";
import { threadId, until } from "../support/harness.ts";

function explode(message) {
  throw Object.assign(new TypeError(message, { cause: new RangeError("why") }), { code: "E_MINE", detail: [1] });
}

const nextError = (queue) =>
  new Promise((resolve) => gcd.dispatch_queue_set_error_handler(queue, (error, from) => resolve({ error, from })));

describe.each(eachKind)("a block that is %s", (_, make) => {
  test("gives its awaiter the whole error, and nothing to the handler", async () => {
    const [queue, handled] = [serial(), []];
    gcd.dispatch_queue_set_error_handler(queue, (error) => handled.push(error));
    const error = await gcd.dispatch_async_and_wait_f(queue, "boom", make(explode)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({ message: "boom", code: "E_MINE", detail: [1], cause: new RangeError("why") });
    expect(error.stack).toContain("explode");
    await drained(queue);
    expect(handled).toEqual([]);
  });

  test("can throw what is not an Error", async () => {
    const toss = make((value) => {
      throw value;
    });
    for (const value of [undefined, null, 0, "text", { a: 1 }]) {
      await expect(gcd.dispatch_sync_f(serial(), value, toss)).rejects.toEqual(value);
    }
  });

  test("that nobody awaits fails to the nearest handler; its queue goes on and its group is left", async () => {
    const far = serial("far");
    const near = serial("near", far);
    const [queue, group] = [serial("leaf", near), gcd.dispatch_group_create()];
    const [atFar, atNear] = [nextError(far), nextError(near)];
    gcd.dispatch_group_async_f(group, queue, "first", make(explode));
    expect((await atNear).error.message).toBe("first");
    expect((await atNear).from).toBe(queue);
    gcd.dispatch_queue_set_error_handler(near, null);
    gcd.dispatch_group_async_f(group, queue, "second", make(explode));
    expect((await atFar).error.message).toBe("second");
    expect(await gcd.dispatch_group_wait(group)).toBe(0);
  });
});

test("a handler hears of a plain block's error before the next block runs", async () => {
  const [queue, events] = [serial(), []];
  gcd.dispatch_queue_set_error_handler(queue, (error) => events.push(error.message));
  gcd.dispatch_async_f(queue, "error", explode);
  gcd.dispatch_async(queue, () => events.push("next"));
  await drained(queue);
  expect(events).toEqual(["error", "next"]);
});

test("a handler runs on the thread that set it, wherever the block was submitted", async () => {
  const [here, there, heard] = [serial(), serial(), deferred()];
  gcd.dispatch_queue_set_error_handler(here, (error) => heard.resolve([error.message, threadId()]));
  await onPool(() => gcd.dispatch_async_f(here, "from the pool", explode));
  expect(await heard.promise).toEqual(["from the pool", threadId()]);

  const state = cells(2);
  const setter = await onPool(() => {
    gcd.dispatch_queue_set_error_handler(there, () => {
      state[1] = threadId();
      raise(state);
    });
    return threadId();
  });
  gcd.dispatch_async_f(there, "from the main thread", explode);
  await until(state);
  expect(state[1]).toBe(setter);
});

test("a DispatchError from the pool is still one", async () => {
  const error = await onPool(() => gcd.dispatch_semaphore_create(-1)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(gcd.DispatchError);
  expect(error).toEqual(failure("INVALID_ARGUMENT", "dispatch_semaphore_create"));
});

test("a stack overflow fails that task alone", async () => {
  const dive = (depth) => dive(depth + 1) + 1;
  await expect(onPool(() => dive(0))).rejects.toBeInstanceOf(RangeError);
  await expect(gcd.dispatch_async_and_wait_f(pool, 0, dive)).rejects.toBeInstanceOf(RangeError);
  expect(await onPool(() => "alive")).toBe("alive");
});

test("the handler runs before a block that the failing one submitted, also behind an async block", async () => {
  const [queue, log] = [serial(), []];
  gcd.dispatch_queue_set_error_handler(queue, () => log.push("handler"));
  await new Promise((done) => {
    gcd.dispatch_async(queue, () => new Promise((resolve) => setTimeout(resolve)));
    gcd.dispatch_async(queue, () => {
      gcd.dispatch_async(queue, () => {
        gcd.dispatch_async(queue, () => done(log.push("next")));
        explode("first");
      });
    });
  });
  expect(log).toEqual(["handler", "next"]);
});

test("a DOMException stays one, as a context, as a result and when thrown", async () => {
  const describe = gcd.dispatch_sendable((error) => [error instanceof DOMException, error.name, error.code, error]);
  const [isOne, name, code, copy] = await gcd.dispatch_sync_f(pool, new DOMException("late", "AbortError"), describe);
  expect([isOne, name, code, copy instanceof DOMException, copy.message]).toEqual([
    true,
    "AbortError",
    20,
    true,
    "late",
  ]);
  const thrown = await onPool(() => atob("%")).catch((error) => error);
  expect([thrown instanceof DOMException, thrown.name]).toEqual([true, "InvalidCharacterError"]);
});
