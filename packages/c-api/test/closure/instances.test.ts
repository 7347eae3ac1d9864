import { EventEmitter } from "node:events";
import {
  dispatch_apply_f,
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_main_queue,
  dispatch_sendable,
  dispatch_shared,
} from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { pool, warningsOf } from "./run.ts";

const call = (context, fn, queue = pool) => dispatch_async_and_wait_f(queue, context, dispatch_sendable(fn));

class Order {
  constructor(lines) {
    this.lines = lines;
  }
  get total() {
    return this.lines.reduce((sum, line) => sum + line, 0);
  }
}

class Rush extends Order {
  get total() {
    return super.total + 5;
  }
}

test.each([
  ["pool", pool],
  ["main queue", dispatch_get_main_queue()],
])("a context keeps its class, and a result has the caller's: %s", async (_, queue) => {
  const [facts, made, back] = await call(
    { orders: [new Order([60, 50]), new Rush([1])] },
    ({ orders }) => {
      orders[1].lines.push(1);
      return [
        orders.map((order) => [order.total, order instanceof Order, order.constructor === Rush]),
        new Rush([2]),
        orders[0],
      ];
    },
    queue,
  );
  expect(facts).toEqual([
    [110, true, false],
    [7, true, true],
  ]);
  expect([made, back]).toStrictEqual([new Rush([2]), new Order([60, 50])]);
});

test("the sendable need not name the class, and a loop's context keeps it too", async () => {
  expect(await call(new Rush([100]), (order) => order.total > 100)).toBe(true);
  const totals = dispatch_shared(Int32Array, 200);
  dispatch_apply_f(
    200,
    pool,
    new Rush([1]),
    dispatch_sendable((order, i) => (totals[i] = order.total)),
  );
  expect(new Set(totals)).toEqual(new Set([6]));
});

test("methods see what they read as it is at each submission", async () => {
  let tax = 1;
  const fees = { handling: 0 };
  class Invoice {
    static discount = 0;
    get due() {
      return 10 * tax + fees.handling - Invoice.discount;
    }
  }
  const due = dispatch_sendable((invoice) => invoice.due);
  const submit = () => dispatch_async_and_wait_f(pool, new Invoice(), due);
  const dues = [() => {}, () => (tax = 2), () => (fees.handling = 3), () => (Invoice.discount = 1)].map(
    (change) => (change(), submit()),
  );
  expect(await Promise.all(dues)).toEqual([10, 20, 23, 22]);
});

class Money {
  #cents;
  constructor(cents) {
    if (!Number.isInteger(cents)) throw new TypeError("cents");
    this.#cents = cents;
  }
  plus(other) {
    return new Money(this.#cents + other.#cents);
  }
  get cents() {
    return this.#cents;
  }
}

test("private fields go there and come back, in real instances", async () => {
  const sum = await call(new Money(2), (money) => money.plus(new Money(3)));
  expect([sum instanceof Money, new Money(1).plus(sum).cents, Reflect.ownKeys(sum)]).toEqual([true, 6, []]);
});

test("a constructor that has effects does not run for a copy", async () => {
  const opened = [];
  class Account {
    #balance;
    constructor(balance) {
      opened.push(balance);
      this.#balance = balance;
    }
    deposit(amount) {
      return (this.#balance += amount);
    }
  }
  const account = await call(new Account(1), (copy) => (copy.deposit(2), copy));
  expect([account instanceof Account, account.deposit(4), opened]).toEqual([true, 7, [1]]);
  expect(await call(account, (copy) => copy.deposit(1))).toBe(8);
});

test("subclasses of built-in classes keep their class, contents and fields, also in a cycle", async () => {
  class Tally extends Map {
    unit = "kg";
    get sum() {
      return `${this.get("a")} ${this.unit}`;
    }
  }
  class Stack extends Array {
    get top() {
      return this.at(-1);
    }
  }
  class Day extends Date {
    zone = "UTC";
  }
  const tally = new Tally([["a", 1]]);
  tally.set("self", tally);
  const sent = [tally, Stack.of(1, 2), new Day(5)];
  const [seen, back] = await call(sent, (all) => [
    [all[0].sum, all[0].get("self") === all[0], all[1].top, all[2].zone, +all[2]],
    all,
  ]);
  expect(seen).toEqual(["1 kg", true, 2, "UTC", 5]);
  expect(back).toStrictEqual(sent);
});

test("so does a subclass of a typed array", async () => {
  class Matrix extends Float64Array {
    cols = 2;
    get rows() {
      return this.length / this.cols;
    }
  }
  const [rows, back, same] = await call(Matrix.of(1, 2, 3, 4), (matrix) => [matrix.rows, matrix, matrix]);
  expect([rows, back instanceof Matrix, back.rows, [...back], same === back]).toEqual([2, true, 2, [1, 2, 3, 4], true]);
});

test("a thrown error is an instance of the caller's class", async () => {
  class Invalid extends RangeError {
    field = "age";
  }
  const fail = dispatch_sendable(() => {
    throw new Invalid("too old");
  });
  const error = await dispatch_async_and_wait(pool, fail).catch((thrown) => thrown);
  expect([error instanceof Invalid, error.field, error.message]).toEqual([true, "age", "too old"]);
});

test("a class that only mentions a private name in a comment is an ordinary one", async () => {
  class Plain {
    n = 1;
    twice() {
      // It was once this.#x.
      return this.n * 2;
    }
  }
  expect(await call(new Plain(), (plain) => plain.twice())).toBe(2);
});

test("where the class cannot travel, the value arrives plain, with one warning", async () => {
  class Job extends EventEmitter {
    size = 2;
  }
  const warnings = await warningsOf("DISPATCH_LOST_CLASS", async () => {
    for (const job of [new Job(), new Job()])
      expect(await call(job, (copy) => [copy.size, copy.emit])).toEqual([2, undefined]);
  });
  expect(warnings).toEqual([expect.stringContaining("An instance of Job crosses threads as plain data")]);
});
