import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { drained, eachKind, failure, FOREVER, inMilliseconds, NOW, onPool, pool } from "../support/harness.ts";
import { range, serial } from "../support/harness.ts";

const { dispatch_time: time, dispatch_walltime: walltime, DISPATCH_WALLTIME_NOW: WALL_NOW } = gcd;
const epochNanoseconds = (wall) => 2n ** 64n - wall;

test("NOW is read from the uptime clock, which all threads share", async () => {
  const readings = [process.hrtime.bigint(), time(NOW, 0), await onPool(() => time(NOW, 0)), process.hrtime.bigint()];
  expect(readings.toSorted((a, b) => Number(a - b))).toEqual(readings);
});

test("C's 0 is NOW as the base of an offset", () => {
  const readings = [time(NOW, 7), time(0, 7), time(NOW, 7)];
  expect(readings.toSorted((a, b) => Number(a - b))).toEqual(readings);
});

test("offsets are signed nanoseconds, as numbers or bigints", () => {
  const base = time(NOW, 0);
  expect([time(base, 5), time(base, -5n), time(base, 0.5)]).toEqual([base + 5n, base - 5n, base + 1n]);
});

test("FOREVER absorbs any offset, overflow becomes FOREVER, and underflow is long past but not NOW", () => {
  expect([time(FOREVER, -1e18), time(1n, 2n ** 62n - 2n), time(NOW, Infinity)]).toEqual([FOREVER, FOREVER, FOREVER]);
  expect(time(1n, 2n ** 62n - 3n)).toBe(2n ** 62n - 2n);
  expect([time(5n, -5), time(NOW, -(2n ** 63n)), time(NOW, -Infinity)]).toEqual([1n, 1n, 1n]);
});

test("wall times are negated epoch nanoseconds, and an offset keeps their clock", () => {
  const base = walltime({ tv_sec: 100, tv_nsec: 7n }, 3);
  expect([base, time(base, 5), walltime(new Date(2), 0)].map(epochNanoseconds)).toEqual([
    100_000_000_010n,
    100_000_000_015n,
    2_000_000n,
  ]);
  const [before, ...wall] = [Date.now(), walltime(null, 0), time(WALL_NOW, 0)];
  for (const milliseconds of wall.map((reading) => Number(epochNanoseconds(reading) / 1_000_000n))) {
    expect(milliseconds).toBeGreaterThanOrEqual(before);
    expect(milliseconds).toBeLessThanOrEqual(Date.now());
  }
});

test("the epoch, and what is before it, count as now; the far future is FOREVER", () => {
  expect([walltime(new Date(0), 0), walltime(null, -(2n ** 62n))]).toEqual([WALL_NOW, WALL_NOW]);
  expect(walltime(null, 2n ** 62n)).toBe(FOREVER);
});

test.each(eachKind)("dispatch_after never runs a block that is %s early, on either clock", async (_, make) => {
  const lateness = make(([deadline, report]) => {
    const late = deadline < 2n ** 63n ? time(NOW, 0) - deadline : deadline - walltime(null, 1000);
    gcd.dispatch_async_f(pool, late, report);
  });
  const deadlines = range(20).map((step) => (step % 2 ? time(NOW, step * 7e5) : walltime(null, step * 7e5)));
  const runs = deadlines.map(
    (deadline) =>
      new Promise((resolve) =>
        gcd.dispatch_after_f(deadline, pool, [deadline, gcd.dispatch_block_create(0, resolve)], lateness),
      ),
  );
  expect((await Promise.all(runs)).filter((late) => late < 0n)).toEqual([]);
});

test("delayed blocks run in the order of their deadlines, and equal ones in the order of their submission", async () => {
  const slots = range(300).map((index) => (index * 37) % 20);
  for (let lead = 100; ; lead *= 4) {
    const [queue, order, base] = [serial(), [], inMilliseconds(lead)];
    for (const [index, slot] of slots.entries())
      gcd.dispatch_after(time(base, slot * 1e6), queue, () => order.push(index));
    // A block cannot go ahead of one that was due before it was submitted.
    if (time(NOW, 0) >= base) continue;
    await new Promise((resolve) => gcd.dispatch_after(time(base, 20e6), queue, resolve));
    expect(order).toEqual(range(300).sort((a, b) => slots[a] - slots[b]));
    return;
  }
});

test("a block whose deadline has passed does not overtake one with an earlier deadline", async () => {
  const [queue, order, early] = [serial(), [], inMilliseconds(20)];
  const late = time(early, 1e6);
  gcd.dispatch_after(early, queue, () => order.push("early"));
  while (time(NOW, 0) < late + 1_000_000n);
  await new Promise((resolve) => gcd.dispatch_after(late, queue, () => resolve(order.push("late"))));
  expect(order).toEqual(["early", "late"]);
});

test("a deadline that has passed is a plain dispatch_async", async () => {
  const [queue, calls] = [serial(), []];
  const deadlines = [NOW, 1n, WALL_NOW, walltime(new Date(5), 0)];
  for (const [index, deadline] of deadlines.entries()) gcd.dispatch_after(deadline, queue, () => calls.push(index));
  expect([calls.length, gcd.dispatch_queue_get_backlog(queue)]).toEqual([0, 4]);
  await drained(queue);
  expect(calls).toEqual(range(4));
});

test("a delay of 30 days does not fire early, for a block, a wait or a timeout", () => {
  const program = `
    const days = 30 * 86400 * NSEC_PER_SEC;
    for (const deadline of [dispatch_time(DISPATCH_TIME_NOW, days), dispatch_walltime(null, days)]) {
      dispatch_after(deadline, pool, () => console.log("block"));
      dispatch_semaphore_wait(dispatch_semaphore_create(0), deadline).then(() => console.log("wait"));
    }
    await dispatch_async_and_wait(pool, () => sleep(50), { timeout: days });
    console.log("quiet");
    process.exit();`;
  expect(runProgram(program)).toEqual(printed("quiet"));
});

test("dispatch_benchmark calls its block that many times, and refuses an async one", () => {
  const calls = [];
  gcd.dispatch_benchmark_f(5, calls, (context) => context.push(1));
  expect(calls).toHaveLength(5);
  expect(gcd.dispatch_benchmark(0, () => calls.push(1))).toBe(0);
  expect(calls).toHaveLength(5);
  expect(() => gcd.dispatch_benchmark(1, async () => undefined)).toThrow(failure("INVALID_ARGUMENT"));
});

test("it gives the mean nanoseconds of a call, less the cost of measuring, and never less than 0", () => {
  const clock = "globalThis.clock = { time: 1n, cost: 0n }; process.hrtime.bigint = () => (clock.time += clock.cost);";
  const program = `
    clock.cost = 50n;
    console.log(dispatch_benchmark(5, () => (clock.time += 1000n)));
    console.log(dispatch_benchmark_f(2, 30n, (nanoseconds) => (clock.time += nanoseconds)));
    // The empty loop, which is measured second, seems the slower.
    console.log(dispatch_benchmark(1, () => ((clock.time -= 500n), (clock.cost = 500n))));`;
  const flags = [`--import=data:text/javascript,${encodeURIComponent(clock)}`];
  expect(runProgram(program, { flags })).toEqual(printed("1000\n30\n0"));
});
