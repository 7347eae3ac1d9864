import * as gcd from "@gcdjs/c-api";
import { describe, expect, test } from "vitest";
import {
  cells,
  concurrent,
  deferred,
  drained,
  failure,
  main,
  pool,
  raise,
  range,
  serial,
  until,
} from "../support/harness.ts";

const { dispatch_sync: sync, dispatch_sendable: sendable } = gcd;
const plain = (fn) => fn;
const marks = Object.entries({ plain, sendable });

/** Gives blocks that each call their function once all of them have started. */
function meeting(size) {
  const arrived = cells();
  return (then) => async () => {
    raise(arrived);
    await until(arrived, size);
    return then();
  };
}

async function expectOneRefusal(promises, message) {
  const errors = (await Promise.allSettled(promises)).flatMap(({ reason }) => reason ?? []);
  expect(errors).toEqual([failure("DEADLOCK", message)]);
  return errors[0];
}

/** A block on each queue calls `wait` with the next. */
function ring(queues, markOf, wait = (next) => sync(next, () => 0)) {
  const meet = meeting(queues.length);
  return queues.map((queue, index) => {
    const next = queues[(index + 1) % queues.length];
    return sync(queue, markOf(index)(meet(() => wait(next))));
  });
}

/** Resolves once cycles have been looked for, and every thread has been asked about those that stood before the call. */
async function afterLooks() {
  for (const mark of [plain, sendable]) await expectOneRefusal(ring([serial(), serial()], () => mark));
}

describe.each(marks)("among %s blocks", (_, mark) => {
  test("of two that sync onto each other's queue, one is refused, and its inner block never runs", async () => {
    const [a, b, runs] = [serial("a"), serial("b"), cells()];
    const blocks = ring(
      [a, b],
      () => mark,
      (next) => sync(next, () => raise(runs)),
    );
    const { message } = await expectOneRefusal(blocks, 'holds queue "a" waits for queue "b"');
    expect(message).toContain('holds queue "b" waits for queue "a"');
    expect([await drained(a), await drained(b), runs[0]]).toEqual([0, 0, 1]);
  });

  const helper = async (next) => 1 + (await sync(next, () => 0));
  const shapes = {
    "a sendable": (next) =>
      sync(
        next,
        sendable(() => 0),
      ),
    "a barrier": (next) => gcd.dispatch_barrier_sync(next, () => 0),
    "a timeout, which counts from the start": (next) => gcd.dispatch_async_and_wait(next, () => 0, { timeout: 36e11 }),
    "nested async functions": async (next) => 1 + (await helper(next)),
    "then, catch and finally": (next) =>
      helper(next)
        .then(Number)
        .catch((error) => Promise.reject(error))
        .finally(plain),
    "a handler that returns the promise": (next) => Promise.resolve().then(() => helper(next)),
    "Promise.all, of which the rest ends": (next) =>
      Promise.all([helper(next), new Promise((resolve) => setImmediate(resolve)), 1]),
    "Promise.all of several": (next) => Promise.all([helper(next), Promise.all([helper(next), helper(next)])]),
    "a plain block on a global queue": (next) => sync(pool, () => helper(next)),
    "a sendable on a global queue": (next) => gcd.dispatch_sync_f(pool, next, helpOnPool),
    "a queue that is free": (next) => sync(gcd.dispatch_queue_create(), () => helper(next)),
    "a race that is over": async (next) => (await Promise.race([1, 2])) + (await helper(next)),
    "an async generator": async (next) => {
      for await (const value of (async function* () {
        yield await helper(next);
      })())
        return value;
    },
  };
  const helpOnPool = sendable(helper);

  test.each(Object.entries(shapes))("the cycle is found through %s", async (_, wait) => {
    await expectOneRefusal(
      ring([serial("a"), serial("b")], () => mark, wait),
      /"a".*"b"|"b".*"a"/,
    );
  });

  test("a cycle through targets names them", async () => {
    const [x, y, meet] = [serial("x"), serial("y"), meeting(2)];
    const [a, b, c, d] = [serial("a", x), serial("b", y), concurrent("c", y), serial("d", x)];
    const blocks = [sync(a, mark(meet(() => sync(c, () => 0)))), sync(b, mark(meet(() => sync(d, () => 0))))];
    await expectOneRefusal(blocks, 'holds queue "x" waits for queue "c", which needs its target, queue "y"');
  });

  test("a cycle through a block that nobody awaits, on its way to a target", async () => {
    const [target, b, meet] = [serial("target"), serial("b"), meeting(2)];
    const a = serial("a", target);
    const behindAnother = () => (gcd.dispatch_async(a, () => 0), sync(a, () => 0));
    await expectOneRefusal(
      [sync(target, mark(meet(() => sync(b, () => 0)))), sync(b, mark(meet(behindAnother)))],
      /"target"/,
    );
  });

  test("two readers that each want to write to the other's queue", async () => {
    const write = (next) => gcd.dispatch_barrier_sync(next, () => 0);
    await expectOneRefusal(
      ring([concurrent("a"), concurrent("b")], () => mark, write),
      /"a"/,
    );
  });

  test("a read behind a barrier that waits for a reader", async () => {
    const read = (next) => (gcd.dispatch_barrier_async(next, () => 0), sync(next, () => 0));
    await expectOneRefusal(
      ring([concurrent("a"), concurrent("b")], () => mark, read),
      /"a"/,
    );
  });

  test.each([2, 5])("every place of a queue of width %i waits for an inner block", async (width) => {
    const queue = concurrent("narrow");
    gcd.dispatch_queue_set_width(queue, width);
    await expectOneRefusal(
      ring(Array(width).fill(queue), () => mark),
      `queue "narrow" (of width ${width})`,
    );
  });

  test("such a queue is not refused while one of its places will come free", async () => {
    const [queue, state] = [concurrent(), cells(2)];
    gcd.dispatch_queue_set_width(queue, 3);
    const last = sync(
      queue,
      mark(() => until(state)),
    );
    const blocks = ring(
      [queue, queue],
      () => mark,
      (next) => [sync(next, () => "ran"), raise(state, 1)][0],
    );
    await until(state, 2, 1);
    await afterLooks();
    raise(state);
    expect(await Promise.all(blocks)).toEqual(["ran", "ran"]);
    await last;
  });

  // `other` stands for a timer: it settles only after the looks.
  const waysOut = {
    "does not await its sync": (inner, other) => other(),
    "awaits it in a function that it does not await": (inner, other) => ((async () => await inner)(), other()),
    "races it": (inner, other) => Promise.race([inner, other()]),
    "races a function that awaits it": async (inner, other) =>
      await Promise.race([(async () => await inner)(), other()]),
    "takes any of the two": (inner, other) => Promise.any([inner, other()]),
    "awaits it with another that will fail": (inner, other) =>
      Promise.all([inner, other().then(() => Promise.reject())]).catch(plain),
    "passes it to a promise that a callback resolves too": (inner, other) =>
      new Promise((resolve) => (inner.then(resolve), setImmediate(() => other().then(resolve)))),
    "races it in a callback": async (inner, other) =>
      await new Promise((resolve) => setImmediate(() => Promise.race([inner, other()]).then(resolve))),
    "awaits a thenable that races it": (inner, other) => ({
      then: (resolve) => Promise.race([inner, other()]).then(resolve),
    }),
  };

  test.each(Object.entries(waysOut))("nothing is refused if one of the two %s", async (_, wait) => {
    const [a, b, meet, state] = [serial("a"), serial("b"), meeting(2), cells(3)];
    const start = (next) => [sync(next, () => raise(state, 2)), raise(state, 1)][0];
    const blocks = [sync(a, mark(meet(() => wait(start(b), () => until(state))))), sync(b, mark(meet(() => start(a))))];
    await until(state, 2, 1);
    await afterLooks();
    raise(state);
    await Promise.all(blocks);
    await Promise.all([drained(a), drained(b)]);
    expect(state[2]).toBe(2);
  });

  test("a block that comes to await its sync later is refused then", async () => {
    const state = cells(2);
    const late = async (next) => {
      const inner = sync(next, () => 0);
      raise(state, 1);
      await until(state);
      await inner;
    };
    const refusal = expectOneRefusal(
      ring([serial("a"), serial("b")], () => mark, late),
      '"a"',
    );
    await until(state, 2, 1);
    await afterLooks();
    raise(state);
    await refusal;
  });
});

