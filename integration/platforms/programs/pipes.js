import assert from "node:assert/strict";
import { channelOn, readAll, sample, writeAll } from "./lib/channels.js";
import { startEcho } from "./lib/child.js";

const child = startEcho();
const received = readAll(channelOn(child.stdout));
await writeAll(channelOn(child.stdin), sample);
child.stdin.end();
assert.ok(sample.equals(await received));
console.log("ok");
