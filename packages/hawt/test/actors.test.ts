import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { threadId } from "node:worker_threads";
import {
  configure,
  createActor,
  createQueue,
  getCurrentQueue,
  getGlobalQueue,
  getMainQueue,
  getThreadQueues,
  homeTask,
  importTask,
  shared,
  task,
  transfer,
} from "@gcdjs/hawt";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { errorsOf, failure, gate, runProgram } from "./support.ts";

configure({ threads: 3 });

class Counter {
  #count = 0;
  name = "counter";
  add(amount) {
    return (this.#count += amount);
  }
  async addSlowly(amount) {
    const before = this.#count;
    await new Promise((resolve) => setImmediate(resolve));
    return (this.#count = before + amount);
  }
  thread() {
    return threadId;
  }
  fail(message) {
    throw Object.assign(new RangeError(message), { count: this.#count });
  }
  /** Passes the call along the actors, and the last one adds. */
  async relay([next, ...rest], amount) {
    return next ? await next.relay(rest, amount) : this.add(amount);
  }
  await(block) {
    return getGlobalQueue().sync(block);
  }
}

const counter = (label?) => createActor(() => new Counter(), { label });

describe("calls", () => {
  test("run on one pool thread, one at a time and in order, also across await", async () => {
    using actor = counter();
    const sums = Array.from({ length: 300 }, (_, index) => (index % 3 ? actor.add(1) : actor.addSlowly(1)));
    expect(await Promise.all(sums)).toEqual(sums.map((_, index) => index + 1));
    const threads = new Set(await Promise.all(sums.map(() => actor.thread())));
    expect([threads.size, threads.has(threadId)]).toEqual([1, false]);
  });

  test("reject with what a method throws, and the actor goes on", async () => {
    using actor = counter();
    await actor.add(2);
    const error = await actor.fail("too far").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({ message: "too far", count: 2, stack: expect.stringContaining("actors.test.ts") });
    expect(await actor.add(1)).toBe(3);
  });

  test("copy their arguments at once, and keep the classes of instances", async () => {
    class Point {
      #x;
      constructor(x) {
        this.#x = x;
      }
      plus(other) {
        return new Point(this.#x + other.#x);
      }
      get x() {
        return this.#x;
      }
    }
    using actor = createActor(() => ({
      echo: (...values) => values,
      shift: (point) => [point instanceof Point, new Point(1).plus(point)],
    }));
    const list = [1];
    const echoed = actor.echo(list, undefined, 2n);
    list.push(2);
    expect(await echoed).toEqual([[1], undefined, 2n]);
    const [isPoint, shifted] = await actor.shift(new Point(2));
    expect([isPoint, shifted instanceof Point, shifted.x]).toEqual([true, true, 3]);
  });

  test("give the proxy where a method gives its own object", async () => {
    using cache = createActor(() => new Map());
    expect(await cache.set("a", 1)).toBe(cache);
    expect(await cache.get("a")).toBe(1);
  });

  test("move a result that is marked with transfer", async () => {
    using actor = createActor(() => {
      const bytes = new Uint8Array(8);
      return { take: () => transfer(bytes), left: () => bytes.length };
    });
    expect([await actor.take(), await actor.left()]).toEqual([new Uint8Array(8), 0]);
  });

  test("reject what is not a method, and what cannot travel", async () => {
    using actor = counter("stock");
    await expect(actor.missing()).rejects.toEqual(failure("INVALID_ARGUMENT", /missing of actor "stock" does not/));
    await expect(actor.name()).rejects.toEqual(failure("INVALID_ARGUMENT", /name .* is not a method/));
    await expect(actor.add(() => 1)).rejects.toEqual(failure("NOT_SENDABLE"));
    expect(() => (actor.size = 1)).toThrow(failure("READ_ONLY", /size cannot be assigned/));
    expect(await actor.add(1)).toBe(1);
  });

  test("name a captured variable that a method changes", async () => {
    const settings = { level: 1 };
    using actor = createActor(() => ({ raise: () => settings.level++, raiseLater: async () => settings.level++ }));
    await expect(actor.raise()).rejects.toEqual(failure("READ_ONLY", /settings/));
    await expect(actor.raiseLater()).rejects.toEqual(failure("READ_ONLY", /settings/));
  });

  test("take a turn on the target, and are on a queue that has the label", async () => {
    const target = createQueue();
    using actor = createActor(() => ({ where: () => [getCurrentQueue().getLabel(), target.isExecuting()] }), {
      label: "index",
      target,
    });
    target.suspend();
    let answer;
    const answered = actor.where().then((value) => (answer = value));
    await Promise.all(getThreadQueues().map((queue) => queue.future(task(() => 0))));
    expect(answer).toBe(undefined);
    target.resume();
    expect(await answered).toEqual(["index", true]);
  });
});

describe("the factory", () => {
  test("may be async, or a module's export", async () => {
    using lazy = createActor(async () => {
      let count = await Promise.resolve(40);
      return { next: () => ++count };
    });
    expect(await Promise.all([lazy.next(), lazy.next()])).toEqual([41, 42]);
    using imported = createActor(importTask("data:text/javascript,await 0; export default () => new Set([7])"));
    expect(await imported.has(7)).toBe(true);
  });

  test("rejects every call if it fails, or else the disposal", async () => {
    const broken = () =>
      createActor(() => {
        throw new TypeError("no index");
      });
    const called = broken();
    await expect(called.search()).rejects.toThrow(new TypeError("no index"));
    await expect(called.search()).rejects.toThrow(new TypeError("no index"));
    await called[Symbol.asyncDispose]();
    await expect(broken()[Symbol.asyncDispose]()).rejects.toThrow("no index");
    await expect(createActor(() => 1).add()).rejects.toEqual(failure("INVALID_ARGUMENT", /factory's result/));
  });

  test("and the options are checked", () => {
    const invalid = (pattern) => failure("INVALID_ARGUMENT", pattern);
    expect(() => createActor(new Counter())).toThrow(invalid(/factory must be a function/));
    expect(() => createActor(Counter)).toThrow(invalid(/\(\) => new Counter\(\)/));
    expect(() => createActor(() => ({}), { lable: "" })).toThrow(invalid(/label or target/));
    expect(() => createActor(() => ({}), { label: 1 })).toThrow(invalid(/options.label/));
    expect(() => createActor(() => ({}), { target: {} })).toThrow(invalid(/options.target/));
    expect(() => createActor(() => ({}), { target: getMainQueue() })).toThrow(invalid(/one thread/));
  });
});

describe("the proxy", () => {
  test("is captured by tasks, and passed to and from actors, as itself", async () => {
    using actor = counter();
    using registry = createActor(() => new Map());
    const work = task(async () => {
      for (let step = 0; step < 50; step++) await actor.addSlowly(1);
    });
    await Promise.all(Array.from({ length: 6 }, () => getGlobalQueue().future(work)));
    await registry.set("counter", actor);
    expect(await registry.get("counter")).toBe(actor);
    using client = createActor(() => ({ total: () => actor.add(0) }));
    expect(await client.total()).toBe(300);
  });

  test("can come from a task or from another actor", async () => {
    using parent = createActor(() => ({ spawn: () => createActor(() => new Counter()) }));
    using child = await parent.spawn();
    using other = await getGlobalQueue().future(task(() => createActor(() => new Counter())));
    expect([await child.add(1), await other.relay([child], 2)]).toEqual([1, 3]);
  });

  test("can be awaited, printed and serialised without a call", async () => {
    using actor = counter("stock");
    expect(await actor).toBe(actor);
    expect(inspect(counter())).toBe('[actor "Counter"]');
    expect([inspect(actor), JSON.stringify(actor), String(actor)]).toEqual([
      '[actor "stock"]',
      "{}",
      "[object Object]",
    ]);
  });

  test("has the types of the methods", () => {
    const file = fileURLToPath(new URL("fixtures/actor-types.ts", import.meta.url));
    const { config } = ts.readConfigFile(
      fileURLToPath(new URL("../../../tsconfig.base.json", import.meta.url)),
      ts.sys.readFile,
    );
    const program = ts.createProgram([file], ts.convertCompilerOptionsFromJson(config.compilerOptions, ".").options);
    const problems = program.getSemanticDiagnostics(program.getSourceFile(file));
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });
});

describe("cycles", () => {
  test.each([1, 2, 5])("of %i actors are deadlock errors, and the actors go on", async (length) => {
    const ring = Array.from({ length }, (_, index) => counter(`ring ${index}`));
    await expect(ring[0].relay([...ring.slice(1), ring[0]], 1)).rejects.toEqual(failure("DEADLOCK", /ring 0/));
    expect(await ring[0].relay(ring.slice(1), 1)).toBe(1);
    for (const actor of ring) await actor[Symbol.asyncDispose]();
  });

  test("are found where factories name their own proxy, or each other's", async () => {
    const ping = createActor(() => ({ own: () => ping.value(), other: () => pong.value(), value: () => "ping" }));
    const pong = createActor(() => ({ other: () => ping.value(), value: () => "pong" }));
    expect([await ping.other(), await pong.other()]).toEqual(["pong", "ping"]);
    await expect(ping.own()).rejects.toEqual(failure("DEADLOCK"));
  });

  test("that two callers begin from opposite ends fail one call", async () => {
    const [entered, bothEntered] = [[], gate()];
    const meet = homeTask(() => (entered.push(0) === 2 && bothEntered.open(), bothEntered.opened));
    const create = () =>
      createActor(() => ({
        async call(other) {
          await getGlobalQueue().sync(meet);
          return await other.value();
        },
        value: () => "done",
      }));
    const [left, right] = [create(), create()];
    const outcomes = [left.call(right), right.call(left)].map((call) => call.catch(({ code }) => code));
    expect((await Promise.all(outcomes)).sort()).toEqual(["ERR_DISPATCH_DEADLOCK", "done"]);
  });

  test("through the main thread are too", async () => {
    using actor = counter();
    await expect(actor.await(homeTask(() => actor.add(1)))).rejects.toEqual(failure("DEADLOCK"));
  });

  test("are broken by a call from a task of its own", async () => {
    const { open, opened } = gate();
    const report = homeTask(open);
    using actor = createActor(() => ({
      countDown(self, count) {
        if (count === 0) getGlobalQueue().execute(report, "done");
        else getGlobalQueue().execute(() => self.countDown(self, count - 1));
      },
    }));
    await actor.countDown(actor, 10);
    expect(await opened).toBe("done");
  });
});

test("an actor that awaits holds up no other actor of its thread", async () => {
  using waiting = counter();
  const others = Array.from({ length: 12 }, () => counter());
  const thread = await waiting.thread();
  const [entered, released] = [gate(), gate()];
  const waited = waiting.await(homeTask(() => (entered.open(), released.opened)));
  await entered.opened;
  expect(await Promise.all(others.map((actor) => actor.thread()))).toContain(thread);
  released.open(5);
  expect(await waited).toBe(5);
});

describe("disposal", () => {
  test("comes after earlier calls, disposes of the object once, and refuses later calls on every thread", async () => {
    const disposals = shared(Int32Array, 1);
    const actor = createActor(
      () => ({
        read: async () => disposals[0],
        async [Symbol.asyncDispose]() {
          await Promise.resolve();
          disposals[0]++;
        },
      }),
      { label: "file" },
    );
    const before = actor.read();
    actor[Symbol.dispose]();
    const ended = failure("INVALID_STATE", /read: actor "file" has been disposed of/);
    await expect(actor.read()).rejects.toEqual(ended);
    await expect(getGlobalQueue().sync(task(() => actor.read()))).rejects.toEqual(ended);
    await actor[Symbol.asyncDispose]();
    expect([await before, disposals[0]]).toEqual([0, 1]);
  });

  test("reports its failure to whoever awaits it, or else to the target's handler", async () => {
    const target = createQueue();
    const errors = errorsOf(target);
    const stuck = () => ({
      [Symbol.dispose]() {
        throw new Error("stuck");
      },
    });
    await expect(createActor(stuck)[Symbol.asyncDispose]()).rejects.toThrow("stuck");
    createActor(stuck, { target })[Symbol.dispose]();
    expect(await errors.until(1)).toEqual([new Error("stuck")]);
  });
});

describe("in a process of its own", () => {
  const run = (text, threads) =>
    runProgram(`import { threadId } from "node:worker_threads";\n${text}`, { DISPATCH_THREADS: String(threads) });

  test("actors spread evenly, fill the place of one that has ended, and keep no process alive", () => {
    const program = `
      const create = () => hawt.createActor(() => ({ thread: () => threadId }));
      const actors = Array.from({ length: 300 }, create);
      const threads = await Promise.all(actors.map((actor) => actor.thread()));
      const counts = [...new Set(threads)].map((id) => threads.filter((each) => each === id).length);
      await actors[1][Symbol.asyncDispose]();
      console.log(counts.join(), (await create().thread()) === threads[1]);`;
    expect(run(program, 3)).toEqual({ status: 0, stdout: "100,100,100 true", stderr: "" });
  });

  test("the death of a thread rejects its actors' calls with that cause, and harms no others", () => {
    const program = `
      const create = () => hawt.createActor(() => ({ ping: () => "pong", exit: (code) => process.exit(code) }));
      const outcome = (call) => call.catch((error) => error.code + " " + error.message.match(/exit\\((\\d)/)[1]);
      const [first, elsewhere, neighbour] = [create(), create(), create()];
      await neighbour.ping();
      const results = await Promise.all([first.exit(3), first.ping()].map(outcome));
      const successor = create();
      results.push(await successor.ping(), await outcome(successor.exit(4)));
      for (const actor of [first, neighbour, successor, elsewhere]) results.push(await outcome(actor.ping()));
      results.push(await hawt.getGlobalQueue().future(hawt.task(() => outcome(first.ping()))));
      await first[Symbol.asyncDispose]();
      console.log(results.join().replaceAll("ERR_DISPATCH_THREAD_DIED", "died"));`;
    const stdout = "died 3,died 3,pong,died 4,died 3,died 3,died 4,pong,died 3";
    expect(run(program, 2)).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("an object lasts as long as a proxy does, and no longer", () => {
    const program = `
      const create = (name) => hawt.createActor(() => {
        const object = { ping: () => name };
        globalThis[name] = new WeakRef(object);
        return object;
      });
      const kept = create("kept");
      await create("dropped").ping();
      const collect = hawt.task(async () => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        gc();
        return globalThis["dropped"].deref() === undefined;
      });
      do gc();
      while (!(await hawt.getGlobalQueue().future(collect)));
      console.log(await kept.ping());`;
    expect(run(program, 1)).toEqual({ status: 0, stdout: "kept", stderr: "" });
  });
});
