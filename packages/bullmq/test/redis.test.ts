import { once } from "node:events";
import { createServer } from "node:net";
import { dispatch_sendable } from "@gcdjs/c-api";
import { poolSize } from "@gcdjs/c-api/spi";
import { Queue, QueueEvents, Worker } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { closedPort } from "../../../scripts/redis.js";
import { describeWithRedis, eventually, failure, heldTask, newQueue, rejectionOf, runProgram } from "./support.ts";

const echo = (value) => value;

test("with no server to reach, every kind of call fails and names the address, but not the password", async () => {
  const port = await closedPort();
  for (const connection of [{ host: "127.0.0.1", port }, `redis://user:secret@127.0.0.1:${port}`]) {
    const remote = newQueue(connection).caller({ connectTimeout: 100 });
    const errors = await Promise.all([remote.call("a"), remote.post("a"), remote.map("a", [1])].map(rejectionOf));
    const expected = failure("UNREACHABLE", new RegExp(`Redis at 127.0.0.1:${port} for .*No job was stored`));
    expect(errors).toEqual([expected, expected, expected]);
    await expect(remote.call("a", 1, { timeout: 1 })).rejects.toEqual(failure("TIMEOUT", new RegExp(`:${port}`)));
  }
});

test("so does a call to a server that accepts and says nothing", async () => {
  const silent = createServer((socket) => socket.resume().on("error", () => {})).listen(0, "127.0.0.1");
  onTestFinished(() => void silent.close());
  await once(silent, "listening");
  const remote = newQueue({ host: "127.0.0.1", port: silent.address().port }).caller({ connectTimeout: 100 });
  await expect(remote.call("a")).rejects.toEqual(failure("UNREACHABLE", /no answer in 100 ms/));
});

test("with no server to reach, serve warns and can be closed, and the process exits", async () => {
  const connection = { host: "127.0.0.1", port: await closedPort() };
  const { status, stdout, stderr } = await runProgram(`
    const options = { connection: ${JSON.stringify(connection)}, connectTimeout: 50 };
    const server = serve("q", { a() {} }, { ...options, width: 1 });
    await new Promise((resolve) => process.once("warning", resolve));
    await server.close();
    await remoteQueue("q", options).call("a").catch(({ code }) => console.log(code));`);
  expect([status, stdout]).toEqual([0, "ERR_DISPATCH_UNREACHABLE"]);
  expect(stderr.match(/DISPATCH_SERVER_ERROR.*/g)).toEqual([
    expect.stringContaining(`at 127.0.0.1:${connection.port}`),
  ]);
});

