// Like `tail -F`: prints the last ten lines of a file, then whatever is added, through truncation and rotation.
//   npx tsx examples/tail.ts FILE
import {
  dispatch_activate,
  dispatch_queue_create,
  dispatch_source_cancel,
  dispatch_source_create,
  dispatch_source_set_cancel_handler,
  dispatch_source_set_event_handler,
  dispatch_source_set_registration_handler,
  DISPATCH_SOURCE_TYPE_SIGNAL,
  DISPATCH_SOURCE_TYPE_VNODE,
  DISPATCH_VNODE_WRITE,
} from "@gcdjs/c-api";
import { once } from "node:events";
import { type FileHandle, open, stat } from "node:fs/promises";

const LINES = 10;
const NEWLINE = 10;
const CHUNK = 65536;

const path = process.argv[2];
let file: FileHandle;
let position: number;
try {
  if (path === undefined) throw new Error("usage: tail.ts FILE");
  file = await open(path);
  position = await startOfLastLines();
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}

async function read(from: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, from);
  return buffer.subarray(0, bytesRead);
}

async function startOfLastLines(): Promise<number> {
  let newlines = 0;
  // The last byte ends the last line, whatever it is.
  for (let end = (await file.stat()).size - 1; end > 0; end -= CHUNK) {
    const start = Math.max(0, end - CHUNK);
    const at = (await read(start, end - start)).findLastIndex((byte) => byte === NEWLINE && ++newlines === LINES);
    if (at >= 0) return start + at + 1;
  }
  return 0;
}

async function printRest(): Promise<void> {
  if ((await file.stat()).size < position) position = 0;
  for (let bytes; (bytes = await read(position, CHUNK)).length > 0; position += bytes.length) {
    if (!process.stdout.write(bytes)) await once(process.stdout, "drain");
  }
}

// Handlers never overlap, even async ones, so `file` and `position` need no lock.
async function catchUp(): Promise<void> {
  const [ours, named] = await Promise.all([file.stat(), stat(path).catch(() => undefined)]);
  await printRest();
  const replacement = named && named.ino !== ours.ino && (await open(path).catch(() => undefined));
  if (!replacement) return;
  await file.close();
  [file, position] = [replacement, 0];
  await printRest();
}

const queue = dispatch_queue_create("tail", null);

// Given a path, the source follows the name, and reports a new file of that name as a write.
const changes = dispatch_source_create(DISPATCH_SOURCE_TYPE_VNODE, path, DISPATCH_VNODE_WRITE, queue);
// This runs once the watch is in place, so no write can slip between the first read and the first event.
dispatch_source_set_registration_handler(changes, catchUp);
dispatch_source_set_event_handler(changes, catchUp);
dispatch_source_set_cancel_handler(changes, () => file.close());

// With both sources cancelled, nothing keeps the process alive.
const interrupt = dispatch_source_create(DISPATCH_SOURCE_TYPE_SIGNAL, "SIGINT", 0, queue);
dispatch_source_set_event_handler(interrupt, () => {
  dispatch_source_cancel(changes);
  dispatch_source_cancel(interrupt);
});

dispatch_activate(interrupt);
dispatch_activate(changes);
