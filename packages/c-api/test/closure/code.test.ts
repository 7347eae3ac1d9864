import { EventEmitter } from "node:events";
import { dispatch_async_and_wait, dispatch_async_and_wait_f, dispatch_sendable, DispatchError } from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { isHandedOver, pool, resultOf } from "./run.ts";

test("generators, async helpers, defaults and properties of functions come along", async () => {
  const limit = 3;
  function* upTo(end = limit) {
    for (let i = 0; i < end; i++) yield i;
  }
  const sum = async (items) => items.reduce((a, b) => a + b, sum.start);
  sum.start = 10;
  expect(await resultOf(() => sum([...upTo()]))).toBe(13);
});

test("built-in functions are found again", async () => {
  const { max } = Math;
  const { hasOwnProperty } = Object.prototype;
  const tools = { parse: JSON.parse, List: Array };
  expect(
    await resultOf(() => [max(1, 2), hasOwnProperty.call(tools, "parse"), tools.parse("1"), tools.List === Array]),
  ).toEqual([2, true, 1, true]);
});

test("parts of Node that were taken out of their modules work", async () => {
  const { stat } = process.getBuiltinModule("node:fs").promises;
  const { env } = process;
  env.SET_LATE = "yes";
  expect(await resultOf(async () => [(await stat(".")).isDirectory(), env.SET_LATE])).toEqual([true, "yes"]);
});

test("of a compiled module's exports only those named travel, unless one is a method", async () => {
  const partly = { __esModule: true, rate: 2, pending: Promise.resolve() };
  const wholly = {
    __esModule: true,
    rate: 3,
    getRate() {
      return this.rate;
    },
  };
  expect(await resultOf(() => [partly.rate, wholly.getRate()])).toEqual([2, 3]);
});

test("static initialisers do not run again", async () => {
  let runs = 0;
  class Registry {
    static serial = ++runs;
    static only = new Registry();
    static {
      runs += 10;
    }
    isOnly() {
      return this === Registry.only;
    }
  }
  expect(await resultOf(() => [Registry.serial, Registry.only.isOnly()])).toEqual([1, true]);
});

test("mixins, computed keys and patched prototypes work", async () => {
  const loud = (Base) =>
    class extends Base {
      speak() {
        return super.speak().toUpperCase();
      }
    };
  class Animal {
    speak() {
      return "woof";
    }
    puppy() {
      return new Dog();
    }
  }
  const trick = "roll";
  class Dog extends loud(Animal) {
    [trick]() {
      return "rolled";
    }
  }
  Dog.prototype.legs = 4;
  const animal = new Animal();
  expect(await resultOf(() => [animal.puppy().speak(), animal.puppy().roll(), animal.puppy().legs])).toEqual([
    "WOOF",
    "rolled",
    4,
  ]);
});

test("constructor functions work as classes", async () => {
  function Counter(start) {
    this.count = start;
  }
  Counter.prototype = {
    count: 0,
    next() {
      return this.count + 1;
    },
  };
  function Double(start) {
    Counter.call(this, start * 2);
  }
  Double.prototype = Object.create(Counter.prototype);
  Double.prototype.constructor = Double;
  const made = new Double(1);
  expect(await resultOf(() => [made.next(), new Double(5).next(), made instanceof Counter])).toEqual([3, 11, true]);
});

