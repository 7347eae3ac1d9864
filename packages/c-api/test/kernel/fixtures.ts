import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import koffi from "koffi";
import { onTestFinished } from "vitest";
import { needsLinux } from "../support/linux.ts";

const call = (prototype, ...args) => {
  needsLinux("system calls by koffi");
  const result = koffi.load(null).func(prototype)(...args);
  if (result === -1) throw new Error(`${prototype} failed with errno ${koffi.errno()}`);
  return result;
};
const O_CLOEXEC = 0o2000000;

const owned = new Set<number>();

/** Closes the descriptor when the test ends, unless `close` has. */
export function own(fd) {
  owned.add(fd);
  onTestFinished(() => close(fd));
  return fd;
}

export function close(fd) {
  if (owned.delete(fd)) fs.closeSync(fd);
}

export function scratchDirectory() {
  const directory = fs.mkdtempSync(join(tmpdir(), "gcdjs-"));
  onTestFinished(() => fs.rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export function scratchFile(content = "") {
  const path = join(scratchDirectory(), "file");
  fs.writeFileSync(path, content);
  return { path, fd: own(fs.openSync(path, "r+")) };
}

export function pipe({ blocking = false } = {}) {
  const ends = new Int32Array(2);
  call("int pipe2(void *, int)", ends, O_CLOEXEC | (blocking ? 0 : fs.constants.O_NONBLOCK));
  return { reader: own(ends[0]), writer: own(ends[1]) };
}

export function fifo() {
  needsLinux("FIFOs");
  const path = join(scratchDirectory(), "fifo");
  execFileSync("mkfifo", [path]);
  return { path, reader: own(fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)) };
}

export function socketPair() {
  const ends = new Int32Array(2);
  call("int socketpair(int, int, int, void *)", 1, 1 | O_CLOEXEC | fs.constants.O_NONBLOCK, 0, ends);
  return [own(ends[0]), own(ends[1])];
}

export function terminal() {
  needsLinux("devices");
  const { O_RDWR, O_NOCTTY } = fs.constants;
  const master = own(fs.openSync("/dev/ptmx", O_RDWR | O_NOCTTY));
  call("int unlockpt(int)", master);
  return { master, slave: own(fs.openSync(call("const char *ptsname(int)", master), O_RDWR | O_NOCTTY)) };
}

export const duplicate = (fd) => own(call("int fcntl(int, int, long)", fd, 1030, 0));

/** Whether the tests of this process run on the portable engine. */
export const isPortable = () => process.platform !== "linux" || process.env.DISPATCH_ENGINE === "portable";

export function bytesWaiting(fd) {
  const count = new Int32Array(1);
  call("int ioctl(int, unsigned long, void *)", fd, 0x541b, count);
  return count[0];
}

export const isNonBlocking = (fd) => (call("int fcntl(int, int, long)", fd, 3, 0) & fs.constants.O_NONBLOCK) !== 0;

/** As another process that shares the descriptor might. */
export const makeBlocking = (fd) => call("int fcntl(int, int, long)", fd, 4, 0);

/** Closes `fd` and gives its number to the file behind `replacement`. */
export const reuse = (fd, replacement) => call("int dup3(int, int, int)", replacement, fd, O_CLOEXEC);

async function listen(options = {}) {
  const server = net.createServer(options).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return server;
}

export function connect(port) {
  const client = net.connect(port, "127.0.0.1");
  onTestFinished(() => void client.destroy());
  return client;
}

/** A listening socket from which Node accepts nothing. */
export async function bareListener() {
  const server = await listen();
  const listener = { fd: duplicate(server._handle.fd), port: server.address().port };
  server.close();
  return listener;
}

export async function loopback(options = {}) {
  const server = await listen(options);
  const client = connect(server.address().port);
  const [[accepted]] = await Promise.all([once(server, "connection"), once(client, "connect")]);
  onTestFinished(() => void accepted.destroy());
  return { server, client, accepted };
}

/** Writes until a non-blocking descriptor is full, and returns how much it took. */
export function fill(fd) {
  let total = 0;
  try {
    for (;;) total += fs.writeSync(fd, Buffer.alloc(4096));
  } catch (error) {
    if (error.code !== "EAGAIN") throw error;
  }
  return total;
}

export function readText(fd, length = 1 << 20) {
  const buffer = Buffer.alloc(length);
  return buffer.toString("utf8", 0, fs.readSync(fd, buffer));
}

/** Lets the event loop go round often enough to deliver whatever the kernel already holds. */
export async function turns(count = 5) {
  for (let turn = 0; turn < count; turn++) await setImmediate();
}

export function openDescriptors() {
  needsLinux("/proc");
  return fs.readdirSync("/proc/self/fd").length;
}

/** Collects what a callback is given; `next` waits for the oldest value not yet taken. */
export function recorder() {
  const values = [];
  const takers = [];
  return {
    values,
    record: (value) => void (takers.length > 0 ? takers.shift()(value) : values.push(value)),
    next: () => (values.length > 0 ? Promise.resolve(values.shift()) : new Promise((take) => takers.push(take))),
  };
}
