import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { blockUntil, cells, concurrent, main, onPool, pool, raise, range, rendezvous } from "../support/harness.ts";
import { serial, threadId, THREADS, until } from "../support/harness.ts";

function meeting() {
  const arrivals = cells();
  return gcd.dispatch_sendable(() => {
    rendezvous(arrivals, THREADS);
    return threadId();
  });
}

test.each([
  ["a global queue", () => range(THREADS).fill(pool)],
  ["a private concurrent queue", () => range(THREADS).fill(concurrent())],
  ["separate serial queues", () => range(THREADS).map(() => serial())],
])("sendables on %s run at the same time, each on a thread of its own", async (_, queues) => {
  // Later rounds find the threads spinning, napping or asleep.
  for (let round = 0; round < 20; round++) {
    const meet = meeting();
    const ids = await Promise.all(queues().map((queue) => gcd.dispatch_async_and_wait(queue, meet)));
    expect(new Set([...ids, threadId()]).size).toBe(THREADS + 1);
    if (round % 4 === 0) await new Promise((resolve) => setTimeout(resolve, round));
  }
});

test("the pool never has more threads than its size", async () => {
  const where = gcd.dispatch_sendable(() => {
    Atomics.wait(cells(), 0, 0, 1);
    return threadId();
  });
  const ids = await Promise.all(range(100).map(() => gcd.dispatch_async_and_wait(pool, where)));
  expect(new Set(ids).size).toBeLessThanOrEqual(THREADS);
});

test("long tasks hold up no short one while a thread is idle, also amid a stream of short ones", async () => {
  const short = gcd.dispatch_sendable((x) => x + 1);
  const long = gcd.dispatch_sendable((release) => blockUntil(release));
  const burst = () => range(500).map((x) => gcd.dispatch_async_and_wait_f(pool, x, short));
  for (let round = 0; round < 10; round++) {
    const release = cells();
    const before = burst();
    const longs = range(THREADS - 1).map(() => gcd.dispatch_async_and_wait_f(pool, release, long));
    expect(await Promise.all([...before, ...burst()])).toHaveLength(1000);
    raise(release);
    await Promise.all(longs);
  }
});

test("each promise gets its own outcome, however many tasks pass a long one", async () => {
  const release = cells();
  const work = gcd.dispatch_sendable((x) => {
    if (x < 0) blockUntil(release);
    if (x % 1000 === 7) throw x;
    return x;
  });
  const outcomeOf = (x) => gcd.dispatch_async_and_wait_f(pool, x, work).catch((thrown) => `threw ${thrown}`);
  const long = outcomeOf(-1);
  for (const count of [10_000, 10_000, 40_000]) {
    const expected = range(count).map((x) => (x % 1000 === 7 ? `threw ${x}` : x));
    expect(await Promise.all(range(count).map(outcomeOf))).toEqual(expected);
  }
  raise(release);
  expect(await long).toBe(-1);
});

test("results arrive although every thread has gone on to a long task, with more behind it", async () => {
  const short = gcd.dispatch_sendable((x) => (Atomics.wait(cells(), 0, 0, 0.1), x));
  const long = gcd.dispatch_sendable((release) => blockUntil(release));
  for (let round = 0; round < 10; round++) {
    const release = cells();
    const shorts = range(100).map((x) => gcd.dispatch_async_and_wait_f(pool, x, short));
    const longs = range(2 * THREADS).map(() => gcd.dispatch_async_and_wait_f(pool, release, long));
    expect(await Promise.all(shorts)).toEqual(range(100));
    raise(release);
    await Promise.all(longs);
  }
});

test("a plain block runs on the thread that submitted it, whatever its queue", async () => {
  for (const queue of [pool, serial(), concurrent(), main]) {
    expect(await gcd.dispatch_async_and_wait(queue, threadId)).toBe(threadId());
  }
  const shared = serial();
  const [submitter, ...runners] = await onPool(() =>
    Promise.all([threadId(), ...[pool, shared].map((queue) => gcd.dispatch_async_and_wait(queue, () => threadId()))]),
  );
  expect(runners).toEqual([submitter, submitter]);
});

test("the main queue, and a queue that targets it, run sendables on the main thread", async () => {
  const where = gcd.dispatch_sendable(() => threadId());
  expect(await gcd.dispatch_sync(serial("child", main), where)).toBe(threadId());
  expect(await onPool(() => gcd.dispatch_sync(main, where))).toBe(threadId());
});

test("many async sendables are in flight on each thread", async () => {
  const arrivals = cells();
  const meet = gcd.dispatch_sendable(async () => {
    raise(arrivals);
    await until(arrivals, 60);
    return arrivals[0];
  });
  const seen = await Promise.all(range(60).map(() => gcd.dispatch_async_and_wait(pool, meet)));
  expect(seen).toEqual(range(60).fill(60));
});

test("an async sendable can await timers, files and sockets", async () => {
  const path = import.meta.filename;
  const outcome = await onPool(async () => {
    const [fs, net] = [process.getBuiltinModule("node:fs/promises"), process.getBuiltinModule("node:net")];
    await new Promise((resolve) => setTimeout(resolve, 1));
    const server = net.createServer((socket) => socket.end("hello"));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const received = await net.connect(server.address().port, "127.0.0.1").toArray();
    server.close();
    return [(await fs.readFile(path, "utf8")).slice(0, 6), received.join("")];
  });
  expect(outcome).toEqual(["import", "hello"]);
});

test("sendables can await sendables, deeper than the pool has threads", async () => {
  const descend = gcd.dispatch_sendable(async ({ depth, self }) =>
    depth === 0 ? 0 : 1 + (await gcd.dispatch_async_and_wait_f(pool, { depth: depth - 1, self }, self)),
  );
  expect(await gcd.dispatch_async_and_wait_f(pool, { depth: 30, self: descend }, descend)).toBe(30);
});

test("a run of sendables on a serial queue proceeds while its submitter is blocked", () => {
  const [queue, done] = [serial(), cells(2)];
  const step = gcd.dispatch_sendable((index) => {
    if (done[0] !== index) raise(done, 1);
    raise(done);
  });
  for (const index of range(2000)) gcd.dispatch_async_f(queue, index, step);
  blockUntil(done, 2000);
  expect([...done]).toEqual([2000, 0]);
});

test("work on the pool shows its result on the main queue, through a block object", async () => {
  const shown = await new Promise((resolve) => {
    const show = gcd.dispatch_block_create(0, (result) => {
      resolve({ ...result, shownOn: threadId(), queue: gcd.dispatch_get_current_queue() });
    });
    const work = () => gcd.dispatch_async_f(gcd.dispatch_get_main_queue(), { sum: 6 * 7, madeOn: threadId() }, show);
    gcd.dispatch_async(pool, gcd.dispatch_sendable(work));
  });
  expect(shown).toMatchObject({ sum: 42, shownOn: threadId() });
  expect(shown.queue).toBe(main);
  expect(shown.madeOn).not.toBe(threadId());
});
