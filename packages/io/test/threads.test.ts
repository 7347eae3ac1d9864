import fs from "node:fs";
import {
  dispatch_apply,
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_block_create,
  dispatch_get_global_queue,
  dispatch_queue_create,
  dispatch_queue_set_error_handler,
  dispatch_release,
  dispatch_sendable,
  dispatch_shared,
} from "@gcdjs/c-api";
import {
  dispatch_data_get_size,
  dispatch_data_to_buffer,
  dispatch_io_barrier,
  dispatch_io_close,
  dispatch_io_close_async,
  dispatch_io_create,
  dispatch_io_create_with_io,
  dispatch_io_create_with_path,
  dispatch_io_get_descriptor,
  DISPATCH_IO_RANDOM,
  dispatch_io_read,
  dispatch_io_read_async,
  dispatch_io_set_high_water,
  DISPATCH_IO_STOP,
  DISPATCH_IO_STREAM,
  dispatch_io_write,
  dispatch_io_write_async,
  dispatch_read_async,
  SIZE_MAX,
} from "@gcdjs/io";
import { expect, test } from "vitest";
import {
  E,
  isPortable,
  onDescriptor,
  onPath,
  pipe,
  printed,
  read,
  runProgram,
  scratchFile,
  text,
  until,
  write,
} from "./fixtures.ts";
import { needsLinux } from "../../c-api/test/support/linux.ts";

const global = dispatch_get_global_queue(0, 0);
const onPool = (block) => dispatch_async_and_wait(global, dispatch_sendable(block));
const ignore = () => undefined;

test("a sendable handler runs on the pool, in order, and can write to a channel of this thread", async () => {
  const from = onPath(scratchFile("abcdefghij").path);
  const { path } = scratchFile();
  const { channel: to, cleaned } = onPath(path, "w");
  const threads = dispatch_shared(Int32Array, 1);
  dispatch_io_set_high_water(from.channel, 3);
  const shout = dispatch_sendable((done, data) => {
    threads[0] |= 1 << process.getBuiltinModule("node:worker_threads").isMainThread;
    dispatch_io_write(to, 0, Buffer.from(String(dispatch_data_to_buffer(data)).toUpperCase()), global, ignore);
    if (done) dispatch_io_close(to, 0);
    return () => "a result that cannot cross threads";
  });
  dispatch_io_read(from.channel, 0, SIZE_MAX, global, shout);
  await cleaned;
  expect([fs.readFileSync(path, "utf8"), threads[0]]).toEqual(["ABCDEFGHIJ", 1]);
});

test("what a sendable handler throws goes to its queue", async () => {
  const queue = dispatch_queue_create("failing", null);
  const errors = [];
  dispatch_queue_set_error_handler(queue, (error) => errors.push(error.message));
  const { channel } = onPath(scratchFile("abc").path);
  const fail = dispatch_sendable((done, data) => {
    throw new Error(`${dispatch_data_get_size(data)} bytes`);
  });
  dispatch_io_read(channel, 0, SIZE_MAX, queue, fail);
  await dispatch_io_close_async(channel);
  await until(() => errors.length === 2);
  expect(errors).toEqual(["3 bytes", "0 bytes"]);
});

test("a captured channel is the same channel, and all its calls work on the pool", async () => {
  const { fd } = scratchFile("abcdef");
  const { channel } = onDescriptor(fd, DISPATCH_IO_RANDOM);
  const [same, ...found] = await onPool(async () => {
    await dispatch_io_write_async(channel, 1, Buffer.from("X"));
    dispatch_io_set_high_water(channel, 4);
    const chunks = [];
    for await (const chunk of channel) chunks.push(String(chunk));
    const inBarrier = await new Promise((done) =>
      dispatch_io_barrier(channel, () => done(dispatch_io_get_descriptor(channel))),
    );
    await dispatch_io_close_async(channel);
    const late = await dispatch_io_read_async(channel, 0, 1).catch((error) => error.code);
    return [channel, chunks, inBarrier, late, dispatch_io_get_descriptor(channel)];
  });
  expect(same).toBe(channel);
  expect(found).toEqual([["aXcd", "ef"], fd, "ECANCELED", -1]);
  await expect(onPool(() => dispatch_io_create_with_io(DISPATCH_IO_STREAM, channel))).rejects.toThrow("another thread");
});

