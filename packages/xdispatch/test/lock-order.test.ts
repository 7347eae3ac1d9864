import { $, globalQueue, Group, Queue, shared, synchronize, synchronizeBlocking, SyncLock } from "@gcdjs/xdispatch";
import { dispatch_configure } from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { dispatchError, runProgram } from "./helpers.ts";

dispatch_configure({ threads: 3 });

/** Gives a function that resolves once it has been called `size` times, on any threads. */
function meeting(size) {
  const group = new Group();
  for (let count = 0; count < size; count++) group.enter();
  return () => (group.leave(), group.wait());
}

async function expectOneRefusal(promises, message) {
  const errors = (await Promise.allSettled(promises)).flatMap(({ reason }) => reason ?? []);
  expect(errors).toEqual([dispatchError("DEADLOCK", message)]);
}

const inRing = (locks, take) => locks.map((lock, index) => take(lock, locks[(index + 1) % locks.length]));
const places = Object.entries({ "the main thread": (fn) => fn(), "the pool": (fn) => globalQueue().sync($(fn)) });

test.each(places)("of locks taken in opposite order on %s, one is refused", async (_, run) => {
  for (const locks of [
    [new SyncLock("a"), new SyncLock("b")],
    ["a", "b", "c"],
  ]) {
    const meet = meeting(locks.length);
    const takers = inRing(locks, (first, second) =>
      run(() => synchronize(first, () => meet().then(() => synchronize(second, () => 0)))),
    );
    await expectOneRefusal(takers, /holds lock "a" waits for lock "b"/);
    expect(await synchronize("a", () => synchronize("b", () => "free"))).toBe("free");
  }
});

test("a cycle of a lock and a queue, with a wait in SyncLock.lock", async () => {
  const [lock, queue, meet] = [new SyncLock(), new Queue("orders"), meeting(2)];
  const takers = [
    synchronize(lock, () => meet().then(() => queue.sync(() => 0))),
    queue.sync(async () => {
      await meet();
      (await lock.lock()).unlock();
    }),
  ];
  await expectOneRefusal(takers, /holds queue "orders" waits for unlabelled lock #1/);
});

test("of threads that block for locks in opposite order, one throws, though the main thread is alive", async () => {
  const arrived = shared(Int32Array, 1);
  const takers = inRing(["a", "b"], (first, second) =>
    globalQueue().sync(
      $(() =>
        synchronizeBlocking(first, () => {
          if (Atomics.add(arrived, 0, 1) === 0) Atomics.wait(arrived, 0, 1);
          else Atomics.notify(arrived, 0);
          synchronizeBlocking(second, () => 0);
        }),
      ),
    ),
  );
  await expectOneRefusal(takers, /holds lock "a" waits for lock "b"/);
});

test("guards taken in opposite order are refused before the process would end", async () => {
  const program = `const [a, b] = [new x.SyncLock("a"), new x.SyncLock("b")];
    const take = async (first, second) => {
      const guards = [await first.lock()];
      try { guards.push(await second.lock()); } finally { for (const guard of guards) guard.unlock(); }
    };
    const outcomes = await Promise.allSettled([take(a, b), take(b, a)]);
    console.log(outcomes.map(({ reason }) => reason?.code).sort().join());`;
  expect(await runProgram(program)).toBe("ERR_DISPATCH_DEADLOCK,");
});
