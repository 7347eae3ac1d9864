import { dispatch_get_main_queue } from "@gcdjs/c-api";
import * as io from "@gcdjs/io";

const main = dispatch_get_main_queue();

export const sample = Buffer.from(Uint8Array.from({ length: 1 << 20 }, (_, i) => i % 251));

export const channelOn = (handle) => io.dispatch_io_create(io.DISPATCH_IO_STREAM, handle);

export function readAll(channel) {
  const parts = [];
  return new Promise((resolve, reject) => {
    io.dispatch_io_read(channel, 0, io.SIZE_MAX, main, (done, data, error) => {
      if (error) return reject(io.dispatch_io_error(error, "read"));
      io.dispatch_data_apply(data, (_region, _offset, bytes) => parts.push(Buffer.from(bytes)) > 0);
      if (done) resolve(Buffer.concat(parts));
    });
  });
}

export function writeAll(channel, bytes) {
  return new Promise((resolve, reject) => {
    io.dispatch_io_write(
      channel,
      0,
      io.dispatch_data_create(bytes, bytes.length, null, null),
      main,
      (done, _, error) => {
        if (error) reject(io.dispatch_io_error(error, "write"));
        else if (done) resolve();
      },
    );
  });
}

export async function copy(from, to) {
  await writeAll(channelOn(to), await readAll(channelOn(from)));
}
