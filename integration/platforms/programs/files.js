import assert from "node:assert/strict";
import { openSync } from "node:fs";
import { resolve } from "node:path";
import * as gcd from "@gcdjs/c-api";
import { dispatch_io_close, dispatch_io_create_with_path, dispatch_io_read, DISPATCH_IO_RANDOM } from "@gcdjs/io";
import { channelOn, readAll, sample, writeAll } from "./lib/channels.js";

const file = resolve("a file");
const channel = dispatch_io_create_with_path(DISPATCH_IO_RANDOM, file, "w+", 0o600);
await writeAll(channel, sample);
assert.ok(sample.equals(await readAll(channel)));
dispatch_io_close(channel, 0);
assert.ok(sample.equals(await readAll(channelOn(openSync(file)))));

const queue = gcd.dispatch_queue_create("reader");
const label = await new Promise((resolve) => {
  const note = () => resolve(gcd.dispatch_queue_get_label(gcd.DISPATCH_CURRENT_QUEUE_LABEL));
  dispatch_io_read(channelOn(openSync(file)), 0, 1, queue, note);
});
assert.equal(label, "reader");
console.log("ok");
