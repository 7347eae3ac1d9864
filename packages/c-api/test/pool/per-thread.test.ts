import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { failure, main, onPool, pool } from "../support/harness.ts";

const { dispatch_per_thread, dispatch_sendable, dispatch_shared } = gcd;
const threadOf = () => process.getBuiltinModule("node:worker_threads").threadId;

test("each thread makes its own once, reaches it by any route, and may change it", async () => {
  const made = dispatch_shared(Int32Array, 1);
  const state = dispatch_per_thread(() => (Atomics.add(made, 0, 1), { thread: threadOf(), uses: 0 }));
  const holder = { list: [new Map([["state", state]])] };
  const viaHelper = () => state;
  const use = (context) => [
    state.thread === threadOf(),
    holder.list[0].get("state") === viaHelper(),
    context === state,
    ++state.uses > 0,
    threadOf(),
  ];
  const rows = await Promise.all(
    Array.from({ length: 30 }, () => gcd.dispatch_async_and_wait_f(pool, state, dispatch_sendable(use))),
  );
  for (const row of rows) expect(row.slice(0, 4)).toEqual([true, true, true, true]);
  expect(made[0]).toBe(1 + new Set(rows.map((row) => row[4])).size);
  expect(state.uses).toBe(0);
  expect(await onPool(() => state)).toBe(state);
  await gcd.dispatch_async_and_wait(
    main,
    dispatch_sendable(() => state.uses++),
  );
  expect(state.uses).toBe(1);
});

test("create may be async, give a function, and use other per-thread values", async () => {
  const base = dispatch_per_thread(() => ({ thread: threadOf() }));
  const pending = dispatch_per_thread(async () => {
    await new Promise(setImmediate);
    let calls = 0;
    return () => [base.thread === threadOf(), ++calls > 0];
  });
  const count = await pending;
  expect(
    await gcd.dispatch_async_and_wait_f(
      pool,
      count,
      dispatch_sendable((fn) => fn()),
    ),
  ).toEqual([true, true]);
  expect(await onPool(async () => [count(), (await pending) === count])).toEqual([[true, true], true]);
  expect(await onPool(count)).toEqual([true, true]);
  const rights = dispatch_shared(Uint8Array, 500);
  gcd.dispatch_apply(
    500,
    pool,
    dispatch_sendable((i) => (rights[i] = Number(count()[0]))),
  );
  expect(new Set(rights)).toEqual(new Set([1]));
});

test("a create that throws fails the block, and is tried again for the next", async () => {
  const broken = dispatch_shared(Int32Array, 1);
  const value = dispatch_per_thread(() => {
    if (broken[0]) throw new RangeError("not now");
    return [1];
  });
  const read = dispatch_sendable(() => value[0]);
  broken[0] = 1;
  await expect(gcd.dispatch_async_and_wait(pool, read)).rejects.toThrow("not now");
  broken[0] = 0;
  expect(await gcd.dispatch_async_and_wait(pool, read)).toBe(1);
});

test("bad arguments are named, and so is what create cannot take along", async () => {
  expect(() => dispatch_per_thread(() => 1)).toThrow(failure("INVALID_ARGUMENT", "an object or a function"));
  expect(() => dispatch_per_thread({})).toThrow(failure("INVALID_ARGUMENT", "create must be a function"));
  expect(() => dispatch_per_thread(() => ({}), 1)).toThrow(failure("INVALID_ARGUMENT", "dispose"));
  const ready = Promise.resolve();
  const value = dispatch_per_thread(() => ({ ready }));
  expect(() => dispatch_sendable(() => value)).toThrow(
    failure("NOT_SENDABLE", "dispatch_per_thread: ready is a Promise"),
  );
});

test("dispose is called with each thread's value as the program ends, and may be async", () => {
  const program = `const own = dispatch_per_thread(() => ({ isMain: threadId === 0 }), async ({ isMain }) => { await sleep(1); console.log(isMain); });
    await dispatch_async_and_wait(pool, dispatch_sendable(() => own.isMain));`;
  expect(runProgram(program)).toEqual(printed("false\ntrue"));
});

test("set-up runs now, and once on every thread before later blocks, in order, also on a replacement", () => {
  const program = `const steps = dispatch_sendable(() => globalThis.steps.join(""));
    await dispatch_async_and_wait(pool, dispatch_sendable(() => 0));
    dispatch_thread_setup(() => (globalThis.steps = ["a"]));
    console.log(globalThis.steps.join(""));
    const waited = dispatch_thread_setup(async () => { await sleep(5); globalThis.steps.push("b"); });
    const early = dispatch_async_and_wait(pool, steps);
    await waited;
    console.log(await early);
    dispatch_thread_setup(() => globalThis.steps.push("c"));
    const all = async () => [...new Set(await Promise.all(Array.from({ length: 50 }, () => dispatch_async_and_wait(pool, steps))))].join();
    console.log(await all());
    for (let i = 0; i < 2; i++) await dispatch_async_and_wait(pool, dispatch_sendable(() => process.exit())).catch(() => {});
    console.log(await all(), await dispatch_sync(dispatch_get_main_queue(), steps));`;
  expect(runProgram(program)).toEqual(printed("a\nab\nabc\nabc abc"));
});

test.each(["", "async"])("a %s set-up that throws on the pool fails the later blocks with its cause", (kind) => {
  const program = `try { dispatch_thread_setup(() => { throw new Error("here"); }); } catch ({ message }) { console.log(message); }
    const one = dispatch_sendable(() => 1);
    console.log(await dispatch_async_and_wait(pool, one));
    await dispatch_thread_setup(${kind} () => { if (threadId > 0) throw new RangeError("there"); });
    for (const outcome of await Promise.allSettled([1, 2, 3].map(() => dispatch_async_and_wait(pool, one))))
      console.log(outcome.reason.code, outcome.reason.cause.message);`;
  expect(runProgram(program)).toEqual(printed(`here\n1${"\nERR_DISPATCH_THREAD_SETUP there".repeat(3)}`));
});

test("a refusal that a sendable catches is still heard of", () => {
  const program = `const config = { ready: Promise.resolve() };
    const read = (key) => { try { return config[key].then; } catch { return "default"; } };
    console.log(await dispatch_async_and_wait(pool, dispatch_sendable(async () => { const got = read("ready"); await sleep(1); return got; })));`;
  expect(runProgram(program)).toMatchObject({
    stdout: "default",
    stderr: expect.stringMatching(/CAUGHT_REFUSAL.*config\.ready .* is a Promise/),
  });
});
