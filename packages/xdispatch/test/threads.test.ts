import { threadId } from "node:worker_threads";
import { $, globalQueue, Group, home, mainQueue, onEveryThread, perThread, Queue } from "@gcdjs/xdispatch";
import { expect, test } from "vitest";

test("the nested form has the real variables, on the main queue and on a marked one", async () => {
  const guard = new Queue("guard");
  const main = mainQueue();
  const log = [];
  let total = 0;
  await new Promise((resolve) => {
    globalQueue().async(
      $(async () => {
        const onPool = threadId !== 0;
        mainQueue().async(() => log.push(onPool));
        const first = await main.sync(() => (total += 2));
        const group = new Group();
        group.async(
          home(() => (total += first * 10)),
          guard,
        );
        group.notify(() => resolve(undefined), mainQueue());
      }),
    );
  });
  expect([log, total]).toEqual([[true], 22]);
});

test("perThread and onEveryThread reach the pool, and a refusal speaks of them", async () => {
  const own = perThread(() => ({ thread: threadId }));
  onEveryThread(() => (own.isSetUp = true));
  expect(await globalQueue().sync($(() => [own.thread === threadId, threadId !== 0, own.isSetUp]))).toEqual([
    true,
    true,
    true,
  ]);
  const seen = new WeakSet();
  expect(() => $(() => seen.has(own))).toThrow("const seen = perThread(() => new WeakSet());");
  expect(() => perThread(() => 1)).toThrow(/^perThread: /);
});
