// Servers in processes of their own, and things that break. No stored job may be lost, and every call must settle.
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { copyPackage, packages } from "../../../scripts/packages.js";
import { RedisServer } from "../../../scripts/redis.js";
import {
  describeWithRedis,
  eventually,
  failure,
  heldTask,
  newQueue,
  recorder,
  rejectionOf,
  runProgram,
  startProgram,
} from "./support.ts";

const items = [...Array(12).keys()];
const doubled = items.map((i) => i * 2);

/** Its task `double` reports its start, and then computes on the pool until `release`. */
function startServer({ name }, connection, worker = {}) {
  const options = { connection, worker: { lockDuration: 2000, stalledInterval: 500, maxStalledCount: 100, ...worker } };
  const child = startProgram(`
    const gate = new Int32Array(new SharedArrayBuffer(4));
    process.stdin.once("data", () => Atomics.store(gate, 0, 1) && Atomics.notify(gate, 0));
    const double = $((x) => {
      process.getBuiltinModule("node:fs").writeSync(1, x + "\\n");
      Atomics.wait(gate, 0, 0);
      return x * 2;
    });
    serve("${name}", { double }, { ...${JSON.stringify(options)}, onError() {} });`);
  const started = recorder();
  createInterface(child.stdout).on("line", (line) => started.record(Number(line)));
  child.stderr.pipe(process.stderr);
  return { child, started, release: () => child.stdin.write("go") };
}

