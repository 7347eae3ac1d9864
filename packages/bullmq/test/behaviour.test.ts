// What must be the same with a server and without.
import { AsyncLocalStorage } from "node:async_hooks";
import { isMainThread, threadId } from "node:worker_threads";
import {
  dispatch_assert_queue,
  dispatch_get_global_queue,
  dispatch_queue_create,
  dispatch_sendable,
  dispatch_shared,
  DispatchError,
} from "@gcdjs/c-api";
import { describe, expect, test } from "vitest";
import { describeWithRedis, failure, gate, heldTask, newQueue, recorder, rejectionOf } from "./support.ts";

const echo = (value) => value;

function behaviours(redis) {
  const open = (tasks, options) => {
    const queue = newQueue(redis.connection);
    return { ...queue, server: queue.serve(tasks, options), remote: queue.caller() };
  };

  test("a sendable runs on the pool, and a plain function, async or a method, where it is served", async () => {
    const { remote } = open({
      sendable: dispatch_sendable((x) => [x * 2, process.getBuiltinModule("node:worker_threads").threadId]),
      plain: async (x) => [x * 2, threadId, isMainThread],
      method(x) {
        return this.plain(x + 1);
      },
    });
    const [doubled, thread] = await remote.call("sendable", 21);
    expect([doubled, thread === threadId]).toEqual([42, false]);
    expect(await remote.call("plain", 21)).toEqual([42, threadId, isMainThread]);
    expect((await remote.call("method", 1))[0]).toBe(4);
  });

  test("values keep their types, and undefined is not null", async () => {
    const { remote } = open({ echo: dispatch_sendable((value) => value), nothing() {} });
    const values = [
      ...[undefined, null, 0, -0, NaN, "", false, 2n ** 70n, new Date(5), Buffer.from("abc"), Buffer.alloc(0)],
      ...[new Map([[{ a: 1 }, new Set([1n])]]), new Float64Array([1.5]), [undefined], { $gcdjs: 1, value: 2 }],
    ];
    expect(await remote.map("echo", values)).toStrictEqual(values);
    expect(await remote.call("nothing")).toBeUndefined();
  });

  test("an argument is copied when the call is made, and a result when it is returned", async () => {
    const kept = { n: 1 };
    const { remote } = open({ echo, kept: () => kept });
    const argument = { n: 1 };
    const results = [remote.call("echo", argument), remote.map("echo", [argument, argument])];
    argument.n = 2;
    expect(await Promise.all(results)).toEqual([kept, [kept, kept]]);
    expect(await remote.call("kept")).not.toBe(kept);
  });

  test("an error keeps its name, message, stack, cause and fields", async () => {
    const { remote } = open({
      fail: dispatch_sendable(function throwsHere() {
        const cause = new RangeError("inner");
        throw Object.assign(new Error("outer\nand more", { cause }), {
          name: "PictureError",
          at: new Date(1),
          code: 7,
        });
      }),
      text: () => Promise.reject("only text"),
      none: () => Promise.reject(),
      socket: () => Promise.reject(Object.assign(new TypeError("odd"), { retry() {}, status: 503 })),
      named: () => Promise.reject(Object.assign(new Error("not BullMQ's"), { name: "DelayedError" })),
    });
    const error = await rejectionOf(remote.call("fail"));
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "PictureError", message: "outer\nand more", at: new Date(1), code: 7 });
    expect(error.stack).toContain("throwsHere");
    expect([error.cause instanceof RangeError, error.cause.message]).toEqual([true, "inner"]);
    expect(await rejectionOf(remote.call("text"))).toBe("only text");
    expect(await rejectionOf(remote.call("none"))).toBeUndefined();
    expect({ ...(await rejectionOf(remote.call("socket"))) }).toEqual({ retry: "[Function: retry]", status: 503 });
    expect(await rejectionOf(remote.call("named"))).toMatchObject({ name: "DelayedError" });
  });

  test("an unknown name fails that job alone", async () => {
    const { remote } = open({ echo });
    for (const name of ["missing", "constructor", "__proto__", "toString", "hasOwnProperty", ""]) {
      const error = await rejectionOf(remote.call(name, 1));
      expect(error).toEqual(failure("UNKNOWN_TASK", new RegExp(`no task '${name}', only echo`)));
      expect(error).toBeInstanceOf(DispatchError);
    }
    expect(await remote.call("echo", 1)).toBe(1);
  });

  test("handles and shared memory are refused by path, in either direction", async () => {
    const { remote } = open({ echo, leak: () => ({ list: [dispatch_get_global_queue(0, 0)] }) });
    await expect(remote.post("echo", { a: { pixels: dispatch_shared(Uint8Array, 4) } })).rejects.toEqual(
      failure("NOT_SENDABLE", /argument\.a\.pixels is shared memory/),
    );
    await expect(remote.call("leak")).rejects.toEqual(failure("NOT_SENDABLE", /result\.list\[0\] is a dispatch obj/));
  });

  test("each end has its limit of size", async () => {
    const { remote, caller } = open({ echo, make: (n) => "x".repeat(n) }, { maxBytes: 5000 });
    const small = caller({ maxBytes: 100 });
    const over = (role, limit) => failure("LIMIT", new RegExp(`The ${role} of .* the limit is ${limit}\\. .*maxBytes`));
    await expect(small.call("echo", "é".repeat(50))).rejects.toEqual(over("argument", 100));
    await expect(small.call("make", 200)).rejects.toEqual(over("result", 100));
    await expect(remote.call("echo", "x".repeat(5000))).rejects.toEqual(over("argument", 5000));
    await expect(remote.call("make", 5000)).rejects.toEqual(over("result", 5000));
    expect(await remote.call("make", 4998)).toHaveLength(4998);
  });

  test("post resolves before anything serves, and the job then runs", async () => {
    const queue = newQueue(redis.connection);
    const remote = queue.caller();
    expect(await remote.post("note", 1, { delay: 1 })).toBeUndefined();
    await remote.close();
    const notes = recorder();
    queue.serve({ note: notes.record });
    expect(await notes.until(1)).toEqual([1]);
  });

  test("attempts repeat a task, unless its error is unrecoverable", async () => {
    const runs = { flaky: 0, broken: 0, final: 0 };
    const { remote, caller } = open({
      flaky: () => (++runs.flaky < 3 ? Promise.reject(new Error("again")) : "done"),
      broken: () => Promise.reject(Object.assign(new Error("no"), { attempt: ++runs.broken })),
      final: () => Promise.reject(Object.assign(new Error("no"), { name: "UnrecoverableError", n: ++runs.final })),
    });
    expect(await caller({ defaultJobOptions: { attempts: 3 } }).call("flaky", 0, { attempts: undefined })).toBe("done");
    await expect(remote.call("broken", 0, { attempts: 2 })).rejects.toMatchObject({ attempt: 2 });
    await expect(remote.call("final", 0, { attempts: 5 })).rejects.toMatchObject({ n: 1 });
  });

  test("map keeps the order, and reads no further than its window", async () => {
    const gates = Array.from({ length: 6 }, gate);
    const started = recorder();
    const { remote } = open({ wait: (i) => (started.record(i), gates[i].opened.then(() => i)) }, { concurrency: 9 });
    let read = 0;
    function* items() {
      while (read < 6) yield read++;
    }
    const results = remote.map("wait", items(), { window: 3 });
    await started.until(3);
    expect(read).toBe(3);
    gates[2].open();
    await started.until(4);
    expect(read).toBe(4);
    for (const { open } of gates.toReversed()) open();
    expect(await results).toEqual([0, 1, 2, 3, 4, 5]);
    expect(await remote.map("wait", [])).toEqual([]);
  });

  test("the first failure of a map closes its source, and a source's error is the map's", async () => {
    const { remote } = open({ check: (i) => (i === 3 ? Promise.reject(new Error("three")) : i) });
    const closed = gate();
    async function* endless() {
      try {
        for (let i = 0; ; i++) yield i;
      } finally {
        closed.open();
      }
    }
    await expect(remote.map("check", endless(), { window: 2 })).rejects.toThrow("three");
    await closed.opened;
    async function* broken() {
      yield 1;
      throw new Error("source");
    }
    await expect(remote.map("check", broken())).rejects.toThrow("source");
    await expect(remote.map("check", [1, () => {}])).rejects.toEqual(failure("NOT_SENDABLE"));
  });

  test("an abort rejects at once, and only the job that had started runs", async () => {
    const { hold, started, release } = heldTask();
    const { remote, caller } = open({ hold }, { concurrency: 1 });
    const controller = new AbortController();
    const { signal } = controller;
    async function* silent() {
      yield "mapped";
      await new Promise(() => {});
    }
    const calls = [remote.call("hold", "running", { signal }), remote.map("hold", silent(), { signal })];
    for (let i = 0; i < 20; i++) calls.push(remote.call("hold", i, { signal }));
    await started.until(1);
    controller.abort("enough");
    calls.push(remote.call("hold", "late", { signal }), remote.post("hold", "late", { signal }));
    expect(new Set(await Promise.all(calls.map(rejectionOf)))).toEqual(new Set(["enough"]));
    await remote.close();
    release();
    await caller().call("hold", "last");
    expect(started.values).toEqual(["running", "last"]);
  });

  test("a timeout rejects, and its job is withdrawn", async () => {
    const { hold, started, release } = heldTask();
    const { remote, caller } = open({ hold }, { concurrency: 1 });
    await remote.post("hold", "first");
    await expect(remote.call("hold", "slow", { timeout: 20 })).rejects.toEqual(failure("TIMEOUT", /'hold'.* 20 ms/));
    await remote.close();
    release();
    await caller().call("hold", "last");
    expect(started.values).toEqual(["first", "last"]);
  });

  test("a server takes what its queue can run, and another server gets the rest", async () => {
    const [first, second] = [heldTask(), heldTask()];
    const serial = dispatch_queue_create("serial", null);
    const onQueue = (x) => (dispatch_assert_queue(serial), first.hold(x));
    const { remote, serve } = open({ hold: onQueue }, { queue: { native: () => serial } });
    const results = remote.map("hold", [1, 2, 3, 4]);
    await first.started.until(1);
    second.release();
    serve({ hold: second.hold });
    await second.started.until(3);
    first.release();
    expect([await results, first.started.values]).toEqual([[1, 2, 3, 4], [1]]);
  });

  test.each(["serve", "remoteQueue"])("a width of 1 in %s makes the queue serial across servers", async (where) => {
    const log = [];
    const step = async (i) => {
      log.push(i);
      await new Promise((resolve) => setTimeout(resolve, 2));
      log.push(i);
    };
    const queue = newQueue(redis.connection);
    for (let i = 0; i < 2; i++) queue.serve({ step }, { concurrency: 4, width: where === "serve" ? 1 : undefined });
    const items = [...Array(10).keys()];
    await queue.caller({ width: where === "serve" ? undefined : 1 }).map("step", items);
    expect(log).toEqual(items.flatMap((i) => [i, i]));
  });

  test("a width of Infinity lifts the bound", async () => {
    const { hold, started, release } = heldTask();
    const queue = newQueue(redis.connection);
    await queue.caller({ width: 1 }).post("hold", 1);
    await queue.caller({ width: Infinity }).post("hold", 2);
    queue.serve({ hold }, { concurrency: 2 });
    expect(await started.until(2)).toEqual([1, 2]);
    release();
  });

  test("closing a server finishes what has started, and leaves the rest", async () => {
    const { hold, started, release } = heldTask();
    const { remote, server, serve } = open({ hold }, { concurrency: 1 });
    const results = remote.map("hold", [1, 2]);
    await started.until(1);
    const order = [];
    const closing = Promise.all([server.close(), server[Symbol.asyncDispose]()]).then(() => order.push("closed"));
    await remote.post("hold", 3);
    order.push("released");
    release();
    await closing;
    serve({ hold: (x) => -x });
    expect([await results, order]).toEqual([
      [1, -2],
      ["released", "closed"],
    ]);
  });

  test("closing a caller waits for its calls and maps, and refuses new ones", async () => {
    const { remote } = open({ echo });
    let settled = 0;
    const results = [remote.call("echo", 1), remote.map("echo", [2, 3, 4], { window: 1 })];
    for (const each of results) each.then(() => settled++);
    const closing = remote[Symbol.asyncDispose]();
    for (const method of ["call", "post", "map"]) {
      await expect(remote[method]("echo", [])).rejects.toEqual(failure("INVALID_STATE", /was closed/));
    }
    await closing;
    expect(await Promise.all(results)).toEqual([1, [2, 3, 4]]);
    expect(settled).toBe(2);
  });

  test("a forced close rejects the calls, and leaves their jobs", async () => {
    const queue = newQueue(redis.connection);
    const remote = queue.caller();
    const calls = [remote.call("note", 1), remote.map("note", [2, 3], { window: 1 })].map(rejectionOf);
    await remote.post("note", 4);
    await remote.close({ force: true });
    expect(await Promise.all(calls)).toEqual(Array(2).fill(failure("INVALID_STATE", /still pending/)));
    const notes = recorder();
    queue.serve({ note: notes.record }, { concurrency: 1 });
    expect(await notes.until(3)).toEqual([1, 2, 4]);
  });

  test("a task on a serial queue may post to its own queue, and has no context of its caller's", async () => {
    const storage = new AsyncLocalStorage();
    const seen = recorder();
    const count = async (n) => {
      seen.record(storage.getStore());
      if (n > 0) await remote.post("count", n - 1);
    };
    const { remote } = open({ count }, { queue: dispatch_queue_create("serial", null) });
    await storage.run("caller", () => remote.call("count", 2));
    expect(await seen.until(3)).toEqual([undefined, undefined, undefined]);
  });

  test("a second server with another table gets a warning", async () => {
    const warned = new Promise((resolve) => process.once("warning", resolve));
    open({ a: echo }).serve({ b: echo });
    expect(await warned).toMatchObject({
      code: "DISPATCH_MIXED_TASKS",
      message: expect.stringMatching(/\(a\).*\(b\)/),
    });
  });
}

describe("in one process", () => behaviours({}));
describeWithRedis("over Redis", behaviours);
