import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";

/** A program's first lines. Its main thread is busy, unknown to the scheduler, for as long as it is in `blockUntil`. */
const SET_UP = `
  import assert from "node:assert";
  import { sharedBytesInUse, threadQueue } from "@gcdjs/c-api/spi";
  const MiB = 2 ** 20;
  const patterned = (size) => new Uint8Array(Buffer.alloc(size, "a pattern of 23 letters").buffer);
  const isPatterned = (bytes, size) => Buffer.compare(patterned(size), bytes) === 0;
  const gate = dispatch_shared(Int32Array, 2);
  const raise = (index) => void (Atomics.add(gate, index, 1), Atomics.notify(gate, index));
  function blockUntil(index, least) {
    for (let seen; (seen = Atomics.load(gate, index)) < least; )
      if (Atomics.wait(gate, index, seen, 40_000) === "timed-out") throw new Error("Stuck at " + seen);
  }
  const inspect = dispatch_sendable(([bytes, size]) => (raise(0), isPatterned(bytes, size)));
  const send = (queue, size, moves) => {
    const bytes = patterned(size);
    const result = dispatch_async_and_wait_f(queue, [bytes, size], inspect, { transfer: moves ? [bytes] : [] });
    assert.equal(bytes.length, moves ? 0 : size);
    if (!moves) bytes.fill(0);
    return result;
  };
  const relays = [];
  const poolThreads = [1, 2].map(threadQueue);
  await Promise.all(poolThreads.map((queue) => send(queue, 1, false)));
  await new Promise(setImmediate);
  process.on("worker", (worker) => relays.push(worker));
  // Half a chunk. The code of a sendable comes and goes meanwhile.
  const chunksAreFreed = () => sharedBytesInUse() < MiB / 8;
  gate[0] = 0;
`;

const SMALL_ARENA = { DISPATCH_SHARED_MEMORY_MB: "16" };
const run = (program, env = {}) => runProgram(SET_UP + program, { env });

test.each([
  ["copied", false, {}, 0],
  ["moved", true, {}, 0],
  ["copied, with no room in the arena,", false, SMALL_ARENA, 1],
  ["moved, with no room in the arena,", true, SMALL_ARENA, 1],
])("buffers that are %s reach their blocks while the main thread is busy", (_, moves, env, relays) => {
  const program = `
    const sizes = [MiB / 4 - 1, MiB / 4, MiB / 2 - 128, MiB / 2 - 127, MiB, 9 * MiB + 3];
    const results = sizes.map((size) => send(pool, size, ${moves}));
    blockUntil(0, sizes.length);
    console.log((await Promise.all(results)).join(), chunksAreFreed());
    await new Promise(setImmediate);
    console.log(relays.length);`;
  expect(run(program, env)).toEqual(printed(`true,true,true,true,true,true true\n${relays}`));
});

test.each([
  ["before there is a relay", "", {}],
  ["of more than the usual share of the arena", "", SMALL_ARENA],
  ["through the relay", "await send(pool, 2 * MiB, true); gate[0] = 0;", SMALL_ARENA],
])("pool threads pass each other buffers %s while the main thread is busy", (_, first, env) => {
  const program = `${first}
    const echo = dispatch_sendable((bytes) => bytes);
    const outcome = dispatch_sync(poolThreads[0], dispatch_sendable(async () => {
      raise(0);
      blockUntil(1, 1);
      const bytes = new Uint8Array(1.5 * MiB).fill(7);
      const copied = await dispatch_sync_f(poolThreads[1], bytes, echo);
      const moved = await dispatch_async_and_wait_f(poolThreads[1], bytes, echo, { transfer: [bytes] });
      raise(0);
      return [copied.length / MiB, copied.at(-1), moved.length / MiB, moved.at(-1), bytes.length];
    }));
    blockUntil(0, 1);
    raise(1);
    blockUntil(0, 2);
    console.log((await outcome).join());`;
  expect(run(program, env)).toEqual(printed("1.5,7,1.5,7,0"));
});