test("a close comes after the writes that a parallel loop made before it", async () => {
  const { fd, path } = scratchFile();
  const { channel, cleaned } = onDescriptor(fd, DISPATCH_IO_RANDOM);
  dispatch_apply(
    200,
    global,
    dispatch_sendable((i) => dispatch_io_write(channel, i, Uint8Array.of(i), global, ignore)),
  );
  dispatch_io_close(channel, 0);
  await cleaned;
  expect([...fs.readFileSync(path)]).toEqual(Array.from({ length: 200 }, (_, i) => i));
});

test("STOP and a signal work from the pool, and so does the last release", async () => {
  const { channel, cleaned } = onDescriptor(pipe().reader);
  const aborted = await onPool(() => {
    const controller = new AbortController();
    const reading = dispatch_io_read_async(channel, 0, 1, { signal: controller.signal });
    controller.abort();
    return reading.catch((error) => error.code);
  });
  const reading = read(channel);
  await onPool(() => {
    dispatch_io_close(channel, DISPATCH_IO_STOP);
    dispatch_release(channel);
  });
  expect([aborted, await reading, await cleaned]).toEqual(["ECANCELED", [[true, null, E.ECANCELED]], 0]);
});

test("the pool does I/O of its own, and its channels work here", async () => {
  const { reader, writer } = pipe();
  const reading = onPool(() => dispatch_read_async(reader, 9));
  fs.writeSync(writer, "pool");
  expect(text(await reading)).toBe("pool");
  const open = dispatch_sendable((path) => dispatch_io_create_with_path(DISPATCH_IO_STREAM, path));
  const channel = await dispatch_async_and_wait_f(global, scratchFile("far").path, open);
  expect(await read(channel)).toEqual([
    [false, "far", 0],
    [true, "", 0],
  ]);
  await dispatch_io_close_async(channel);
});

// The child's pipe is a socket, which the portable engine leaves to the main thread.
test.skipIf(isPortable())("the process lives for an operation that a block left pending on the pool", async () => {
  needsLinux("a shell");
  const source = `const { dispatch_read, dispatch_data_to_buffer } = io, queue = dispatch_get_global_queue(0, 0);
    const child = (await import("node:child_process")).spawn("sh", ["-c", "read go; sleep 0.3; echo late"]);
    const fd = child.stdout._handle.fd;
    child.stdout._handle.readStop();
    for (const held of [child, child.stdin, child.stdout, child.stderr]) held.unref();
    child.stdout.resume = () => {};
    await dispatch_async_and_wait(queue, dispatch_sendable(() =>
      dispatch_read(fd, 9, queue, (data) => console.log(String(dispatch_data_to_buffer(data))))));
    child.stdin.end("go\\n");`;
  expect(await runProgram(source)).toEqual(printed("late"));
});

test("operations end with EIO when their channel's thread dies, and so do later ones", async () => {
  const { reader } = pipe();
  const [channel, die] = await onPool(() => [
    dispatch_io_create(DISPATCH_IO_STREAM, reader),
    dispatch_block_create(0, () => process.exit(1)),
  ]);
  const reading = read(channel);
  await dispatch_io_read_async(channel, 0, 0);
  await expect(dispatch_async_and_wait(global, die)).rejects.toMatchObject({ code: "ERR_DISPATCH_THREAD_DIED" });
  expect([await reading, await write(channel, "late")]).toEqual([[[true, null, E.EIO]], [[true, "late", E.EIO]]]);
  await expect(dispatch_io_close_async(channel)).rejects.toMatchObject({ code: "EIO" });
});
