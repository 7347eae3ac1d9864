/** A pool thread's pump, from its last job to its sleep, against those who bring it more. */
import { describe, expect, test } from "vitest";
import { endless, endsOf, says } from "./programs.ts";

describe.each([
  ["in a brief wait", { time: 1 }],
  ["in a blocking wait", { time: 10 }],
  ["on its event loop", { time: 1000 }],
])("a pool thread that goes to sleep %s", (_, sleep) => {
  const endsAfter = (main) => endsOf({ ...sleep, preemptions: 2, main, blocks: [says("a"), says("b")] });

  test("misses no job in the run queues", () => {
    expect(endsAfter(({ submit }) => [0, 1].forEach(submit))).toEqual(["a, b"]);
  });

  test("misses no job in its inbox", () => {
    expect(endsAfter(({ deliver }) => [0, 1].forEach((job) => deliver(1, job)))).toEqual(["a, b"]);
  });

  test("misses no mail", () => {
    const main = ({ submit, send }) => {
      submit(0);
      send(1, "this");
      send(1, "that");
    };
    expect(endsAfter(main)).toEqual(["a, read that, read this"]);
  });
});

test("a pool thread whose waits time out, one after another, misses no job", () => {
  const program = { time: 1, main: ({ submit }) => [0, 1].forEach(submit), blocks: [says("a"), says("b")] };
  expect(endsOf({ ...program, longestTimeout: 20, preemptions: 3 })).toEqual(["a, b"]);
});

test("the main thread passes on mail between pool threads", () => {
  const program = { size: 2, pumps: true, main: ({ deliver }) => deliver(1, 0) };
  const blocks = [({ send, compute }) => (send(2, "this"), compute())];
  expect(endsOf({ ...program, blocks, preemptions: 1 })).toEqual(["read this"]);
});

const twoJobs = { size: 2, main: ({ submit }) => [0, 1].forEach(submit), blocks: [endless, endless], preemptions: 2 };

test("no job waits behind one that computes while a thread sleeps", () => {
  expect(endsOf(twoJobs)).toEqual(["started, started"]);
});

test("no job waits behind one that blocks while a thread sleeps", () => {
  const blocks = ({ report, startWait, blockFor }) => {
    report("started");
    startWait(2);
    blockFor(2);
  };
  expect(endsOf({ ...twoJobs, blocks: [blocks, endless], preemptions: 1 })).toEqual(["started, started"]);
});

test("the standby steps in for a searcher that has kept its role through a long job", () => {
  const prepare = ({ turns }) => (turns.jobsAreShort = true);
  expect(endsOf({ ...twoJobs, prepare })).toEqual(["started, started"]);
});

test("a thread with async jobs in flight is woken, but not trusted to search", () => {
  const prepare = ({ turns }) => (turns.keepAlive = 1);
  const main = ({ deliver, submit }) => {
    deliver(1, 0);
    submit(1);
  };
  const blocks = [({ setTimeout, compute }) => setTimeout(compute, 1), says("ran")];
  expect(endsOf({ size: 2, prepare, main, blocks, preemptions: 1 })).toEqual(["ran"]);
});

test("a job that a pool thread submits reaches a thread that sleeps", () => {
  const blocks = [({ submit, compute }) => (submit(1), compute()), says("ran")];
  expect(endsOf({ size: 2, main: ({ submit }) => submit(0), blocks, preemptions: 1 })).toEqual(["ran"]);
});