test("a class with #private members can be instantiated inside", async () => {
  class Account {
    #balance = 5;
    deposit(amount) {
      return (this.#balance += amount);
    }
  }
  expect(await resultOf(() => new Account().deposit(2))).toBe(7);
});

test("subclasses of built-in, Node and gcdjs classes work", async () => {
  class Tally extends Map {
    total() {
      return [...this.values()].reduce((a, b) => a + b);
    }
  }
  class Bus extends EventEmitter {}
  class Busy extends DispatchError {
    hint() {
      return `${this.code}: ${this.message}`;
    }
  }
  const tally = new Tally([
    ["a", 1],
    ["b", 2],
  ]);
  const busy = new Busy("ERR_DISPATCH_LIMIT", "full");
  const read = () => [
    tally.total(),
    new Bus().emit("x"),
    busy.hint(),
    busy instanceof DispatchError,
    new Busy("A", "b").hint(),
  ];
  expect(await resultOf(read)).toEqual([3, false, "ERR_DISPATCH_LIMIT: full", true, "A: b"]);
});

test("a sendable can call a captured sendable", async () => {
  const factor = 3;
  const triple = dispatch_sendable((x) => x * factor);
  expect(
    await resultOf(() =>
      dispatch_async_and_wait(
        pool,
        dispatch_sendable(() => triple(2)),
      ),
    ),
  ).toBe(6);
});

test("sendables nest to any depth, with their classes and read-only data", async () => {
  const names = new Map([[0, "bottom"]]);
  class Level {
    constructor(depth) {
      this.depth = depth;
    }
    *[Symbol.iterator]() {
      yield this.depth;
    }
  }
  function descend(level) {
    const [depth] = level;
    const next = new Level(depth - 1);
    return (
      names.get(depth) ??
      dispatch_async_and_wait(
        pool,
        dispatch_sendable(() => descend(next)),
      )
    );
  }
  expect(await resultOf(() => descend(new Level(4)))).toBe("bottom");
});

test("import.meta is that of the closure's module", async () => {
  expect(await resultOf(() => import.meta.url)).toBe(import.meta.url);
});

test("a sendable can submit itself, and two can name each other", async () => {
  const countDown = dispatch_sendable((n) => (n === 0 ? "down" : dispatch_async_and_wait_f(pool, n - 1, countDown)));
  expect(await dispatch_async_and_wait_f(pool, 20, countDown)).toBe("down");
  const ping = dispatch_sendable((n) => (n === 0 ? "ping" : dispatch_async_and_wait_f(pool, n - 1, pong)));
  const serve = (n) => dispatch_async_and_wait_f(pool, n - 1, ping);
  const pong = dispatch_sendable((n) => (n === 0 ? "pong" : serve(n)));
  expect(
    await Promise.all([dispatch_async_and_wait_f(pool, 7, ping), dispatch_async_and_wait_f(pool, 7, pong), ping(2)]),
  ).toEqual(["pong", "ping", "ping"]);
  let factorial;
  // eslint-disable-next-line prefer-const
  factorial = dispatch_sendable((n) => (n < 2 ? 1 : n * factorial(n - 1)));
  expect(await resultOf(() => factorial(5))).toBe(120);
});

test("one that is submitted before the other has been made is refused", () => {
  const first = dispatch_sendable(() => second);
  expect(() => first()).toThrow("second is captured before it has its value");
  const second = dispatch_sendable(() => first);
  expect(first()).toBe(second);
});

test("a variable is not taken for a tool's by its name", async () => {
  const cov_matrix = [
    [1, 2],
    [3, 4],
  ];
  const __toESM = (n) => n + 1;
  expect(await resultOf(() => [cov_matrix.length, __toESM(1)])).toEqual([2, 2]);
});

test("computed keys and replaced methods are as they are, and not as they are written", async () => {
  const ADD = Symbol("add");
  const tools = {
    [ADD](n) {
      return n + 1;
    },
  };
  const key = "outer";
  const Keyed = ((key) =>
    class {
      [key] = 1;
    })("inner");
  class Pair {
    first() {
      return 1;
    }
    second() {
      return 2;
    }
  }
  Pair.prototype.first = Pair.prototype.second;
  const tagged = Object.defineProperty([1], "raw", { value: "hidden" });
  expect(await resultOf(() => [tools[ADD](1), new Pair().first(), tagged.raw])).toEqual([2, 2, "hidden"]);
  const keys = resultOf(() => [key, Object.keys(new Keyed())]);
  if (isHandedOver) expect(await keys).toEqual(["outer", ["inner"]]);
  else await expect(keys).rejects.toMatchObject({ code: "ERR_DISPATCH_NOT_SENDABLE" });
});

test("a message is only text", async () => {
  const frozen = { n: 1 };
  for (const message of ["Plugin a is not extensible", "(1,2),".repeat(200_000), " x#1:2:3"]) {
    const fail = dispatch_sendable(() => {
      throw new TypeError(frozen.n && message);
    });
    expect(await dispatch_async_and_wait(pool, fail).catch((error) => error)).toMatchObject({
      name: "TypeError",
      message,
    });
  }
});

test("variables that are each made from the last do not multiply the analyser's work", async () => {
  const steps = Array.from(
    { length: 60 },
    (_, i) => `if (flag) { var v${i + 1} = v${i}; } else { var v${i + 1} = v${i}; }`,
  );
  const make = new Function("data", `return (flag) => { var v0 = data; ${steps.join(" ")} return v60[0]; }`);
  expect(await resultOf(make([7]))).toBe(7);
});

test("a long chain of helpers travels", async () => {
  const helpers = Array.from({ length: 2000 }, (_, i) => `const f${i + 1} = () => f${i}() + 1;`);
  expect(await resultOf(new Function(`const f0 = () => 0; ${helpers.join("\n")} return () => f2000();`)())).toBe(2000);
});

test("a returned stream is moved", async () => {
  const stream = await dispatch_async_and_wait(
    pool,
    dispatch_sendable(() => ({ body: new Blob(["moved"]).stream() })),
  );
  expect(await new Response(stream.body).text()).toBe("moved");
});

/** A CommonJS module as Turbopack hands it to an ES module. */
function dressed(exports) {
  const namespace = Object.defineProperty({ default: exports }, "__esModule", { value: true });
  for (const key of Object.keys(exports))
    Object.defineProperty(namespace, key, { get: () => exports[key], enumerable: true });
  return namespace;
}

test.skipIf(isHandedOver)(
  "a module of Node's that a bundler has dressed as a namespace is each thread's own",
  async () => {
    const path = dressed(process.getBuiltinModule("node:path"));
    const threads = dressed(process.getBuiltinModule("node:worker_threads"));
    const sendable = dispatch_sendable(() => [path.win32.resolve("C:\\a", "b"), threads.threadId]);
    const [resolved, threadId] = await dispatch_async_and_wait(pool, sendable);
    expect(resolved).toBe("C:\\a\\b");
    expect(threadId).toBeGreaterThan(threads.threadId);
  },
);

test("the word this in a comment does not make a module's function need the rest of the module", async () => {
  const answer = new Function("/* not this */ return 42");
  let reads = 0;
  const watched = Object.defineProperty({ __esModule: true, answer }, "other", {
    enumerable: true,
    get: () => ++reads,
  });
  expect(await resultOf(() => watched.answer())).toBe(42);
  expect(reads).toBe(0);
});
