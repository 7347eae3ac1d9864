import { Socket } from "node:net";
import { threadId } from "node:worker_threads";
import {
  dispatch_apply,
  dispatch_async,
  dispatch_async_and_wait,
  dispatch_async_f,
  dispatch_get_main_queue,
  dispatch_group_async,
  dispatch_group_create,
  dispatch_group_notify,
  dispatch_home,
  dispatch_queue_create,
  dispatch_sendable,
  dispatch_sync,
} from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { pool, refusalOf } from "./run.ts";

const main = dispatch_get_main_queue();
const drained = () => dispatch_sync(main, () => {});

test("a closure for the main queue has the real outer variables, and copies of the sendable's own", async () => {
  const view = { socket: new Socket(), shown: [] };
  const data = [1, 2, 3];
  await dispatch_async_and_wait(
    pool,
    dispatch_sendable(() => {
      const summary = { sum: data.reduce((a, b) => a + b), onPool: threadId !== 0 };
      dispatch_async(dispatch_get_main_queue(), () => view.shown.push(summary, view.socket));
      summary.sum = -1;
    }),
  );
  await drained();
  expect(view.shown[0]).toEqual({ sum: 6, onPool: true });
  expect(view.shown[1]).toBe(view.socket);
  expect(Object.isFrozen(view.shown[0])).toBe(false);
});

test("it may assign to them, and sees them as they are when it runs", async () => {
  let total = 0;
  let step = 0;
  const body = dispatch_sendable((i) => dispatch_async(main, () => (total += i * step)));
  step = 2;
  dispatch_apply(100, pool, body);
  await drained();
  expect(total).toBe(9900);
});

test("it has the real this, with its private fields, and can give a result", async () => {
  class Counter {
    #count = 1;
    add(n) {
      return dispatch_async_and_wait(
        pool,
        dispatch_sendable(async () => {
          const square = n * n;
          return await dispatch_sync(main, async () => (this.#count += await square));
        }),
      );
    }
  }
  const counter = new Counter();
  expect([await counter.add(2), await counter.add(3)]).toEqual([5, 14]);
});

test("it may be named first, be an outer function, be in a helper, or take a context", async () => {
  const log = [];
  const record = (entry) => log.push(entry);
  function report(entry) {
    const queue = dispatch_get_main_queue();
    dispatch_async(queue, () => log.push(entry));
  }
  await dispatch_async_and_wait(
    pool,
    dispatch_sendable(() => {
      const shout = (text) => text.toUpperCase();
      const named = () => log.push(shout("named"));
      dispatch_async(main, named);
      dispatch_async_f(main, "outer", record);
      report("helper");
      dispatch_async_f(main, "context", (entry) => log.push(entry));
    }),
  );
  await drained();
  expect(log).toEqual(["NAMED", "outer", "helper", "context"]);
});

test("dispatch_home marks one for any queue, also in a sendable inside a sendable", async () => {
  const guard = dispatch_queue_create("guard", null);
  const counts = new Map();
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  dispatch_async(
    pool,
    dispatch_sendable(() => {
      const group = dispatch_group_create();
      for (const word of ["a", "b", "a"]) {
        const count = () =>
          dispatch_sync(
            guard,
            dispatch_home(() => void counts.set(word, (counts.get(word) ?? 0) + 1)),
          );
        dispatch_group_async(group, pool, dispatch_sendable(count));
      }
      dispatch_group_notify(group, main, () => finish());
    }),
  );
  await finished;
  expect(Object.fromEntries(counts)).toEqual({ a: 2, b: 1 });
});

test("work can go back and forth", async () => {
  let trips = 0;
  const there = dispatch_sendable(() =>
    dispatch_sync(main, () => {
      const trip = ++trips;
      return dispatch_async_and_wait(
        pool,
        dispatch_sendable(() => dispatch_sync(main, () => (trips += trip * 10))),
      );
    }),
  );
  expect(await dispatch_async_and_wait(pool, there).catch((error) => error.code)).toBe("ERR_DISPATCH_DEADLOCK");
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  dispatch_async(
    pool,
    dispatch_sendable(() =>
      dispatch_async(main, () => {
        const trip = ++trips;
        dispatch_async(
          pool,
          dispatch_sendable(() => {
            const id = threadId;
            dispatch_async(main, () => finish([(trips += trip * 10), id !== 0]));
          }),
        );
      }),
    ),
  );
  expect(await finished).toEqual([22, true]);
});

test("what it throws goes to whoever awaits it, and assigning to the sendable's own variable is refused", async () => {
  const fail = dispatch_sendable(() => dispatch_sync(main, () => JSON.parse("{")));
  await expect(dispatch_async_and_wait(pool, fail)).rejects.toThrow(SyntaxError);
  const assigns = () => {
    let own = 0;
    return dispatch_sync(main, () => own++);
  };
  expect(refusalOf(assigns, "ERR_DISPATCH_READ_ONLY")).toContain("the sendable's variable own");
});

test("a queue that the text does not show to be the main one needs the mark, and says so", async () => {
  const queues = [main];
  const unmarked = dispatch_sendable(() => queues.forEach((queue) => dispatch_async(queue, () => 1)));
  await expect(dispatch_async_and_wait(pool, unmarked)).rejects.toThrow("dispatch_home(() => …)");
});
