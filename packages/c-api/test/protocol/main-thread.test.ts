/** The main thread's pump: it hears of results, and keeps the process alive for just as long as the pool works. */
import { expect, test } from "vitest";
import { endless, endsOf, nothing, says } from "./programs.ts";

const endsWith = (main, blocks, options?) =>
  endsOf({ pumps: true, main, blocks, preemptions: 2, longestTimeout: 20, ...options });

test("the process exits after its last job, and not before", () => {
  expect(endsWith(({ submit }) => submit(0), [nothing])).toEqual(["exit after 1"]);
});

test("an awaited result is taken before the process exits", () => {
  const main = ({ submitAndAwait }) => submitAndAwait(0);
  expect(endsWith(main, [nothing])).toEqual(["exit after 1, result 0"]);
});

test("an awaited result wakes the main thread while the pool stays busy", () => {
  const main = ({ submitAndAwait, submit }) => {
    submitAndAwait(0);
    submit(1);
  };
  expect(endsWith(main, [nothing, endless])).toEqual(["result 0, started"]);
});

test("results that are deferred while the pool has every core still arrive", () => {
  const main = ({ submitAndAwait, submit }) => {
    [0, 1].forEach(submitAndAwait);
    [2, 3].forEach(submit);
  };
  const ends = endsWith(main, [nothing, nothing, endless, nothing], { preemptions: 1 });
  expect(ends).toEqual(["result 0, result 1, started"]);
});

test("a job for the main thread is run before the process exits", () => {
  const blocks = [({ deliver }) => deliver(0, 1), says("ran")];
  expect(endsWith(({ submit }) => submit(0), blocks)).toEqual(["exit after 2, ran"]);
});

test("a callback that a finished job left behind can still end a wait", () => {
  const main = ({ startWait, submit }) => {
    startWait(1);
    submit(0);
  };
  const blocks = [({ setTimeout, signal }) => setTimeout(() => signal(1), 5)];
  expect(endsWith(main, blocks)).toEqual(["exit after 1, result 1"]);
});

test("a wait that nothing can end does not keep the process alive", () => {
  const main = ({ startWait, submit }) => {
    startWait(1);
    submit(0);
  };
  expect(endsWith(main, [nothing])).toEqual(["exit after 1"]);
});
