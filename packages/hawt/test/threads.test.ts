import { threadId } from "node:worker_threads";
import { createQueue, getGlobalQueue, getMainQueue, home, onEveryThread, perThread, task } from "@gcdjs/hawt";
import { expect, test } from "vitest";

test("the nested form has the real variables, on the main queue and on a marked one", async () => {
  const guard = createQueue("guard");
  const log = [];
  let total = 0;
  const work = task(async () => {
    const onPool = threadId !== 0;
    getMainQueue().execute(() => log.push(onPool));
    const first = await getMainQueue().future(() => (total += 2));
    const second = await guard.sync(home(() => (total += first * 10)));
    return await getMainQueue().call(async () => (total += await second));
  });
  expect([await getGlobalQueue().future(work), log, total]).toEqual([44, [true], 44]);
});

test("perThread and onEveryThread reach the pool", async () => {
  const own = perThread(() => ({ thread: threadId }));
  onEveryThread(() => (own.isSetUp = true));
  const work = task(() => [own.thread === threadId, threadId !== 0, own.isSetUp]);
  expect(await getGlobalQueue().future(work)).toEqual([true, true, true]);
});
