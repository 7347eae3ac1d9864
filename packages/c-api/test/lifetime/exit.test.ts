import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";

/** Each program must print exactly this, and exit by itself. None awaits the work that must keep it alive. */
test.each([
  [
    "importing starts nothing",
    `console.log(process.getActiveResourcesInfo().filter((n) => /Port|Time|Imm/.test(n)))`,
    "[]",
  ],
  [
    "it lives until a sendable has ended, and writes all that it printed",
    `dispatch_async(pool, dispatch_sendable(() => {
      Atomics.wait(dispatch_shared(Int32Array, 1), 0, 0, 100);
      for (let line = 0; line < 500; line++) console.log(line);
    }));`,
    Array.from({ length: 500 }, (_, line) => line).join("\n"),
  ],
  [
    "it lives through work that goes back and forth between threads",
    `const queue = dispatch_queue_create();
    const last = dispatch_block_create(0, (hops) => console.log(hops, threadId));
    const hop = dispatch_sendable(async ([hops, self]) => {
      await sleep(2);
      if (hops === 20) dispatch_async_f(dispatch_get_main_queue(), hops, last);
      else dispatch_after_f(inMilliseconds(2), [pool, queue, dispatch_get_main_queue()][hops % 3], [hops + 1, self], self);
    });
    dispatch_async_f(queue, [0, hop], hop);`,
    "20 0",
  ],
  [
    "it lives until a delayed block has run",
    `dispatch_after(inMilliseconds(100), pool, () => console.log("late"));`,
    "late",
  ],
  [
    "it lives for a wait that only another thread can end",
    `const [group, semaphore] = [dispatch_group_create(), dispatch_semaphore_create(0)];
    dispatch_group_async(group, pool, dispatch_sendable(async () => {
      await sleep(100);
      setTimeout(() => dispatch_semaphore_signal(semaphore), 100);
    }));
    dispatch_group_wait(group).then((outcome) => console.log("group", outcome));
    dispatch_semaphore_wait(semaphore).then((outcome) => console.log("semaphore", outcome));`,
    "group 0\nsemaphore 0",
  ],
  [
    "it lives until a wait times out",
    `dispatch_semaphore_wait(dispatch_semaphore_create(0), inMilliseconds(100)).then((code) => console.log(code !== 0));`,
    "true",
  ],
  [
    "waits that succeeded, and blocks that ended in time, leave no timer behind",
    `async function succeed() {
      const [hour, queue] = [inMilliseconds(3.6e6), dispatch_queue_create()];
      const [group, semaphore] = [dispatch_group_create(), dispatch_semaphore_create(0)];
      const block = dispatch_block_create(0, () => sleep(5).then(() => dispatch_semaphore_signal(semaphore)));
      dispatch_group_async(group, queue, block);
      const waits = [group, semaphore, block].map((object) => dispatch_wait(object, hour));
      waits.push(dispatch_queue_wait_backlog(queue, 1, hour));
      waits.push(dispatch_async_and_wait(queue, async () => 0, { timeout: 3600 * NSEC_PER_SEC }));
      return (await Promise.all(waits)).join("");
    }
    console.log(await succeed(), await dispatch_async_and_wait(pool, dispatch_sendable(succeed), { timeout: 36e11 }));`,
    "00000 00000",
  ],
  [
    "what can never run or end does not hold it",
    `process.removeAllListeners("warning").on("warning", ({ code }) => console.log(code));
    const queue = dispatch_queue_create();
    await dispatch_sync(queue, dispatch_sendable(() => dispatch_suspend(queue)));
    dispatch_async(queue, () => console.log("suspended"));
    dispatch_async(queue, dispatch_sendable(() => console.log("suspended")));
    dispatch_after(DISPATCH_TIME_FOREVER, pool, () => console.log("forever"));
    dispatch_semaphore_wait(dispatch_semaphore_create(0)).then(() => console.log("signalled"));
    console.log("end");`,
    "end\nDISPATCH_STRANDED",
  ],
  [
    "a block that has timed out and never ends does not hold it",
    `const never = dispatch_sendable(() => new Promise(() => {}));
    await dispatch_async_and_wait(pool, never, { timeout: 20e6 }).catch((error) => console.log(error.code));`,
    "ERR_DISPATCH_TIMEOUT",
  ],
  [
    "a blocking wait on the pool throws once nothing is left that could end it, and not before",
    `const semaphore = dispatch_semaphore_create(0);
    dispatch_async(pool, dispatch_sendable(() => {
      console.log(dispatch_semaphore_wait_blocking(semaphore));
      try { dispatch_semaphore_wait_blocking(semaphore); } catch (error) { console.log(error.code); }
    }));
    await dispatch_sync(pool, dispatch_sendable(() => "this thread then rests"));
    setTimeout(() => dispatch_semaphore_signal(semaphore), 200);
    await dispatch_main();
    console.log("end");`,
    "0\nERR_DISPATCH_DEADLOCK\nend",
  ],
  [
    "it lives until a pool thread has run what the main thread let through",
    `const queue = dispatch_queue_create();
    dispatch_suspend(queue);
    await dispatch_sync(pool, dispatch_sendable(() => dispatch_async(queue, () => sleep(50).then(() => console.log("ran")))));
    setTimeout(() => dispatch_resume(queue), 100);`,
    "ran",
  ],
  [
    "dispatch_main resolves when all work is done, and the pool still works afterwards",
    `dispatch_after(inMilliseconds(30), pool, dispatch_sendable(() => console.log("work")));
    await dispatch_main();
    console.log(await dispatch_sync(pool, dispatch_sendable(() => dispatch_main().catch((error) => error.code))));`,
    "work\nERR_DISPATCH_INVALID_STATE",
  ],
  [
    "an error that nobody handles is an uncaught exception, after which the queue goes on",
    `process.on("uncaughtException", (error) => console.log(error.message));
    const fail = (message) => { throw new Error(message); };
    const queue = dispatch_queue_create();
    dispatch_async_f(queue, "plain", fail);
    dispatch_async_f(queue, "async", async (message) => fail(message));
    dispatch_async_f(queue, "sendable", dispatch_sendable(fail));
    dispatch_async(queue, () => console.log("next"));`,
    "plain\nasync\nsendable\nnext",
  ],
])("%s", (_, program, output) => {
  expect(runProgram(program)).toEqual(printed(output));
});

test("an uncaught error from the pool ends the process with status 1", () => {
  const { exit, stderr } = runProgram(`dispatch_async(pool, dispatch_sendable(() => JSON.parse("{")));`);
  expect([exit, stderr]).toEqual([1, expect.stringContaining("SyntaxError")]);
});

test("process.exit does not wait for a pool that computes", () => {
  const program = `
    const leave = dispatch_block_create(0, () => process.exit(7));
    dispatch_async(pool, dispatch_sendable(() => {
      dispatch_async(dispatch_get_main_queue(), leave);
      for (;;);
    }));`;
  expect(runProgram(program)).toEqual(printed("", 7));
});
