import assert from "node:assert/strict";
import { openSync } from "node:fs";
import { resolve } from "node:path";
import { dispatch_io_close, dispatch_io_create_with_path, DISPATCH_IO_RANDOM } from "@gcdjs/io";
import { channelOn, readAll, sample, writeAll } from "./lib/channels.js";

const file = resolve("a file");
const channel = dispatch_io_create_with_path(DISPATCH_IO_RANDOM, file, "w+", 0o600);
await writeAll(channel, sample);
assert.ok(sample.equals(await readAll(channel)));
dispatch_io_close(channel, 0);
assert.ok(sample.equals(await readAll(channelOn(openSync(file)))));
console.log("ok");