describeWithRedis("with Redis", (redis) => {
  /** Also gives BullMQ's own view of the queue. */
  function open() {
    const { connection } = redis;
    const queue = newQueue(connection);
    const plain = new Queue(queue.name, { connection });
    const client = new Redis(connection);
    onTestFinished(async () => {
      await Promise.all([plain.waitUntilReady(), client.quit()]);
      await plain.close();
    });
    return { ...queue, connection, plain, client };
  }

  test("a plain producer's jobs run, and it reads plain results and reasons", async () => {
    const { name, connection, plain, serve } = open();
    serve({ add: dispatch_sendable(({ a, b }) => ({ sum: a + b })), fail: () => Promise.reject(new Error("boom")) });
    const events = new QueueEvents(name, { connection, lastEventId: "0" });
    onTestFinished(() => events.close());
    expect(await (await plain.add("add", { a: 1, b: 2 })).waitUntilFinished(events)).toEqual({ sum: 3 });
    const failed = await plain.add("fail", {});
    await expect(failed.waitUntilFinished(events)).rejects.toThrow(/^boom$/);
    expect((await plain.getJob(failed.id)).stacktrace).toEqual([expect.stringMatching(/^Error: boom\n +at /)]);
  });

  test("a plain worker gets plain data, and its results and errors come back", async () => {
    const { name, connection, caller } = open();
    const processor = async ({ name, data }) =>
      name === "fail" ? Promise.reject(new RangeError("no")) : { name, data };
    const worker = new Worker(name, processor, { connection });
    onTestFinished(() => worker.close());
    const remote = caller();
    expect(await remote.call("a", { b: [1], c: undefined })).toStrictEqual({ name: "a", data: { b: [1] } });
    const stack = expect.stringContaining("redis.test");
    await expect(remote.call("fail", 1)).rejects.toMatchObject({ name: "RangeError", message: "no", stack });
  });

  test("a job whose data is not JSON, or is malformed, fails once and alone", async () => {
    const { plain, client, serve, caller } = open();
    const jobs = [await plain.add("echo", 1, { attempts: 3 }), await plain.add("echo", { $gcdjs: 1 }, { attempts: 3 })];
    await client.hset(plain.toKey(jobs[0].id), "data", "{not json");
    serve({ echo }, { concurrency: 1 });
    expect(await caller().call("echo", 2)).toBe(2);
    for (const { id } of jobs) {
      expect(await client.hmget(plain.toKey(id), "failedReason", "atm")).toEqual([
        expect.stringMatching(/malformed/),
        "1",
      ]);
    }
  });

  test("by default a server takes as many jobs as the pool has threads", async () => {
    const { plain, serve, caller } = open();
    const { hold, started, release } = heldTask();
    const remote = caller();
    for (let i = 0; i < poolSize() + 3; i++) await remote.post("hold", i);
    serve({ hold });
    await started.until(poolSize());
    expect(await plain.getJobCounts("active", "waiting")).toMatchObject({ active: poolSize(), waiting: 3 });
    release();
  });

  test("calls and posts leave no job behind, unless it failed or was to be kept", async () => {
    const { plain, client, serve, caller } = open();
    serve({ echo, fail: (n) => Promise.reject(Object.assign(new Error("no"), { n })) }, { concurrency: 1 });
    const remote = caller();
    await remote.post("echo", 0);
    await remote.map("echo", Array(30).keys());
    expect(await remote.call("echo", 1, { removeOnComplete: true })).toBe(1);
    await expect(remote.call("fail", 2, { removeOnFail: true, stackTraceLimit: 0 })).rejects.toMatchObject({ n: 2 });
    await rejectionOf(remote.call("fail", "failed"));
    await remote.call("echo", "kept", { removeOnComplete: false });
    await remote.close();
    const jobs = await plain.getJobs();
    expect(jobs.map(({ data }) => data).sort()).toEqual(["failed", "kept"]);
    expect(await client.keys(plain.toKey("*-*-*-*-*"))).toHaveLength(2);
    expect(await plain.getJobCounts("completed", "failed")).toEqual({ completed: 1, failed: 1 });
  });

  test("a finished job that nobody collected goes when it is an hour old", async () => {
    const { plain, client, serve, caller } = open();
    serve({ echo });
    const { id } = await plain.add("echo", 1);
    await eventually(() => plain.getJobState(id)).toBe("completed");
    await client.zadd(plain.toKey("completed"), Date.now() - 3_601_000, id);
    await caller().call("echo", 2);
    expect(await plain.getJob(id)).toBeUndefined();
  });

  test.each([{ jobId: "once" }, { deduplication: { id: "once" } }])(
    "callers share one job with %j",
    async (options) => {
      const { serve, caller } = open();
      const { hold, started, release } = heldTask();
      const [one, other] = [caller(), caller()];
      await one.post("hold", { n: 1 }, options);
      const controller = new AbortController();
      const aborted = rejectionOf(other.call("hold", { n: 2 }, { ...options, signal: controller.signal }));
      const calls = [one, one, other].map((each) => each.call("hold", { n: 3 }, options));
      await Promise.all([one, other].map((each) => each.post("hold", { n: 4 }, options)));
      controller.abort();
      await aborted;
      release();
      serve({ hold });
      const results = await Promise.all(calls);
      expect([results, new Set(results).size, started.values]).toEqual([Array(3).fill({ n: 1 }), 3, [{ n: 1 }]]);
    },
  );

  test("an id gives its finished job's result, and is free again once that is removed", async () => {
    const { serve, caller } = open();
    serve({ echo });
    const remote = caller();
    for (const n of [1, 2]) expect(await remote.call("echo", n, { jobId: "kept" })).toBe(1);
    for (let n = 0; n < 20; n++) expect(await remote.call("echo", n, { jobId: "a", removeOnComplete: true })).toBe(n);
  });

  test("priority and prefix reach BullMQ, and its refusals reach the caller", async () => {
    const { serve, caller, client, name } = open();
    const { hold, started, release } = heldTask();
    const remote = caller({ prefix: "mine" });
    for (const priority of [3, 1, 2]) await remote.post("hold", priority, { priority });
    await expect(remote.call("hold", 0, { priority: 1.5 })).rejects.toThrow(/float/);
    expect(await client.zcard(`mine:${name}:prioritized`)).toBe(3);
    release();
    serve({ hold }, { prefix: "mine", concurrency: 1 });
    expect(await started.until(3)).toEqual([1, 2, 3]);
  });

  test("a call whose job is removed is rejected", async () => {
    const { plain, caller } = open();
    const remote = caller();
    const call = rejectionOf(remote.call("echo", 1));
    await remote.post("echo", 2);
    await plain.drain();
    expect(await call).toEqual(failure("JOB_LOST", /'echo' is no longer in queue/));
  });

  test("a connection may be a URL or an ioredis client, which is left open", async () => {
    const { client, connection } = open();
    for (const each of [`redis://127.0.0.1:${connection.port}`, client]) {
      const queue = newQueue(each);
      const [server, remote] = [queue.serve({ echo }), queue.caller()];
      expect(await remote.call("echo", 1)).toBe(1);
      await Promise.all([server.close(), remote.close()]);
    }
    expect(await client.ping()).toBe("PONG");
  });

  test("a caller that is never closed waits for its calls, and then lets the process exit", async () => {
    const { name, connection, serve } = open();
    serve({ echo });
    const outcome = await runProgram(`
      const remote = remoteQueue("${name}", { connection: ${JSON.stringify(connection)} });
      remote.call("echo", 1).then(async (x) => console.log(x, await remote.call("echo", 2, { delay: 50 })));`);
    expect(outcome).toEqual({ status: 0, stdout: "1 2", stderr: "" });
  });
});