test("large text, resizable buffers and buffers beside a port arrive by every way", () => {
  const program = `
    const echo = dispatch_sendable((value) => (raise(0), value));
    const text = "é€".repeat(MiB);
    const echoed = dispatch_sync_f(pool, text, echo);
    blockUntil(0, 1);
    assert.equal(await echoed, text);
    for (const size of [MiB / 2, 2 * MiB]) {
      const tracking = new Uint8Array(new ArrayBuffer(size, { maxByteLength: 3 * MiB })).fill(3);
      const copy = await dispatch_sync_f(pool, tracking, echo);
      copy.buffer.resize(3 * MiB);
      assert.deepEqual([copy.length, copy[size - 1], copy[size]], [3 * MiB, 3, 0]);
      const [bytes, { port1 }] = [patterned(size), new MessageChannel()];
      const both = await dispatch_async_and_wait_f(dispatch_get_main_queue(), [port1, bytes], echo, { transfer: [port1, bytes] });
      assert(both[0] instanceof MessagePort && isPatterned(both[1], size));
    }
    console.log("done");`;
  for (const env of [{}, SMALL_ARENA]) expect(run(program, env)).toEqual(printed("done"));
});

test("the buffers of blocks that never run are freed, in the arena and in the relay", () => {
  const program = `
    const queue = dispatch_queue_create("held", null);
    const before = process.memoryUsage.rss();
    for (let round = 0; round < 24; round++) {
      const controller = new AbortController();
      dispatch_suspend(queue);
      const aborted = [new Uint8Array(MiB / 2), new Uint8Array(33 * MiB).fill(1)].map((bytes, moves) =>
        dispatch_async_and_wait_f(queue, [bytes, 0], inspect, { signal: controller.signal, transfer: moves ? [bytes] : [] }));
      controller.abort();
      await Promise.allSettled(aborted);
      dispatch_resume(queue);
      await dispatch_queue_wait_backlog(queue, 1);
      // The relay answers in order, so it has dropped what came before this.
      await send(pool, 2 * MiB, true);
    }
    console.log(gate[0], chunksAreFreed(), process.memoryUsage.rss() - before < 400 * MiB);`;
  expect(run(program, SMALL_ARENA)).toEqual(printed("24 true true"));
});

test("a thread that replaces a dead one reaches the relay, and what the dead one sent is still there", () => {
  const program = `
    await send(pool, 2 * MiB, true);
    const held = dispatch_queue_create("held", null);
    dispatch_suspend(held);
    const count = dispatch_sendable((bytes) => void Atomics.store(gate, 1, bytes.length + bytes.at(-1)));
    await dispatch_sync(poolThreads[0], dispatch_sendable(() => {
      dispatch_async_f(held, new Uint8Array(2 * MiB).fill(1), count);
      process.exit(3);
    })).catch((error) => console.log(error.code));
    console.log(await send(poolThreads[0], 2 * MiB, true));
    dispatch_resume(held);
    await dispatch_queue_wait_backlog(held, 1);
    console.log(gate[1] - 2 * MiB);`;
  expect(run(program, SMALL_ARENA)).toEqual(printed("ERR_DISPATCH_THREAD_DIED\ntrue\n1"));
});

test("if the relay is terminated, the blocks whose buffers it had fail, and later ones get theirs", () => {
  const program = `
    const held = dispatch_queue_create("held", null);
    dispatch_suspend(held);
    const lost = send(held, 2 * MiB, true);
    await new Promise(setImmediate);
    await relays[0].terminate();
    dispatch_resume(held);
    console.log(await lost.catch((error) => error.code), await send(pool, 2 * MiB, true), await send(pool, 9 * MiB, false));`;
  expect(run(program, SMALL_ARENA)).toEqual(printed("ERR_DISPATCH_THREAD_DIED true true"));
});

test("busy shapes and the relay work where code cannot be generated", () => {
  const program = `
    const rows = Array.from({ length: 500 }, (_, id) => ({ id, "a b": "text", half: id / 2 }));
    const echo = dispatch_sendable((value) => value);
    for (let round = 0; round < 3; round++) assert.deepStrictEqual(await dispatch_sync_f(pool, rows, echo), rows);
    console.log(await send(pool, 2 * MiB, true));`;
  const flags = ["--disallow-code-generation-from-strings"];
  expect(runProgram(SET_UP + program, { flags, env: SMALL_ARENA })).toEqual(printed("true"));
});