test("a long cycle over every thread and the main queue is named in order", async () => {
  const queues = [main, ...range(6).map((index) => serial(`q${index}`))];
  const blocks = ring(
    queues,
    (index) => (index % 3 === 0 ? plain : sendable),
    (next) =>
      sync(
        next,
        sendable(() => 0),
      ),
  );
  const { message } = await expectOneRefusal(blocks, 'holds queue "q5" waits for queue "gcdjs.main"');
  for (const index of range(5)) expect(message).toContain(`holds queue "q${index}" waits for queue "q${index + 1}"`);
});

test("many cycles at once each lose one wait, and blocks behind them none", async () => {
  const pairs = range(200).map(() => [serial(), serial()]);
  const rings = pairs.map((pair) => ring(pair, () => plain));
  const behind = pairs.map(([queue]) => sync(serial(), () => sync(queue, () => "ran")));
  await Promise.all(rings.map((blocks) => expectOneRefusal(blocks)));
  expect(new Set(await Promise.all(behind))).toEqual(new Set(["ran"]));
});

test("queues without labels are told apart", async () => {
  const queues = [gcd.dispatch_queue_create(), gcd.dispatch_queue_create()];
  await expectOneRefusal(
    ring(queues, () => plain),
    "holds unlabelled queue #1 waits for unlabelled queue #2",
  );
});

test("a wait that a signal can end is not refused", async () => {
  const [controller, waiting] = [new AbortController(), cells()];
  const wait = (next) => [gcd.dispatch_async_and_wait(next, () => 0, { signal: controller.signal }), raise(waiting)][0];
  const outcomes = Promise.allSettled(ring([serial(), serial()], () => plain, wait));
  await until(waiting, 2);
  await afterLooks();
  controller.abort("enough");
  expect((await outcomes).map(({ reason }) => reason)).toEqual(["enough", "enough"]);
});

test("a sync that another block awaits does not hold up the block that made it", async () => {
  const [a, b, meet, made, end] = [serial(), serial(), meeting(2), deferred(), deferred()];
  const maker = sync(
    a,
    meet(async () => (made.resolve([sync(b, () => "ran")]), await end.promise)),
  );
  const other = sync(
    b,
    meet(() => sync(a, () => "ran")),
  );
  const [inner] = await made.promise;
  const awaiter = sync(serial(), async () => await inner);
  await afterLooks();
  end.resolve("ran");
  expect(await Promise.all([maker, other, awaiter])).toEqual(["ran", "ran", "ran"]);
});

test("a block that returns a thenable is not refused, as anything may resolve that", async () => {
  const [a, b, state, end] = [serial(), serial(), cells(), deferred()];
  const first = sync(b, async () => (await until(state), sync(a, () => "ran")));
  const second = sync(a, () => {
    const inner = sync(b, () => "ran");
    raise(state);
    return { then: (resolve) => (inner.then(resolve), setImmediate(() => end.promise.then(resolve))) };
  });
  await afterLooks();
  end.resolve("ran");
  expect(await Promise.all([first, second])).toEqual(["ran", "ran"]);
});
