import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as flat from "@gcdjs/c-api";
import {
  $,
  FileSource,
  globalQueue,
  hasDescriptorSources,
  NativeSource,
  ProcessSource,
  Queue,
  ReadSource,
  Source,
  WriteSource,
} from "@gcdjs/xdispatch";
import { describe, expect, onTestFinished, test } from "vitest";
import { dispatchError, nextTurn, recorder, runProgram, settle } from "./helpers.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

function scratch(name) {
  const directory = mkdtempSync(join(tmpdir(), "gcdjs-xdispatch-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return join(directory, name);
}

function pipe() {
  needsLinux("FIFOs");
  const path = scratch("fifo");
  execFileSync("mkfifo", [path]);
  return { reader: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writer: openSync(path, "w") };
}

function read(fd, length) {
  const buffer = Buffer.alloc(length);
  return buffer.toString("utf8", 0, readSync(fd, buffer));
}

const adder = (queue?) => flat.dispatch_source_create(flat.DISPATCH_SOURCE_TYPE_DATA_ADD, 0, 0, queue);

describe("a flat source as a type", () => {
  test("keeps its coalescing, its target and its context", async () => {
    const queue = new Queue();
    const native = adder(queue.native());
    flat.dispatch_set_context(native, "mine");
    const type = new NativeSource(native);
    using source = new Source(type);
    const { record, until } = recorder();
    source.handler(() => record([Source.data(), flat.dispatch_source_get_data(source.nativeSource())]));
    for (const value of [1, 2, 3]) flat.dispatch_source_merge_data(native, value);
    source.resume();
    expect(await until(1)).toEqual([[6, 6]]);
    expect([source.equals(native), type.equals(native), source.targetQueue().equals(queue)]).not.toContain(false);
    expect(flat.dispatch_get_context(native)).toBe("mine");
  });

  test("shares its state with the flat API", () => {
    const native = adder();
    flat.dispatch_activate(native);
    const source = new Source(native);
    expect(source.isRunning()).toBe(true);
    source.suspend();
    flat.dispatch_resume(native);
    expect(new Source(native).isRunning()).toBe(true);
    source[Symbol.dispose]();
    expect(flat.dispatch_source_testcancel(native)).toBe(1);
  });

  class Words extends ReadSource {
    constructor(readonly fd) {
      super(fd);
    }
    async onSourceReady() {
      await nextTurn();
      for (const word of read(this.fd, Source.data()).match(/\w+/g) ?? []) this.ready(word);
    }
  }

  test.each([
    ["plain", (fn) => fn],
    ["sendable", $],
  ])("onSourceReady turns one event into many calls of a %s handler", async (_, mark) => {
    const { reader, writer } = pipe();
    const type = new Words(reader);
    using source = new Source(type);
    const { send, until } = recorder();
    source.handler(mark(() => send(Source.data())));
    source.cancelHandler(() => [reader, writer].forEach((fd) => closeSync(fd)));
    source.resume();
    writeSync(writer, "one two ");
    await until(2);
    writeSync(writer, "three");
    expect(await until(3)).toEqual(["one", "two", "three"]);
    expect(() => type.ready("x")).toThrow(dispatchError("INVALID_STATE", /^NativeSource\.ready: only onSourceReady/));
    await expect(globalQueue().sync($(() => source.handler(() => 1)))).rejects.toEqual(
      dispatchError("INVALID_STATE", /^Source\.handler: .*only the thread that made/),
    );
  });

  test("of those calls, a throw loses none and a cancel drops the rest", async () => {
    class Four extends NativeSource {
      onSourceReady() {
        for (const n of [1, 2, 3, 4]) this.ready(n);
      }
    }
    const queue = new Queue();
    const source = new Source(new Four(adder()), queue);
    const [calls, errors] = [recorder(), recorder()];
    queue.errorHandler(errors.record);
    source.handler(() => {
      calls.record(Source.data());
      if (Source.data() === 1) throw new Error("one");
      if (Source.data() === 3) source.cancel();
    });
    source.cancelHandler(() => calls.record("end"));
    source.resume();
    flat.dispatch_source_merge_data(source.native(), 1);
    expect([await calls.until(4), await errors.until(1)]).toEqual([[1, 2, 3, "end"], [new Error("one")]]);
  });
});

describe("the ready-made types", () => {
  test("ReadSource gives the bytes available, then 0, and the cancel handler closes", async () => {
    needsLinux("FIFOs");
    expect(hasDescriptorSources()).toBe(true);
    const { reader, writer } = pipe();
    const source = new Source(new ReadSource(reader));
    const { record, until } = recorder();
    source.handler(() => (Source.data() === 0 ? source.cancel() : record(read(reader, Source.data()))));
    source.cancelHandler(() => (closeSync(reader), record("closed")));
    source.resume();
    writeSync(writer, "hello");
    await until(1);
    closeSync(writer);
    expect(await until(2)).toEqual(["hello", "closed"]);
  });

  test("WriteSource gives the space", async () => {
    const { reader, writer } = pipe();
    const source = new Source(new WriteSource(writer));
    const { record, until } = recorder();
    source.handler(() => (record(Source.data()), source.cancel()));
    source.cancelHandler(() => record([reader, writer].map((fd) => closeSync(fd))));
    source.resume();
    expect((await until(2))[0]).toBeGreaterThanOrEqual(4096);
  });

  test("SignalSource counts deliveries", async () => {
    needsLinux("signals");
    const program = `const source = new x.Source(new x.SignalSource("SIGUSR2"));
      source.handler(() => (console.log(x.Source.data()), source.cancel()));
      source.resume();
      process.kill(process.pid, "SIGUSR2");`;
    expect(await runProgram(program)).toBe("1");
  });

  test("ProcessSource fires at the exit, with the pid", async () => {
    needsLinux("cat");
    const child = spawn("cat");
    await once(child, "spawn");
    using source = new Source(new ProcessSource(child));
    const { record, until, values } = recorder();
    source.handler(() => record(Source.data()));
    source.resume();
    await settle();
    expect(values).toEqual([]);
    child.stdin.end();
    expect(await until(1)).toEqual([child.pid]);
  });

  test("FileSource names the events that were asked for", async () => {
    const path = scratch("log");
    appendFileSync(path, "");
    using source = new Source(new FileSource(path, ["extend", "delete"]));
    const { record, until } = recorder();
    source.handler(() => record(Source.data()));
    source.resume();
    appendFileSync(path, "more");
    await until(1);
    rmSync(path);
    expect(await until(2)).toEqual([["extend"], ["delete"]]);
  });
});
