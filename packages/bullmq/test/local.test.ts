import { dispatch_sendable } from "@gcdjs/c-api";
import { expect, onTestFinished, test, vi } from "vitest";
import { failure, newQueue, remoteQueue, runProgram, serve } from "./support.ts";

test("a program that closes nothing exits by itself, and never loads BullMQ", async () => {
  const outcome = await runProgram(`
    import { createRequire } from "node:module";
    serve("q", { double: $((x) => x * 2), say: (x) => console.log(x) });
    const q = remoteQueue("q");
    await q.post("say", await q.call("double", 21), { delay: 5 });
    console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("ioredis")));`);
  expect(outcome).toEqual({ status: 0, stdout: "false\n42", stderr: "" });
});

test("a call that nothing serves fails, and says what is missing", async () => {
  const remote = newQueue().caller({ connectTimeout: 10 });
  await expect(remote.call("any")).rejects.toEqual(failure("UNREACHABLE", /Nothing on this thread serves.*connection/));
});

test("a call that is being served, or is delayed, may outlast connectTimeout", async () => {
  const queue = newQueue();
  queue.serve({ slow: (x) => new Promise((resolve) => setTimeout(resolve, 20, x)) }, { concurrency: 1 });
  expect(await queue.caller({ connectTimeout: 2 }).map("slow", [1, 2], { delay: 10 })).toEqual([1, 2]);
});

test("a posted job that nothing serves does not vanish in silence", async () => {
  const { status, stderr } = await runProgram(`await remoteQueue("mail").post("send", 1);`);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/DISPATCH_STRANDED.*1 job\(s\) in queue "mail"/)]);
});

test("a timeout stops a sendable that never ends, so the server goes on", async () => {
  const queue = newQueue();
  const spin = dispatch_sendable((isEndless) => {
    while (isEndless);
    return "ended";
  });
  queue.serve({ spin }, { concurrency: 1 });
  const remote = queue.caller();
  await remote.post("spin", true, { timeout: 20 });
  expect(await remote.call("spin", false)).toBe("ended");
});

test("fake timers hold up no job", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const queue = newQueue();
  queue.serve({ echo: (x) => x });
  expect(await queue.caller().call("echo", 1, { delay: 1 })).toBe(1);
});

test("an error whose every property throws still fails only its job", async () => {
  const queue = newQueue();
  const get = () => expect.unreachable();
  queue.serve({ fail: () => Promise.reject(Object.create(Error.prototype, { name: { get }, message: { get } })) });
  await expect(queue.caller().call("fail")).rejects.toThrow(/cannot be read/);
});

test("bad arguments are refused by name", async () => {
  const tasks = { echo: (x) => x };
  const remote = newQueue().caller();
  const mistakes = [
    [() => serve("a:b", tasks), /name must be/],
    [() => remoteQueue(""), /name must be/],
    [() => serve("q", {}), /tasks must be/],
    [() => serve("q", { size: 3 }), /tasks\.size must be a function/],
    [() => serve("q", tasks, { queue: "main" }), /queue/],
    [() => serve("q", tasks, { queue: null }), /queue/],
    [() => serve("q", tasks, { concurrency: 0 }), /concurrency/],
    [() => serve("q", tasks, { host: "example" }), /must be connection.*'host'/],
    [() => serve("q", tasks, { worker: { concurrency: 2 } }), /beside options\.worker/],
    [() => serve("q", tasks, { onError: 1 }), /onError/],
    [() => remoteQueue("q", { width: 1.5 }), /width/],
    [() => remoteQueue("q", { connection: null }), /connection/],
    [() => remoteQueue("q", { connection: { keyPrefix: "a" } }), /keyPrefix/],
    [() => remoteQueue("q", { defaultJobOptions: { jobId: "a" } }), /jobId/],
    [() => remote.call(tasks.echo, 1), /its name in the table/],
    [() => remote.call("echo", 1, { timeout: 5e9 }), /milliseconds/],
    [() => remote.call("echo", 1, { signal: {} }), /AbortSignal/],
    [() => remote.call("echo", 1, { width: 1 }), /'width'/],
    [() => remote.call("echo", 1, 2), /options must be an object/],
    [() => remote.post("echo", 1, { jobId: "12" }), /jobId/],
    [() => remote.post("echo", 1, { delay: "1s" }), /delay/],
    [() => remote.map("echo", 5), /an iterable/],
    [() => remote.map("echo", [1], { window: 0 }), /window/],
    [() => remote.map("echo", [1], { jobId: "a" }), /only to one call/],
  ];
  for (const [mistake, message] of mistakes) {
    await expect(async () => mistake(), String(mistake)).rejects.toEqual(failure("INVALID_ARGUMENT", message));
  }
});
