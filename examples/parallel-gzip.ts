// Compresses a file on every core: npx tsx examples/parallel-gzip.ts <input> <output.gz>
// Each chunk becomes a gzip member of its own, and gzip -d reads members that follow one another as one file.
import {
  dispatch_async,
  dispatch_async_and_wait_f,
  dispatch_get_global_queue,
  dispatch_queue_create,
  dispatch_queue_wait_backlog,
  dispatch_sendable,
} from "@gcdjs/c-api";
import {
  dispatch_data_get_size,
  type dispatch_data_t,
  dispatch_data_to_buffer,
  dispatch_io_close,
  dispatch_io_close_async,
  dispatch_io_create_with_path,
  dispatch_io_error,
  dispatch_io_read,
  dispatch_io_set_high_water,
  DISPATCH_IO_STOP,
  DISPATCH_IO_STREAM,
  dispatch_io_write_async,
  SIZE_MAX,
} from "@gcdjs/io";
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";

const CHUNK_SIZE = 1024 * 1024;
const CHUNKS_IN_FLIGHT = 2 * availableParallelism();

const global = dispatch_get_global_queue(0, 0);
const compress = dispatch_sendable((data: dispatch_data_t) => gzipSync(dispatch_data_to_buffer(data)));

interface Totals {
  read: number;
  written: number;
  chunks: number;
}

async function gzipFile(from: string, to: string): Promise<Totals> {
  const input = dispatch_io_create_with_path(DISPATCH_IO_STREAM, resolve(from), "r");
  const output = dispatch_io_create_with_path(DISPATCH_IO_STREAM, resolve(to), "w");
  const inOrder = dispatch_queue_create("gzip.output", null);
  const totals = { read: 0, written: 0, chunks: 0 };
  let failure: Error | undefined;

  function fail(path: string, error: Error): void {
    failure ??= new Error(`${path}: ${error.message}`, { cause: error });
    dispatch_io_close(input, DISPATCH_IO_STOP);
  }

  // Compression starts now, on any core. The serial queue waits for the results one by one, so they stay in order.
  function submit(data: dispatch_data_t): void {
    totals.read += dispatch_data_get_size(data);
    totals.chunks++;
    const compressing = dispatch_async_and_wait_f(global, data, compress);
    dispatch_async(inOrder, async () => {
      const member = await compressing;
      if (failure) return;
      await dispatch_io_write_async(output, 0, member).catch((error) => fail(to, error));
      totals.written += member.length;
    });
  }

  dispatch_io_set_high_water(input, CHUNK_SIZE);
  await new Promise<void>((finish) => {
    dispatch_io_read(input, 0, SIZE_MAX, global, async (done, data, error) => {
      if (error !== 0) fail(from, dispatch_io_error(error));
      // An empty file needs a member too.
      else if (data && (dispatch_data_get_size(data) > 0 || totals.chunks === 0)) submit(data);
      // Reading pauses while this handler waits, so memory stays bounded.
      await dispatch_queue_wait_backlog(inOrder, done ? 1 : CHUNKS_IN_FLIGHT);
      if (done) finish();
    });
  });
  dispatch_io_close(input, 0);
  await dispatch_io_close_async(output).catch((error) => fail(to, error));
  if (failure) throw failure;
  return totals;
}

function isSameFile(...paths: string[]): boolean {
  const [a, b] = paths.map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

const [from, to, ...extra] = process.argv.slice(2);
try {
  if (to === undefined || extra.length > 0) throw new Error("usage: parallel-gzip.ts <input> <output.gz>");
  if (isSameFile(from, to)) throw new Error("the output would overwrite the input");
  const { read, written, chunks } = await gzipFile(from, to);
  console.log(`${read} bytes became ${written}, in ${chunks} ${chunks === 1 ? "chunk" : "chunks"}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
