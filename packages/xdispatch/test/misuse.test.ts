import * as flat from "@gcdjs/c-api";
import * as x from "@gcdjs/xdispatch";
import { expect, test } from "vitest";

const noop = () => undefined;
const queue = new x.Queue("misused");
class Silent extends x.SourceType {}
const source = () => new x.Source(new Silent());
const timer = () => new x.Timer(1);
const plainArray = new Uint8Array(1);

function ownedType() {
  const type = new Silent();
  new x.Source(type);
  return type;
}

const THROWING = [
  ["new Queue", "INVALID_ARGUMENT", () => new x.Queue(5)],
  ["new Queue", "INVALID_ARGUMENT", () => new x.Queue("q", { widht: 2 })],
  ["new Queue", "INVALID_ARGUMENT", () => new x.Queue("q", { width: 0 })],
  ["new Queue", "INVALID_ARGUMENT", () => new x.Queue("q", new x.Group())],
  ["Queue.async", "INVALID_ARGUMENT", () => queue.async(null)],
  ["Queue.async", "INVALID_ARGUMENT", () => queue.async({ run: noop })],
  ["Queue.async", "NOT_SENDABLE", () => queue.async(x.$(() => plainArray[0]++))],
  ["Queue.async", "NOT_SENDABLE", () => queue.async(x.$(noop), noop)],
  ["Queue.barrierAsync", "INVALID_ARGUMENT", () => queue.barrierAsync("work")],
  ["Queue.apply", "INVALID_ARGUMENT", () => queue.apply(3, noop)],
  ["Queue.apply", "INVALID_ARGUMENT", () => queue.apply(noop, -1)],
  ["Queue.after", "INVALID_ARGUMENT", () => queue.after(noop, 100)],
  ["Queue.after", "INVALID_ARGUMENT", () => queue.after(noop, new Date(NaN))],
  ["Queue.finalizer", "INVALID_ARGUMENT", () => queue.finalizer(noop, queue)],
  ["Queue.resume", "UNBALANCED", () => queue.resume()],
  ["Queue.targetQueue", "TARGET_CYCLE", () => queue.targetQueue(new x.Queue("child", queue))],
  ["Queue.width", "INVALID_ARGUMENT", () => queue.width(2)],
  ["Queue.errorHandler", "INVALID_ARGUMENT", () => queue.errorHandler(1)],
  ["globalQueue", "INVALID_ARGUMENT", () => x.globalQueue(2)],
  ["new Group", "INVALID_ARGUMENT", () => new x.Group(queue.native())],
  ["Group.async", "INVALID_ARGUMENT", () => new x.Group().async(queue, noop)],
  ["Group.notify", "INVALID_ARGUMENT", () => new x.Group().notify(noop, null)],
  ["Group.leave", "UNBALANCED", () => new x.Group().leave()],
  ["new Semaphore", "INVALID_ARGUMENT", () => new x.Semaphore(-1)],
  ["Semaphore.acquireBlocking", "INVALID_ARGUMENT", () => new x.Semaphore().acquireBlocking(5)],
  ["new Once", "INVALID_ARGUMENT", () => new x.Once(0)],
  ["Once.run", "INVALID_ARGUMENT", () => new x.Once().run()],
  ["Once.run", "DEADLOCK", (once = new x.Once()) => once.run(() => once.run(noop))],
  ["new SyncLock", "INVALID_ARGUMENT", () => new x.SyncLock({})],
  ["synchronizeBlocking", "INVALID_ARGUMENT", () => x.synchronizeBlocking(x.globalQueue().native(), noop)],
  ["synchronized", "INVALID_ARGUMENT", () => x.synchronized(1)],
  ["new Source", "INVALID_ARGUMENT", () => new x.Source(Silent)],
  ["new Source", "INVALID_ARGUMENT", () => new x.Source(new Silent(), "main")],
  ["new Source", "INVALID_STATE", () => new x.Source(ownedType())],
  ["SourceType.ready", "INVALID_STATE", () => new Silent().ready()],
  ["Source.handler", "INVALID_ARGUMENT", () => source().handler(null)],
  ["Source.cancelHandler", "INVALID_ARGUMENT", () => source().cancelHandler()],
  ["Source.targetQueue", "INVALID_ARGUMENT", () => source().targetQueue(undefined)],
  ["new NativeSource", "INVALID_ARGUMENT", () => new x.NativeSource(3)],
  ["new ReadSource", "INVALID_ARGUMENT", () => new x.ReadSource(-1)],
  ["new WriteSource", "INVALID_ARGUMENT", () => new x.WriteSource("stdout")],
  ["new SignalSource", "INVALID_ARGUMENT", () => new x.SignalSource("SIGKILL")],
  ["new ProcessSource", "INVALID_ARGUMENT", () => new x.ProcessSource({ pid: undefined })],
  ["new FileSource", "INVALID_ARGUMENT", () => new x.FileSource(import.meta.filename, ["change"])],
  ["new FileSource", "INVALID_ARGUMENT", () => new x.FileSource(`${import.meta.filename}.absent`)],
  ["new Timer", "INVALID_ARGUMENT", () => new x.Timer(-1)],
  ["new Timer", "INVALID_ARGUMENT", () => new x.Timer(1, queue, 100)],
  ["new Timer", "INVALID_ARGUMENT", () => new x.Timer(flat.dispatch_source_create(flat.DISPATCH_SOURCE_TYPE_DATA_OR))],
  ["Timer.handler", "INVALID_ARGUMENT", () => timer().handler(null)],
  ["Timer.interval", "INVALID_ARGUMENT", () => timer().interval("1s")],
  ["Timer.latency", "INVALID_ARGUMENT", () => timer().latency(NaN)],
  ["Timer.singleShot", "INVALID_ARGUMENT", () => x.Timer.singleShot(x.TIME_NOW, noop)],
  ["Timer.singleShot", "INVALID_ARGUMENT", () => x.Timer.singleShot(x.TIME_NOW, queue)],
  ["$", "INVALID_ARGUMENT", () => x.$(1)],
  ["$", "READ_ONLY", (count = 0) => x.$(() => count++)],
  ["shared", "INVALID_ARGUMENT", () => x.shared(Array, 1)],
  ["block", "INVALID_ARGUMENT", () => x.block(1)],
  ["asDelayedTime", "INVALID_ARGUMENT", () => x.asDelayedTime("1")],
  ["asDispatchTime", "INVALID_ARGUMENT", () => x.asDispatchTime(Date.now())],
  ["asDate", "INVALID_ARGUMENT", () => x.asDate(1)],
];

