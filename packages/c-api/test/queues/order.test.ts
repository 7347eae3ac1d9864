import * as gcd from "@gcdjs/c-api";
import { describe, expect, test } from "vitest";
import { cells, concurrent, createGauge, createLog, drained, eachKind, enter, entries } from "../support/harness.ts";
import { everyKindOf, isPending, leave, letOthersRun, main, note, occupy, onPool, peak } from "../support/harness.ts";
import { pool, raise, range, serial, THREADS, until } from "../support/harness.ts";

/** Blocks of every kind, in an order that has each kind after each. */
const mix = (blocks, index) => blocks[(index % 2 ? index >> 1 : index >> 3) % blocks.length];

test("a serial queue runs any mix of blocks in order, however they are submitted", async () => {
  const [queue, log, group] = [serial(), createLog(700), gcd.dispatch_group_create()];
  const blocks = everyKindOf((index) => note(log, index));
  const ways = ["async", "sync", "barrier_async", "async_and_wait", "barrier_sync"].map(
    (way) => gcd[`dispatch_${way}_f`],
  );
  ways.push(
    (...parameters) => gcd.dispatch_group_async_f(group, ...parameters),
    (...parameters) => gcd.dispatch_after_f(gcd.DISPATCH_TIME_NOW, ...parameters),
  );
  for (const index of range(700)) ways[index % ways.length](queue, index, mix(blocks, index));
  await drained(queue);
  expect(entries(log)).toEqual(range(700));
});

test("a serial queue excludes, and keeps each submitter's order, when every thread submits", async () => {
  const [queue, gauge, next] = [serial(), createGauge(), cells(THREADS + 2)];
  const step = async ([submitter, index]) => {
    enter(gauge);
    if (index % 5 === 0) await new Promise(setImmediate);
    if (next[submitter]++ !== index) next[THREADS + 1]++;
    leave(gauge);
  };
  const sent = gcd.dispatch_sendable(step);
  const submitAll = (submitter) => {
    for (const index of range(300)) gcd.dispatch_async_f(queue, [submitter, index], index % 3 ? step : sent);
  };
  const others = range(THREADS).map((submitter) => onPool(() => submitAll(submitter)));
  submitAll(THREADS);
  await Promise.all(others);
  await drained(queue);
  expect([...next, peak(gauge)]).toEqual([...range(THREADS + 1).fill(300), 0, 1]);
});

test("dispatch_async and dispatch_async_and_wait never run a block before they return", async () => {
  for (const queue of [serial(), concurrent(), pool, main]) {
    const calls = [];
    expect(gcd.dispatch_async(queue, () => calls.push(1))).toBeUndefined();
    const done = gcd.dispatch_async_and_wait(queue, () => calls.push(2));
    expect(calls).toEqual([]);
    await done;
    expect(calls).toEqual([1, 2]);
  }
});

test("dispatch_sync on a global queue runs a plain block at once", async () => {
  const calls = [];
  const done = [gcd.dispatch_sync(pool, () => calls.push(1)), gcd.dispatch_barrier_sync(pool, () => calls.push(2))];
  expect(calls).toEqual([1, 2]);
  expect(await Promise.all(done)).toEqual([1, 2]);
});

test("a block gets no argument, and an _f block gets its context alone", async () => {
  const queue = serial();
  for (const block of [(...given) => given, gcd.dispatch_sendable((...given) => given)]) {
    const results = [gcd.dispatch_sync(queue, block), gcd.dispatch_sync_f(queue, undefined, block)];
    results.push(gcd.dispatch_async_and_wait(queue, block), gcd.dispatch_async_and_wait_f(queue, 1, block));
    expect(await Promise.all(results)).toStrictEqual([[], [undefined], [], [1]]);
  }
});

test("a block that another submits to its own serial queue runs after those already there", async () => {
  const [queue, calls] = [serial(), []];
  gcd.dispatch_async(queue, () => {
    gcd.dispatch_async(queue, () => calls.push("third"));
    calls.push("first");
  });
  gcd.dispatch_async(queue, () => calls.push("second"));
  await drained(queue);
  expect(calls).toEqual(["first", "second", "third"]);
});

describe.each(eachKind)("a barrier that is %s", (_, make) => {
  test("waits for earlier blocks, and holds back later ones, sync included", async () => {
    const [queue, log] = [concurrent(), createLog()];
    const record = (value) => note(log, value);
    const releases = [await occupy(queue), await occupy(queue)];
    gcd.dispatch_barrier_async_f(queue, 1, make(record));
    const later = everyKindOf(record).map((block) => gcd.dispatch_sync_f(queue, 2, block));
    releases[0]();
    await letOthersRun();
    expect(entries(log)).toEqual([]);
    releases[1]();
    await Promise.all(later);
    expect(entries(log)).toEqual([1, 2, 2, 2, 2]);
  });

  test("is an ordinary block on a global queue", async () => {
    const release = await occupy(pool, gcd.dispatch_barrier_async);
    const one = make(() => 1);
    expect(await gcd.dispatch_barrier_sync(pool, one)).toBe(1);
    release();
  });
});

test("an async barrier keeps the queue to itself until it settles", async () => {
  const queue = concurrent();
  const release = await occupy(queue, gcd.dispatch_barrier_async);
  const later = Promise.race(everyKindOf(() => 1).map((block) => gcd.dispatch_sync(queue, block)));
  expect(await isPending(later)).toBe(true);
  release();
  expect(await later).toBe(1);
});

test("readers see exactly the writes that were submitted before them", async () => {
  const [queue, version] = [concurrent(), cells()];
  const [readers, writers] = [everyKindOf(() => version[0]), everyKindOf(() => version[0]++)];
  const results = range(600).map((index) =>
    index % 5 === 4
      ? gcd.dispatch_barrier_sync(queue, mix(writers, index))
      : gcd.dispatch_async_and_wait(queue, mix(readers, index)),
  );
  expect(await Promise.all(results)).toEqual(range(600).map((index) => Math.floor(index / 5)));
});

test("a width bounds a concurrent queue, and can be raised and lowered while blocks wait", async () => {
  const [queue, state] = [concurrent(), cells(2)];
  const [started, released] = [0, 1];
  const stay = async (index) => {
    raise(state, started);
    await until(state, index + 1, released);
  };
  const blocks = [stay, gcd.dispatch_sendable(stay)];
  const expectStarted = async (count) => {
    await until(state, count, started);
    await letOthersRun();
    expect(state[started]).toBe(count);
  };
  gcd.dispatch_queue_set_width(queue, 2);
  for (const index of range(8)) gcd.dispatch_async_f(queue, index, blocks[index % 2]);
  await expectStarted(2);
  gcd.dispatch_queue_set_width(queue, 4);
  await expectStarted(4);
  gcd.dispatch_queue_set_width(queue, 1);
  range(3).forEach(() => raise(state, released));
  await expectStarted(4);
  raise(state, released);
  await expectStarted(5);
  gcd.dispatch_queue_set_width(queue, Infinity);
  await expectStarted(8);
  range(4).forEach(() => raise(state, released));
  await drained(queue);
});

// Plain blocks alone, as a sendable that has been let in may still be waiting for its thread to start.
test.each([2, 3])("a width of %i lets in exactly that many blocks", async (width) => {
  const queue = concurrent();
  gcd.dispatch_queue_set_width(queue, width);
  const releases = await Promise.all(range(width).map(() => occupy(queue)));
  const extra = gcd.dispatch_async_and_wait(queue, () => "ran");
  expect(await isPending(extra)).toBe(true);
  releases.pop()();
  expect(await extra).toBe("ran");
  for (const release of releases) release();
});
