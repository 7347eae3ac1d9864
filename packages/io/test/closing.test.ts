import fs from "node:fs";
import {
  dispatch_get_context,
  dispatch_queue_create,
  dispatch_queue_get_label,
  DISPATCH_CURRENT_QUEUE_LABEL,
  dispatch_release,
  dispatch_retain,
  dispatch_set_context,
  dispatch_set_finalizer_f,
  dispatch_set_target_queue,
} from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { describe, expect, test } from "vitest";
import {
  bytesWaiting,
  E,
  fill,
  gate,
  global,
  isNonBlocking,
  isPortable,
  MiB,
  onDescriptor,
  onPath,
  pattern,
  pipe,
  positionOf,
  printed,
  read,
  readText,
  runProgram,
  scratchFile,
  size,
  socketPair,
  turns,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const STOP = io.DISPATCH_IO_STOP;

describe("a barrier", () => {
  test("waits for every channel of the descriptor, runs on the target, and holds later operations", async () => {
    const [near, far] = socketPair();
    const [one, other] = [onDescriptor(near).channel, onDescriptor(near).channel];
    dispatch_set_target_queue(one, dispatch_queue_create("target", null));
    const [entered, leave] = [gate(), gate()];
    let label;
    read(other, { length: 1 });
    io.dispatch_io_barrier(one, async () => {
      entered.open((label = dispatch_queue_get_label(DISPATCH_CURRENT_QUEUE_LABEL)));
      await leave.opened;
    });
    const later = write(other, "later");
    await turns();
    expect(label).toBeUndefined();
    fs.writeSync(far, "x");
    expect(await entered.opened).toBe("target");
    await turns();
    expect(bytesWaiting(far)).toBe(0);
    leave.open();
    await later;
    expect(readText(far)).toBe("later");
  });

  test("does not wait for handlers", async () => {
    needsLinux("a descriptor's position");
    const { channel } = onDescriptor(scratchFile().fd);
    const passed = gate();
    write(channel, "x", { during: () => passed.opened });
    io.dispatch_io_barrier(channel, () => passed.open(positionOf(io.dispatch_io_get_descriptor(channel))));
    expect(await passed.opened).toBe(1);
  });

  test("runs on a closed channel, without a descriptor", async () => {
    const { channel, cleaned } = onPath(scratchFile().path);
    io.dispatch_io_close(channel, 0);
    await cleaned;
    const ran = gate();
    io.dispatch_io_barrier(channel, () => ran.open(io.dispatch_io_get_descriptor(channel)));
    expect(await ran.opened).toBe(-1);
  });

  test("cannot wait for an operation, nor a handler for its channel's close", async () => {
    const { channel } = onDescriptor(scratchFile().fd);
    const [inBarrier, inHandler] = [gate(), gate()];
    io.dispatch_io_barrier(channel, async () => io.dispatch_io_read_async(channel, 0, 1).catch(inBarrier.open));
    io.dispatch_io_read(channel, 0, 1, global, async () => io.dispatch_io_close_async(channel).catch(inHandler.open));
    expect([(await inBarrier.opened).code, (await inHandler.opened).code]).toEqual(
      Array(2).fill("ERR_DISPATCH_DEADLOCK"),
    );
  });
});

describe("close", () => {
  test("lets earlier operations finish, and refuses later ones", async () => {
    const [near, far] = socketPair();
    const { channel, cleaned, cleanups } = onDescriptor(near);
    const earlier = read(channel, { length: 2 });
    io.dispatch_io_close(channel, 0);
    io.dispatch_io_close(channel);
    expect(await read(channel)).toEqual([[true, null, E.ECANCELED]]);
    expect(await write(channel, "all")).toEqual([[true, "all", E.ECANCELED]]);
    expect(cleanups).toEqual([]);
    fs.writeSync(far, "ok");
    expect([await earlier, await cleaned]).toEqual([[[true, "ok", 0]], 0]);
    await io.dispatch_io_close_async(channel, STOP);
    expect(cleanups).toEqual([0]);
  });

  test("with STOP ends blocked operations at once, with what they have, even after a plain close", async () => {
    const [near, far] = socketPair();
    fill(near);
    fs.writeSync(far, "part");
    const { channel, cleaned } = onDescriptor(near);
    const operations = [read(channel), read(channel), write(channel, "stuck")];
    io.dispatch_io_barrier(channel, () => undefined);
    operations.push(write(channel, "held"));
    await until(() => bytesWaiting(near) === 0);
    io.dispatch_io_close(channel, 0);
    io.dispatch_io_close(channel, STOP);
    expect(await Promise.all(operations)).toEqual([
      [
        [false, "part", 0],
        [true, null, E.ECANCELED],
      ],
      [[true, null, E.ECANCELED]],
      [[true, "stuck", E.ECANCELED]],
      [[true, "held", E.ECANCELED]],
    ]);
    expect(await cleaned).toBe(0);
  });

  test("with STOP leaves the descriptor's other channels alone", async () => {
    const { reader, writer } = pipe();
    const [one, other] = [onDescriptor(reader).channel, onDescriptor(reader).channel];
    const [stopped, spared] = [read(one), read(other, { length: 2 })];
    await turns();
    io.dispatch_io_close(one, STOP);
    expect(await stopped).toEqual([[true, null, E.ECANCELED]]);
    fs.writeSync(writer, "ok");
    expect(await spared).toEqual([[true, "ok", 0]]);
  });

  test("with STOP in a handler passes on all that was taken from the file", async () => {
    const { fd } = scratchFile(pattern(8 * MiB));
    const { channel } = onDescriptor(fd);
    const calls = await read(channel, { show: size, during: () => io.dispatch_io_close(channel, STOP) });
    expect(calls.at(-1)).toEqual([true, null, E.ECANCELED]);
    expect(calls.reduce((sum, [, count]) => sum + count, 0)).toBe(positionOf(fd));
  });
});

describe("the clean-up handler", () => {
  test("waits for the close, for async handlers and for the other channels, but not for the end of the file", async () => {
    const { fd } = scratchFile("abc");
    const [one, other] = [onDescriptor(fd), onDescriptor(fd)];
    const slow = gate();
    await read(one.channel);
    await read(other.channel, { during: () => slow.opened });
    for (const { channel } of [one, other]) {
      io.dispatch_io_close(channel, 0);
      await turns();
      expect([one.cleanups, other.cleanups]).toEqual([[], []]);
    }
    slow.open();
    expect(await Promise.all([one.cleaned, other.cleaned])).toEqual([0, 0]);
  });

  test.each([true, false])("finds the descriptor open, with the flags it had (blocking: %s)", async (blocking) => {
    const { reader } = pipe({ blocking });
    const cleaned = gate();
    const channel = io.dispatch_io_create(io.DISPATCH_IO_STREAM, reader, global, () =>
      cleaned.open(isNonBlocking(reader)),
    );
    read(channel);
    await turns();
    expect(isNonBlocking(reader)).toBe(!blocking || !isPortable());
    io.dispatch_io_close(channel, STOP);
    expect(await cleaned.opened).toBe(!blocking);
  });

  test("runs after the last release and the pending operations, as does the finalizer", async () => {
    const { reader, writer } = pipe();
    const { channel, cleaned, cleanups } = onDescriptor(reader);
    const finalized = gate();
    dispatch_set_context(channel, "context");
    dispatch_set_finalizer_f(channel, finalized.open);
    dispatch_retain(channel);
    dispatch_release(channel);
    const reading = read(channel, { length: 1 });
    dispatch_release(channel);
    await turns();
    expect([cleanups, dispatch_get_context(channel)]).toEqual([[], "context"]);
    fs.writeSync(writer, "x");
    expect(await Promise.all([reading, cleaned, finalized.opened])).toEqual([[[true, "x", 0]], 0, "context"]);
    expect(() => read(channel)).toThrow(expect.objectContaining({ code: "ERR_DISPATCH_RELEASED" }));
  });

  test("runs when a forgotten channel is collected", async () => {
    const cleanups = [];
    const note = cleanups.push.bind(cleanups);
    await read(io.dispatch_io_create_with_path(io.DISPATCH_IO_STREAM, scratchFile("abc").path, "r", 0, global, note));
    await until(() => (globalThis.gc(), cleanups.length > 0));
    expect(cleanups).toEqual([0]);
  });
});

describe("the process", () => {
  test("lives for operations and clean-up, and not for an idle channel", async () => {
    needsLinux("devices");
    const source = `const main = dispatch_get_main_queue();
      globalThis.idle = dispatch_io_create(DISPATCH_IO_STREAM, process.stdin);
      dispatch_io_read(idle, 0, 2, main, (done, data) => {
        console.log(String(dispatch_data_to_buffer(data)));
        const file = dispatch_io_create_with_path(DISPATCH_IO_STREAM, "/dev/zero", "r", 0, main, console.log);
        dispatch_io_read(file, 0, 1, main, () => {});
        dispatch_release(file);
      });`;
    expect(await runProgram(source, { input: "hi" })).toEqual(printed("hi\n0"));
  });

  test.skipIf(isPortable())("gives a descriptor its flags back when it exits with the channel open", async () => {
    const source = `const { isNonBlocking } = await import("@gcdjs/c-api/spi");
      dispatch_io_create(DISPATCH_IO_STREAM, 0);
      const before = isNonBlocking(0);
      process.on("exit", () => console.log(before, isNonBlocking(0)));`;
    expect(await runProgram(source)).toEqual(printed("true false"));
  });

  test("without koffi has files and the null device, and is told what another device's descriptor needs", async () => {
    needsLinux("devices");
    const source = `const fd = fs.openSync(${JSON.stringify(scratchFile("abcdef").path)}, "r+");
      const show = (data) => console.log(String(dispatch_data_to_buffer(data)));
      show(await dispatch_read_async(fd, 2));
      const random = dispatch_io_create(DISPATCH_IO_RANDOM, fd);
      await dispatch_io_write_async(random, 1, Buffer.from("X"));
      show(await dispatch_io_read_async(random, 0, SIZE_MAX));
      await dispatch_io_write_async(dispatch_io_create_with_path(DISPATCH_IO_STREAM, "/dev/null", "r+"), 0, Buffer.from("x"));
      await dispatch_read_async(3, 1).catch(({ code, message }) => console.log(code, message));`;
    const { stdout, stderr } = await runProgram(source, { flags: ["--no-addons"], before: "exec 3</dev/random" });
    expect(stderr).toBe("");
    expect(stdout).toMatch(
      /^ab\ncXef\nERR_DISPATCH_UNSUPPORTED dispatch_read_async cannot use descriptor 3, as .*device/,
    );
  });
});