const REJECTING = [
  ["Queue.sync", "INVALID_ARGUMENT", () => queue.sync()],
  ["Queue.sync", "DEADLOCK", () => queue.sync(() => queue.sync(noop))],
  ["Queue.barrierSync", "INVALID_ARGUMENT", () => queue.barrierSync(1)],
  ["Queue.asyncAndWait", "INVALID_ARGUMENT", () => queue.asyncAndWait(noop, undefined, { timeout: 5 })],
  ["Queue.apply", "DEADLOCK", () => queue.sync(() => queue.apply(noop, 1))],
  ["Queue.applyAsync", "INVALID_ARGUMENT", () => queue.applyAsync(noop, 0.5)],
  ["Group.wait", "INVALID_ARGUMENT", () => new x.Group().wait(1000)],
  ["Semaphore.tryAcquire", "INVALID_ARGUMENT", () => new x.Semaphore().tryAcquire()],
  ["synchronize", "INVALID_ARGUMENT", () => x.synchronize(queue, noop)],
  ["synchronize", "INVALID_ARGUMENT", () => x.synchronize("key")],
];

function expectToName(member, code, error) {
  expect(error).toBeInstanceOf(x.DispatchError);
  expect([error.code, error.message.slice(0, member.length + 1).replace(/[: ]$/, "")]).toEqual([
    `ERR_DISPATCH_${code}`,
    member,
  ]);
  // A remedy is given in this package's terms. Only the type of a flat handle keeps its name.
  expect(error.message.replace(/dispatch_\w+_t\b/g, "")).not.toMatch(/\bdispatch_|\b_f\b/i);
}

test.each(THROWING)("%s throws %s (%#)", (member, code, misuse) => {
  let thrown;
  try {
    misuse();
  } catch (error) {
    thrown = error;
  }
  expectToName(member, code, thrown);
});

test.each(REJECTING)("%s rejects with %s (%#)", async (member, code, misuse) => {
  expectToName(member, code, await misuse().catch((error) => error));
});

test.each([
  ["Semaphore.acquire", "Semaphore.acquireBlocking", (semaphore) => semaphore.acquire()],
  ["Semaphore.tryAcquire", "Semaphore.acquireBlocking", (semaphore) => semaphore.tryAcquire(x.TIME_NOW)],
  ["SyncLock.lock", "synchronizeBlocking", () => new x.SyncLock().lock()],
  ["Group.wait", "Queue.applyAsync", () => new x.Group().wait()],
])("the body of a loop that drops the promise of %s is told to use %s", (member, remedy, wait) => {
  const semaphore = new x.Semaphore(9);
  const loop = (body) => () => x.globalQueue().apply(x.$(body), 2);
  expect(loop(() => void wait(semaphore))).toThrow(new RegExp(`called ${member} .* Use ${remedy}`));
  expect(loop(() => void wait(semaphore).then(noop))).not.toThrow();
});

test("so is a plain body that acquires and releases", () => {
  const semaphore = new x.Semaphore();
  expect(() => queue.apply(() => (semaphore.acquire(), semaphore.release()), 2)).toThrow("Semaphore.acquireBlocking");
});
