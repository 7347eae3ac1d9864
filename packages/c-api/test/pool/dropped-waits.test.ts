import * as gcd from "@gcdjs/c-api";
import { threadQueue } from "@gcdjs/c-api/spi";
import { describe, expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { cells, failure, FOREVER, kinds, NOW, onPool, pool, raise, range, until } from "../support/harness.ts";

const { dispatch_semaphore_wait: wait, dispatch_semaphore_signal: signal, dispatch_apply: apply } = gcd;
const dropped = failure("INVALID_STATE", /dispatch_semaphore_wait and .* Use dispatch_semaphore_wait_blocking$/);

describe.each(["plain", "sendable"])("the %s body of a blocking loop", (kind) => {
  const make = kinds[kind];

  test.each([0, 40_000])("is stopped when iteration %i uses a wait as a lock, and the permit is kept", async (at) => {
    const semaphore = gcd.dispatch_semaphore_create(1);
    const body = make((index) => {
      if (index < at) return;
      wait(semaphore, FOREVER);
      signal(semaphore);
    });
    expect(() => apply(50_000, pool, body)).toThrow(dropped);
    expect([await wait(semaphore, NOW), await wait(semaphore, NOW)]).toEqual([0, 1]);
  });

  test("may neither return the promise nor compare it with 0", () => {
    const semaphore = gcd.dispatch_semaphore_create(9);
    const spin = () => {
      while (wait(semaphore, NOW) != 0);
    };
    for (const body of [() => wait(semaphore), spin]) expect(() => apply(2, pool, make(body))).toThrow(dropped);
  });

  test("may hand the promise on, in any way", async () => {
    const semaphore = gcd.dispatch_semaphore_create(1);
    const done = cells();
    const leave = () => (signal(semaphore), raise(done));
    const body = make((index) => {
      const waiting = wait(semaphore);
      if (index % 4 === 0) waiting.then(leave);
      else if (index % 4 === 1) Promise.all([waiting]).finally(leave);
      else if (index % 4 === 2) (async () => leave(await waiting))();
      else (async () => waiting)().then(leave);
    });
    apply(400, pool, body);
    await until(done, 400);
    expect(done[0]).toBe(400);
  });
});

test("a sendable body is stopped without a signal too, on any thread, and for the other waits", async () => {
  const [semaphore, group] = [gcd.dispatch_semaphore_create(9), gcd.dispatch_group_create()];
  const block = gcd.dispatch_block_create(0, () => {});
  const body = kinds.sendable(() => void wait(semaphore));
  expect(() => apply(1, pool, body)).toThrow(dropped);
  expect(() => apply(1, threadQueue(1), body)).toThrow(dropped);
  await expect(onPool(() => apply(1, pool, body))).rejects.toEqual(dropped);
  for (const other of [() => void gcd.dispatch_group_wait(group), () => void gcd.dispatch_block_wait(block, NOW)]) {
    expect(() => apply(1, pool, kinds.sendable(other))).toThrow(failure("INVALID_STATE", "Use dispatch_apply_async"));
  }
  wait(semaphore);
  signal(semaphore);
});

test("an async loop's body may do as it likes", async () => {
  const semaphore = gcd.dispatch_semaphore_create(8);
  await gcd.dispatch_apply_async(
    4,
    pool,
    kinds.sendable(() => void wait(semaphore)),
  );
  await gcd.dispatch_apply_async(4, pool, () => wait(semaphore));
  expect(await wait(semaphore, NOW)).toBe(1);
});

test("a plain body may store promises for later, while other iterations signal", async () => {
  const semaphore = gcd.dispatch_semaphore_create(0);
  const waits = [];
  apply(2000, pool, (index) => (index % 2 ? signal(semaphore) : waits.push(wait(semaphore))));
  expect(await Promise.all(waits)).toEqual(range(1000).fill(0));
});

test("and gets one warning only if it never uses them", () => {
  const store = `const semaphore = dispatch_semaphore_create(3), waits = [];
    dispatch_apply(3, pool, () => waits.push(dispatch_semaphore_wait(semaphore)));
    await sleep(1);`;
  expect(runProgram(`${store} console.log(...(await Promise.all(waits)));`)).toEqual(printed("0 0 0"));
  const { exit, stderr } = runProgram(store);
  expect([exit, stderr.match(/Use dispatch_semaphore_wait_blocking/g).length]).toEqual([0, 1]);
});
