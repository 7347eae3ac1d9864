/** `blockThread`: a blocked thread hears of all that could end its wait, and gives up only if nothing can. */
import { expect, test } from "vitest";
import { endless, endsOf, nothing } from "./programs.ts";

const waits =
  (index) =>
  ({ startWait, blockFor }) => {
    startWait(index);
    blockFor(index);
  };

const syncs =
  (index) =>
  ({ submitAndAwait, blockFor }) => {
    submitAndAwait(index);
    blockFor(index);
  };

test("a blocked main thread gets its result, and sees no deadlock as the pool goes idle", () => {
  expect(endsOf({ main: syncs(0), blocks: [nothing], preemptions: 2 })).toEqual(["result 0"]);
});

test("a blocked main thread gets its result while the pool stays busy", () => {
  const main = (verbs) => {
    verbs.startWait(1);
    verbs.submit(0);
    verbs.blockFor(1);
  };
  const blocks = [(verbs) => (verbs.signal(1), endless(verbs))];
  expect(endsOf({ main, blocks, preemptions: 2 })).toEqual(["result 1, started"]);
});

test("a blocked pool thread reads its mail", () => {
  const main = ({ submit, send }) => {
    submit(0);
    send(1, "this");
  };
  expect(endsOf({ main, blocks: [waits(1)], preemptions: 2 })).toEqual(["read this"]);
});

test("a pool thread with unread mail is not taken for deadlocked", () => {
  const main = ({ send, blockFor }) => {
    send(1, "question");
    blockFor("answer");
  };
  const prepare = ({ setParkState, ParkState }, { blockFor, send, compute }) => {
    setParkState(ParkState.Awake);
    blockFor("question");
    send(0, "answer");
    compute();
  };
  expect(endsOf({ main, prepare, preemptions: 3 })).toEqual(["read answer, read question"]);
});

test("a blocked pool thread runs the job that would otherwise have no thread", () => {
  const main = ({ submit }) => [0, 1].forEach(submit);
  const blocks = [waits(2), ({ signal }) => signal(2)];
  expect(endsOf({ main, blocks, preemptions: 2, longestTimeout: 25 })).toEqual(["result 2"]);
});

test("the main thread gives up when every thread is blocked for good", () => {
  expect(endsOf({ main: syncs(0), blocks: [waits(1)], preemptions: 2 })).toEqual(["deadlock"]);
});

test("the main thread gives up when the pool has nothing left to do", () => {
  expect(endsOf({ main: waits(0), preemptions: 2 })).toEqual(["deadlock"]);
});

test("a pool thread gives up when the main thread has nothing left to do", () => {
  const main = ({ submit }) => submit(0);
  expect(endsOf({ pumps: true, main, blocks: [waits(1)], preemptions: 1 })).toEqual(["deadlock, exit after 1"]);
});