/** Stands between a caller and Redis. */
async function startProxy({ host, port }) {
  const pairs = new Set();
  const proxy = { isOpen: true, losesReplies: false };
  const server = createServer((near) => {
    if (!proxy.isOpen) return near.destroy();
    const pair = { near, far: connect(port, host), sent: "" };
    pairs.add(pair);
    near.on("data", (chunk) => ((pair.sent += chunk), pair.far.write(chunk)));
    pair.far.on("data", (chunk) => proxy.losesReplies || pair.isSilent || near.write(chunk));
    for (const socket of [near, pair.far]) {
      socket.on("error", () => {}).on("close", () => (pairs.delete(pair), near.destroy(), pair.far.destroy()));
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const cut = () => pairs.forEach(({ near }) => near.destroy());
  onTestFinished(() => (cut(), void server.close()));
  const listeners = () => [...pairs].filter(({ sent }) => /xread/i.test(sent));
  return Object.assign(proxy, { cut, listeners, connection: { host: "127.0.0.1", port: server.address().port } });
}

async function startRedis(...flags) {
  const server = await RedisServer.start(...flags);
  onTestFinished(() => server.stop());
  return server;
}

function clientOf(connection) {
  const client = new Redis(connection);
  onTestFinished(() => client.disconnect());
  return client;
}

describeWithRedis("faults", (redis) => {
  test("a server is killed in mid-task, and the other one runs its jobs", async () => {
    const queue = newQueue(redis.connection);
    const [doomed, survivor] = [startServer(queue, redis.connection), startServer(queue, redis.connection)];
    const results = queue.caller().map("double", items);
    await Promise.all([doomed.started.until(2), survivor.started.until(2)]);
    doomed.child.kill("SIGKILL");
    survivor.release();
    expect(await results).toEqual(doubled);
    await eventually(() => new Set(survivor.started.values)).toEqual(new Set(items));
  });

  test("a job that has stalled too often fails its call", async () => {
    const queue = newQueue(redis.connection);
    const doomed = startServer(queue, redis.connection, { maxStalledCount: 0 });
    const call = rejectionOf(queue.caller().call("double", 1));
    await doomed.started.until(1);
    doomed.child.kill("SIGKILL");
    queue.serve({ double: () => "ran" }, { worker: { stalledInterval: 200, maxStalledCount: 0 } });
    expect((await call).message).toMatch(/stalled more than/);
  });

  test("Redis is killed and restarts from its append-only file", async () => {
    const server = await startRedis("--appendonly", "yes", "--appendfsync", "always");
    const queue = newQueue(server.connection);
    const servers = [startServer(queue, server.connection), startServer(queue, server.connection)];
    const remote = queue.caller();
    const results = remote.map("double", items);
    await remote.post("double", 100);
    await Promise.all(servers.map(({ started }) => started.until(2)));
    await server.kill();
    for (const { release } of servers) release();
    const meanwhile = remote.call("double", 50);
    await server.restart();
    expect([await results, await meanwhile]).toEqual([doubled, 100]);
    await eventually(() => servers.flatMap(({ started }) => started.values)).toContain(100);
  });

  test("Redis restarts without its data: calls are rejected, new ones work, and the width is back", async () => {
    const server = await startRedis();
    const queue = newQueue(server.connection);
    queue.serve({ echo: (x) => x }, { width: 1, onError() {} });
    const remote = queue.caller();
    const call = rejectionOf(remote.call("echo", 1, { delay: 1e6 }));
    await remote.call("echo", 2);
    await server.restart();
    expect(await call).toEqual(failure("JOB_LOST"));
    expect(await remote.call("echo", 3)).toBe(3);
    const client = clientOf(server.connection);
    await eventually(() => client.hget(`bull:${queue.name}:meta`, "concurrency")).toBe("1");
  });

  test("the caller is cut off while its jobs finish and their events are trimmed", async () => {
    const proxy = await startProxy(redis.connection);
    const queue = newQueue(redis.connection);
    const servers = [startServer(queue, redis.connection), startServer(queue, redis.connection)];
    const remote = queue.caller({ connection: proxy.connection });
    const results = remote.map("double", items, { removeOnComplete: true });
    const failed = rejectionOf(remote.call("missing"));
    await remote.post("double", 100);
    proxy.isOpen = false;
    proxy.cut();
    for (const { release } of servers) release();
    const client = clientOf(redis.connection);
    await eventually(() => client.zcard(`bull:${queue.name}:completed`)).toBe(items.length);
    await eventually(() => client.zcard(`bull:${queue.name}:failed`)).toBe(1);
    await client.xtrim(`bull:${queue.name}:events`, "MAXLEN", 0);
    proxy.isOpen = true;
    expect([await results, await failed]).toEqual([doubled, failure("UNKNOWN_TASK")]);
  });

  test("a job whose reply is lost is sent again, and stored once", async () => {
    const proxy = await startProxy(redis.connection);
    const queue = newQueue(redis.connection);
    const remote = queue.caller({ connection: proxy.connection });
    const calls = [remote.call("echo", 1)];
    await remote.post("echo", 2);
    proxy.losesReplies = true;
    calls.push(remote.call("echo", 3));
    const waiting = (
      (client) => () =>
        client.llen(`bull:${queue.name}:wait`)
    )(clientOf(redis.connection));
    await eventually(waiting).toBe(3);
    proxy.cut();
    proxy.losesReplies = false;
    await remote.post("echo", 4);
    expect(await waiting()).toBe(4);
    queue.serve({ echo: (x) => x });
    expect(await Promise.all(calls)).toEqual([1, 3]);
  });

  test("a connection for events that falls silent costs no result, and is replaced", async () => {
    const proxy = await startProxy(redis.connection);
    const queue = newQueue(redis.connection);
    queue.serve({ echo: (x) => x });
    const remote = queue.caller({ connection: proxy.connection, connectTimeout: 4000 });
    remote.call("echo", 0, { delay: 1e6 }).catch(() => {});
    await eventually(() => proxy.listeners().length).toBe(1);
    const [listener] = proxy.listeners();
    listener.isSilent = true;
    expect(await remote.call("echo", 1)).toBe(1);
    await eventually(() => proxy.listeners().some((each) => each !== listener)).toBe(true);
  });

  test("a long outage rejects the calls and says what became of their jobs; later calls work", async () => {
    const proxy = await startProxy(redis.connection);
    const queue = newQueue(redis.connection);
    const remote = queue.caller({ connection: proxy.connection, connectTimeout: 4000 });
    const stored = rejectionOf(remote.call("note", "stored"));
    await remote.post("note", "posted");
    proxy.isOpen = false;
    proxy.cut();
    const unsent = rejectionOf(remote.post("note", "unsent"));
    expect(await stored).toEqual(
      failure("UNREACHABLE", new RegExp(`:${proxy.connection.port} .* was stored, and may`)),
    );
    expect(await unsent).toEqual(failure("UNREACHABLE", /may have been stored/));
    proxy.isOpen = true;
    const notes = recorder();
    queue.serve({ note: notes.record }, { concurrency: 1 });
    await remote.call("note", "later");
    expect(notes.values).toEqual(["stored", "posted", "later"]);
  });

  test("a task that computes for longer than its lock runs once", async () => {
    const queue = newQueue(redis.connection);
    const worker = { lockDuration: 3000, lockRenewTime: 200, stalledInterval: 200 };
    const servers = [startServer(queue, redis.connection, worker), startServer(queue, redis.connection, worker)];
    const call = queue.caller().call("double", 21);
    await Promise.race(servers.map(({ started }) => started.until(1)));
    await new Promise((resolve) => setTimeout(resolve, 1.5 * worker.lockDuration));
    for (const { release } of servers) release();
    expect([await call, servers.flatMap(({ started }) => started.values)]).toEqual([42, [21]]);
  });

  test("a server can be closed while Redis is away, and still lets its task finish", async () => {
    const proxy = await startProxy(redis.connection);
    const queue = newQueue(redis.connection);
    const { hold, started, release } = heldTask();
    const errors = recorder();
    const server = queue.serve({ hold }, { connection: proxy.connection, connectTimeout: 100, onError: errors.record });
    await queue.caller().post("hold", 1);
    await started.until(1);
    proxy.isOpen = false;
    proxy.cut();
    await errors.until(1);
    const closing = server.close().then(() => "closed");
    expect(await Promise.race([closing, new Promise((resolve) => setTimeout(resolve, 300, "open"))])).toBe("open");
    release();
    await closing;
  });

  test("a wrong password is named as the cause", async () => {
    const { connection } = await startRedis("--requirepass", "right");
    const remote = newQueue({ ...connection, password: "wrong" }).caller({ connectTimeout: 3000 });
    await expect(remote.call("echo")).rejects.toEqual(failure("UNREACHABLE", /WRONGPASS/));
  });

  test("a timeout stops a sendable on the server", async () => {
    const queue = newQueue(redis.connection);
    const options = { connection: redis.connection, concurrency: 1 };
    startProgram(`serve("${queue.name}", { spin: $((x) => { while (x); return x; }) }, ${JSON.stringify(options)});`);
    const remote = queue.caller();
    await remote.call("spin", false);
    // If it times out before it is stored, there is nothing to stop.
    await remote.post("spin", true, { timeout: 1000 }).catch(() => {});
    expect(await remote.call("spin", false)).toBe(false);
  });

  /** A user's folder, with copies of the packages. */
  function install(bullmq) {
    const cwd = mkdtempSync(join(tmpdir(), "gcdjs-bullmq-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const each of packages) if (["c-api", "bullmq"].includes(each.name)) copyPackage(each, cwd);
    if (bullmq)
      symlinkSync(realpathSync(join(import.meta.dirname, "../node_modules", bullmq)), join(cwd, "node_modules/bullmq"));
    return { cwd };
  }

  test.each(["bullmq", "bullmq-5"])(
    "a whole program runs on %s, and exits once it has closed its server",
    async (bullmq) => {
      const source = `
      const options = { connection: ${JSON.stringify(redis.connection)}, width: 2 };
      const fail = () => Promise.reject(Object.assign(new Error("no"), { n: 1n }));
      const server = serve("${bullmq}", { next: $((x) => x + 1n), fail }, options);
      const remote = remoteQueue("${bullmq}", options);
      console.log(await remote.map("next", [1n, 2n]), await remote.call("fail").catch(({ n }) => n));
      await server.close();
      await remoteQueue("unused", options).close();
      await serve("unused", { fail }, options).close();`;
      expect(await runProgram(source, install(bullmq))).toEqual({ status: 0, stdout: "[ 2n, 3n ] 1n", stderr: "" });
    },
  );

  test.each(["bullmq", "bullmq-5"])(
    "on %s, a server that is closed in a long outage lets the process exit",
    async (bullmq) => {
      const proxy = await startProxy(redis.connection);
      const source = `
      import { once } from "node:events";
      const options = { connection: ${JSON.stringify(proxy.connection)} };
      const hold = async () => (console.log("started"), await once(process.stdin.resume(), "end"));
      const quick = { ...options, connectTimeout: 100, worker: { drainDelay: 0.1 }, onError() {} };
      const servers = [serve("idle-${bullmq}", { hold() {} }, quick), serve("busy-${bullmq}", { hold }, quick)];
      await remoteQueue("idle-${bullmq}", options).call("hold");
      await remoteQueue("busy-${bullmq}", options).post("hold");
      console.log("posted");
      await once(process.stdin, "end");
      // By then BullMQ has given up its blocking read, and is connecting again.
      await new Promise((resolve) => setTimeout(resolve, 1500));
      await Promise.all(servers.map((server) => server.close()));`;
      const child = startProgram(source, install(bullmq));
      const lines = recorder();
      createInterface(child.stdout).on("line", lines.record);
      await lines.until(2);
      proxy.isOpen = false;
      proxy.cut();
      child.stdin.end();
      expect(await once(child, "exit")).toEqual([0, null]);
    },
  );

  test("without BullMQ, a connection is refused with what to install", async () => {
    const { stderr } = await runProgram(
      `remoteQueue("q", { connection: ${JSON.stringify(redis.connection)} })`,
      install(),
    );
    expect(stderr).toMatch(/npm install bullmq ioredis[^]*ERR_DISPATCH_UNSUPPORTED/);
  });
});
