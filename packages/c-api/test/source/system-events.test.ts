import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { constants } from "node:os";
import { pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

const { expectSilence, printed, run, watch } = os;

describe("SIGNAL", () => {
  test("counts deliveries, tells every source, and listens only while one is active", async () => {
    needsLinux("signals");
    const { source } = os.create("SIGNAL", "SIGUSR2");
    expect([gcd.dispatch_source_get_handle(source), process.listenerCount("SIGUSR2")]).toEqual([12, 0]);
    const [eager, suspended] = [1, 2].map(() => watch("SIGNAL", constants.signals.SIGUSR2));
    gcd.dispatch_suspend(suspended.source);
    for (let sent = 0; sent < 3; sent++) {
      process.kill(process.pid, "SIGUSR2");
      expect(await eager.next()).toBe(1);
    }
    gcd.dispatch_resume(suspended.source);
    expect(await suspended.next()).toBe(3);
    for (const each of [eager, suspended]) gcd.dispatch_source_cancel(each.source);
    expect(process.listenerCount("SIGUSR2")).toBe(0);
  });

  test.each([
    ["the default action", "SIGTERM", "", printed("caught", "SIGTERM")],
    ["Node's ignoring of it", "SIGPIPE", "", printed("caught")],
    ["the program's listener", "SIGHUP", `process.on("SIGHUP", () => console.log("own"))`, printed("own\ncaught\nown")],
  ])("keeps the process alive, and cancelling restores %s", (_, signal, before, expected) => {
    needsLinux("signals");
    const result = run(`${before};
      start("SIGNAL", "${signal}", 0, (source) => {
        console.log("caught");
        dispatch_source_cancel(source);
        process.kill(process.pid, "${signal}");
        setTimeout(() => {}, 50);
      });
      setTimeout(() => process.kill(process.pid, "${signal}"), 20).unref();`);
    expect(result).toEqual(expected);
  });

  test("cancelling leaves SIGCHLD to Node, which has come to need it meanwhile", () => {
    needsLinux("cat");
    const result = run(`
      const source = start("SIGNAL", "SIGCHLD", 0, () => {});
      const child = (await import("node:child_process")).spawn("cat");
      dispatch_source_cancel(source);
      child.on("exit", (status) => console.log("exited", status)).stdin.end();`);
    expect(result).toEqual(printed("exited 0"));
  });

  test("is refused where Node would never deliver one", () => {
    const worker = `try { require("@gcdjs/c-api").dispatch_source_create("DISPATCH_SOURCE_TYPE_SIGNAL", 1); }
      catch (error) { console.log(error.code); }`;
    const result = run(
      `new (await import("node:worker_threads")).Worker(\`${worker}\`, { eval: true, execArgv: [] });`,
    );
    expect(result).toEqual(printed("ERR_DISPATCH_UNSUPPORTED"));
  });
});

describe("PROC", () => {
  test("reports an exit, and that of a pid which is gone already", async () => {
    needsLinux("cat");
    const child = spawn("cat");
    const exit = watch("PROC", child.pid, gcd.DISPATCH_PROC_EXIT | 0);
    await expectSilence(exit);
    child.stdin.end();
    expect(await Promise.all([exit.next(), once(child, "exit")])).toEqual([gcd.DISPATCH_PROC_EXIT, [0, null]]);
    expect(gcd.dispatch_source_get_mask(exit.source)).toBe(gcd.DISPATCH_PROC_EXIT);
    expect(await watch("PROC", child.pid, gcd.DISPATCH_PROC_EXIT).next()).toBe(gcd.DISPATCH_PROC_EXIT);
  });

  test("keeps the process alive until the exit of one that is not its child, and no longer", () => {
    needsLinux("a shell");
    const result = run(`
      const pid = Number((await import("node:child_process")).execSync("sleep 0.3 >/dev/null 2>&1 & echo $!"));
      start("PROC", pid, DISPATCH_PROC_EXIT, () => console.log("exited"));`);
    expect(result).toEqual(printed("exited"));
  });
});

describe("VNODE", () => {
  const { DISPATCH_VNODE_ATTRIB: ATTRIB, DISPATCH_VNODE_EXTEND: EXTEND, DISPATCH_VNODE_RENAME: RENAME } = gcd;

  test("reports the OR of the flags that were asked for", async () => {
    needsLinux("a watch on a descriptor");
    const { fd, path } = os.scratchFile("abc");
    const file = watch("VNODE", fd, EXTEND | RENAME);
    fs.chmodSync(path, 0o600);
    fs.writeSync(fd, "A", 0);
    await expectSilence(file);
    gcd.dispatch_suspend(file.source);
    fs.renameSync(path, `${path}2`);
    await os.turns();
    fs.appendFileSync(`${path}2`, "d");
    await os.turns();
    gcd.dispatch_resume(file.source);
    expect(await file.next()).toBe(EXTEND | RENAME);
  });

  test("a FileHandle follows the file, and a path or a URL the name", async () => {
    needsLinux("a watch on a descriptor");
    const { path } = os.scratchFile();
    const handle = await fs.promises.open(path);
    onTestFinished(() => handle.close());
    const [open, ...named] = [handle, path, pathToFileURL(path)].map((it) => watch("VNODE", it, EXTEND | ATTRIB));
    expect(named.map(({ source }) => gcd.dispatch_source_get_handle(source))).toEqual([path, path]);
    fs.renameSync(path, `${path}.1`);
    fs.writeFileSync(path, "new");
    expect(await Promise.all(named.map(({ next }) => next()))).toEqual([EXTEND, EXTEND]);
    await handle.chmod(0o400);
    expect(await open.next()).toBe(ATTRIB);
  });
});

describe("ports", () => {
  const receive = (_, source) => gcd.dispatch_source_receive_message(source).message;

  test("MACH_RECV fires while a message is pending, and loses none, even to a close", async () => {
    const { port1, port2 } = new MessageChannel();
    const inbox = watch("MACH_RECV", port1, 0, receive);
    expect(gcd.dispatch_source_get_handle(inbox.source)).toBe(port1);
    await expectSilence(inbox);
    for (const message of ["a", undefined, { c: 1 }]) port2.postMessage(message);
    port2.close();
    expect([await inbox.next(), await inbox.next(), await inbox.next()]).toEqual(["a", undefined, { c: 1 }]);
    await expectSilence(inbox);
    expect(gcd.dispatch_source_receive_message(inbox.source)).toBeUndefined();
  });

  test("what is not received stays pending, also after cancellation", async () => {
    const { port1, port2 } = new MessageChannel();
    const inbox = watch("MACH_RECV", port1, 0, os.thenSuspend);
    for (const message of [1, 2]) port2.postMessage(message);
    await inbox.next();
    gcd.dispatch_resume(inbox.source);
    await inbox.next();
    gcd.dispatch_source_cancel(inbox.source);
    expect([receive(0, inbox.source), receiveMessageOnPort(port1).message]).toEqual([1, 2]);
    expect([port1.listenerCount("message"), port1.listenerCount("close"), port1.hasRef()]).toEqual([0, 0, false]);
  });

  test("a sendable handler receives each message once, in order", async () => {
    const { port1, port2 } = new MessageChannel();
    const { source, queue } = os.create("MACH_RECV", port1);
    const { block, values } = os.mailbox();
    const forward = gcd.dispatch_sendable(() => {
      for (let next; (next = gcd.dispatch_source_receive_message(source));)
        gcd.dispatch_async_f(queue, next.message, block);
    });
    gcd.dispatch_source_set_event_handler(source, forward);
    gcd.dispatch_activate(source);
    const messages = Array.from({ length: 50 }, (_, index) => ({ index }));
    for (const message of messages) port2.postMessage(message);
    await vi.waitUntil(() => values.length >= 50, 30_000);
    expect(values).toEqual(messages);
  });

  test("a port may be closed or transferred under its source", () => {
    const result = run(`
      for (const end of [(port) => port.close(), (port) => structuredClone(port, { transfer: [port] })]) {
        const { port1, port2 } = new MessageChannel();
        const source = start("MACH_RECV", port1, 0, () => (dispatch_source_receive_message(source), end(port1)));
        port1.on("close", () => console.log(dispatch_source_receive_message(source)));
        port2.postMessage("last");
      }`);
    expect(result).toEqual(printed("undefined\nundefined"));
  });

  test("MACH_SEND reports the other end's going, before or after the source was made", async () => {
    const { port1, port2 } = new MessageChannel();
    const death = watch("MACH_SEND", port1, gcd.DISPATCH_MACH_SEND_DEAD);
    await expectSilence(death);
    port2.close();
    expect(await death.next()).toBe(gcd.DISPATCH_MACH_SEND_DEAD);
    expect(await watch("MACH_SEND", port1, gcd.DISPATCH_MACH_SEND_DEAD).next()).toBe(gcd.DISPATCH_MACH_SEND_DEAD);
  });

  test("they keep the process alive until the channel is closed", () => {
    const result = run(`
      const { port1, port2 } = new MessageChannel();
      start("MACH_RECV", port1, 0, (source) => (console.log(dispatch_source_receive_message(source).message), port2.close()));
      start("MACH_SEND", port1, DISPATCH_MACH_SEND_DEAD, () => console.log("dead"));
      setTimeout(() => port2.postMessage("hello"), 20).unref();`);
    expect(result).toEqual(printed("hello\ndead"));
  });
});

test("MEMORYPRESSURE reports the changes that were asked for, from the state at the start", async () => {
  const system = process.getBuiltinModule("node:os");
  const free = vi.spyOn(system, "freemem");
  onTestFinished(() => free.mockRestore());
  const leave = (share) => free.mockReturnValue(share * system.totalmem());
  leave(0.1);
  const [all, critical] = [7, gcd.DISPATCH_MEMORYPRESSURE_CRITICAL].map((mask) => watch("MEMORYPRESSURE", 0, mask));
  expect(await all.next()).toBe(gcd.DISPATCH_MEMORYPRESSURE_WARN);
  leave(0.01);
  expect(await Promise.all([all.next(), critical.next()])).toEqual([4, 4]);
  leave(0.9);
  expect(await all.next()).toBe(gcd.DISPATCH_MEMORYPRESSURE_NORMAL);
  await expectSilence(critical);
});

test("no type of source leaves a descriptor behind", async () => {
  const [{ reader }, { fd, path }] = [os.pipe(), os.scratchFile()];
  const before = os.openDescriptors();
  const made = [
    watch("READ", reader),
    watch("VNODE", fd, 1),
    watch("VNODE", path, 1),
    watch("PROC", process.pid, 2 ** 31),
  ];
  expect(os.openDescriptors()).toBeGreaterThan(before);
  for (const { source } of made) gcd.dispatch_source_cancel(source);
  expect(os.openDescriptors()).toBe(before);
});

test("when descriptors run out, a source works or is cancelled with the cause, and leaves none behind", () => {
  needsLinux("/proc");
  const program = `
    const path = ${JSON.stringify(os.scratchFile().path)};
    const outcomes = new Set();
    process.on("uncaughtException", (error) => outcomes.add(error.code + " " + /EMFILE/.test(error.message)));
    const count = () => fs.readdirSync("/proc/self/fd").length;
    const fd = fs.openSync(path);
    async function attempt(spare, ...args) {
      const hogs = [];
      try { while (spare < Infinity) hogs.push(fs.openSync(path)); } catch {}
      for (const hog of hogs.splice(0, spare)) fs.closeSync(hog);
      const source = start(...args, () => {});
      outcomes.add(args[0] + (dispatch_source_testcancel(source) ? " cancelled" : " active"));
      dispatch_source_cancel(source);
      for (const hog of hogs) fs.closeSync(hog);
      await new Promise(setImmediate);
    }
    await attempt(Infinity, "READ", fd, 0);
    const before = count();
    for (let spare = 0; spare < 6; spare++) {
      for (const args of [["READ", fd, 0], ["VNODE", path, 2], ["PROC", process.pid, 2 ** 31]]) await attempt(spare, ...args);
    }
    console.log([...outcomes].sort().join(), count() - before);`;
  const outcomes =
    "ERR_DISPATCH_INVALID_STATE true,PROC active,READ active,READ cancelled,VNODE active,VNODE cancelled";
  expect(run(program, [], 128)).toEqual(printed(`${outcomes} 0`));
});
