import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { isRedisRequired, NO_REDIS, redisProgram, RedisServer } from "../../../scripts/redis.js";

export const { remoteQueue, serve } = await import("../dist/index.js");

export const failure = (code, message = /./) =>
  expect.objectContaining({ code: `ERR_DISPATCH_${code}`, message: expect.stringMatching(message) });

export const rejectionOf = (promise) =>
  promise.then(
    (value) => expect.unreachable(`It resolved to ${value}`),
    (error) => error,
  );

export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

/** Collects values. `until(count)` resolves to them once there are that many. */
export function recorder() {
  const values = [];
  let changed = gate();
  return {
    values,
    record(value) {
      values.push(value);
      changed.open();
      changed = gate();
    },
    async until(count) {
      while (values.length < count) await changed.opened;
      return values;
    },
  };
}

/** A task that records its argument, and gives it back once `release` has been called. */
export function heldTask() {
  const started = recorder();
  const { open, opened } = gate();
  const hold = (value) => (started.record(value), opened.then(() => value));
  return { hold, started, release: open };
}

/** For a state in Redis, which gives no sign when it changes. */
export const eventually = (read) => expect.poll(read, { timeout: 50_000, interval: 20 });

export function closedAfterTest(closable) {
  onTestFinished(() => closable.close({ force: true }));
  return closable;
}

/** The two ends of a new queue, each of which is closed when the test ends. */
export function newQueue(connection) {
  const name = randomUUID();
  // A loaded machine must not pass for a server that is away.
  const common = { connection, connectTimeout: 50_000 };
  return {
    name,
    serve: (tasks, options) => closedAfterTest(serve(name, tasks, { ...common, ...options })),
    caller: (options) => closedAfterTest(remoteQueue(name, { ...common, ...options })),
  };
}

/** Like `describe`, for tests that need Redis. They share the server that `body` gets. */
export function describeWithRedis(title, body) {
  describe(title, () => {
    if (!redisProgram) {
      if (!isRedisRequired) console.warn(`Skipped "${title}". ${NO_REDIS}`);
      test.runIf(isRedisRequired)("needs Redis", () => expect.unreachable(NO_REDIS));
      return;
    }
    const redis = {};
    let server;
    beforeAll(async () => (redis.connection = (server = await RedisServer.start()).connection), 60_000);
    afterAll(() => server?.stop());
    body(redis);
  });
}

/** Starts a module, which has `serve`, `remoteQueue` and `$`, in a process of its own. */
export function startProgram(source, { cwd = fileURLToPath(new URL("..", import.meta.url)) } = {}) {
  const imports = `import { remoteQueue, serve } from "@gcdjs/bullmq";
    import { dispatch_sendable as $ } from "@gcdjs/c-api";`;
  const env = { ...process.env, FORCE_COLOR: undefined, NODE_PATH: undefined, DISPATCH_THREADS: "2" };
  const child = spawn(process.execPath, ["--input-type=module", "-e", `${imports}\n${source}`], { cwd, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** It must exit by itself. */
export async function runProgram(source, options) {
  const child = startProgram(source, options);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { status, stdout: stdout.trim(), stderr };
}
