// Compiled against the built declarations by types.test.ts, and never run.
import { dispatch_async, dispatch_queue_create, type dispatch_source_t } from "@gcdjs/c-api";
import * as x from "@gcdjs/xdispatch";
import { expectTypeOf } from "vitest";

const queue = new x.Queue("typed", { width: 2 });
const double = x.$((n: number) => 2 * n);

class Answer extends x.Operation<number> {
  run() {
    return 42;
  }
}

class Row extends x.IterationOperation {
  run(index: number) {
    return index;
  }
}

expectTypeOf(double).toEqualTypeOf<(n: number) => number>();
expectTypeOf(x.$(new Answer())).toEqualTypeOf<() => number>();
expectTypeOf(x.block((text: string) => text.length)).toEqualTypeOf<(text: string) => number>();
expectTypeOf(x.shared(Float64Array, 4)).toExtend<Float64Array>();

expectTypeOf(queue.sync(async () => "text")).toEqualTypeOf<Promise<string>>();
expectTypeOf(queue.sync(new Answer())).toEqualTypeOf<Promise<number>>();
expectTypeOf(queue.barrierSync(double, 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(queue.asyncAndWait(double, 1, { timeout: x.NSEC_PER_SEC })).toEqualTypeOf<Promise<number>>();
queue.async((text) => expectTypeOf(text).toBeString(), "text");
queue.apply(
  x.$((index) => expectTypeOf(index).toBeNumber()),
  4,
);
queue.apply(new Row(), 4);
queue.after(new Answer(), new Date());
queue.errorHandler((_error, from) => expectTypeOf(from).toEqualTypeOf<x.Queue>());
dispatch_async(new x.Queue(dispatch_queue_create("flat")).native(), () => 1);

// @ts-expect-error -- the function needs an argument
queue.async(double);
// @ts-expect-error -- of the right type
void queue.sync(double, "1");
// @ts-expect-error -- a bare number is no deadline
queue.after(() => 1, 1000);
// @ts-expect-error -- an object with a run method is no operation
queue.async({ run: () => 1 });
// @ts-expect-error -- the body of a loop is no block
queue.async(new Row());
// @ts-expect-error -- a group is no queue
queue.targetQueue(new x.Group());
// @ts-expect-error -- priorities have names
x.globalQueue(2);

expectTypeOf(new x.Group().wait()).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(new x.Once().run(async () => 1)).toEqualTypeOf<Promise<void>>();
expectTypeOf(x.synchronize("key", async () => 1)).toEqualTypeOf<Promise<number>>();
expectTypeOf(x.synchronize(new x.Semaphore(), new Answer())).toEqualTypeOf<Promise<number>>();
expectTypeOf(x.synchronized(() => "text")).toEqualTypeOf<Promise<string>>();
expectTypeOf(x.synchronizeBlocking(new x.SyncLock(), () => 1)).toBeNumber();
expectTypeOf(new x.SyncLock().lock()).resolves.toExtend<Disposable>();

export class Account {
  @x.synchronized
  async deposit(amount: number) {
    return amount;
  }

  @x.synchronized("accounts")
  async close() {}

  // @ts-expect-error -- a method that waits for a lock must give a promise
  @x.synchronized
  balance() {
    return 0;
  }
}

expectTypeOf(new Account().deposit).toEqualTypeOf<(amount: number) => Promise<number>>();

class Lines extends x.SourceType<string> {
  protected override onResume() {
    this.ready("line");
    // @ts-expect-error -- its data is a string
    this.ready(1);
  }
}

// @ts-expect-error -- only the type itself reports events
new Lines().ready("line");
// @ts-expect-error -- no such event
new x.FileSource("log", ["change"]);

expectTypeOf(new x.Source(new Lines()).native()).toEqualTypeOf<dispatch_source_t | null>();
expectTypeOf(new x.Source(new x.ReadSource(0), queue).targetQueue()).toEqualTypeOf<x.Queue>();
expectTypeOf(x.Source.data()).toBeUnknown();
expectTypeOf(x.Source.data<x.FileEvent[]>()).toEqualTypeOf<x.FileEvent[]>();
expectTypeOf(x.Source.data(String)).toEqualTypeOf<string>();
expectTypeOf(x.Source.data(BigInt)).toEqualTypeOf<bigint>();
expectTypeOf(x.Timer.data(x.Timer)).toEqualTypeOf<x.Timer>();
expectTypeOf(x.Timer.current()).toEqualTypeOf<x.Timer | null>();
expectTypeOf(x.Timer.singleShot(new Date(), queue, () => 1).native()).toEqualTypeOf<dispatch_source_t>();
expectTypeOf<x.Queue | x.Group | x.Semaphore | x.Source | x.Timer>().toExtend<Disposable>();
expectTypeOf(x.$(<Value>(value: Value) => value)("text" as string)).toBeString();
// @ts-expect-error -- only work can be sent
x.$({});

const rows = [{ id: 1, name: "one" }];
expectTypeOf(
  queue.map(
    rows,
    x.$((row) => row.id),
  ),
).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(
  queue.map(
    new Float64Array(1),
    x.$(async (n, i) => n.toFixed(i)),
  ),
).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(queue.map(new Set(rows), (row) => row.name, { onProgress: (done, total) => done / total })).toEqualTypeOf<
  Promise<string[]>
>();
expectTypeOf(
  queue.reduce(
    rows,
    x.$((row) => row.id),
    x.$((a, b) => a + b),
    0,
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  queue.reduce(
    rows,
    x.$(async (row) => [row.name]),
    x.$((a, b) => a.concat(b)),
    [],
  ),
).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(
  queue.reduce(
    rows,
    x.$((row) => row.id > 0),
    (a, b) => a && b,
    true,
  ),
).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(
  queue.reduce(
    rows,
    x.$((row) => new Map([[row.name, row.id]])),
    x.$((a, b) => new Map([...a, ...b])),
    new Map(),
  ),
).toEqualTypeOf<Promise<Map<string, number>>>();
const ids = queue.stream(
  rows,
  x.$((row) => row.id),
);
expectTypeOf(
  queue.stream(
    ids,
    x.$(async (id) => id.toFixed()),
  ),
).toEqualTypeOf<AsyncIterableIterator<string>>();
expectTypeOf(
  queue.generate(
    x.$(function* (count) {
      yield count.toFixed();
    }),
    5,
  ),
).toEqualTypeOf<AsyncIterableIterator<string>>();
expectTypeOf(
  queue.generate(
    x.$(async function* () {
      yield Math.random();
    }),
  ),
).toEqualTypeOf<AsyncIterableIterator<number>>();
// @ts-expect-error the items are no strings
void queue.map(rows, (text: string) => text);
// @ts-expect-error the initial value is no result
void queue.reduce([1], Math.abs, Math.max, "");
