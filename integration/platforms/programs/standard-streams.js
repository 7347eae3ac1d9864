import assert from "node:assert/strict";
import { buffer } from "node:stream/consumers";
import { sample } from "./lib/channels.js";
import { startEcho } from "./lib/child.js";

const child = startEcho("channels");
child.stdin.on("error", () => {}).end(sample);
assert.ok(sample.equals(await buffer(child.stdout)));
console.log("ok");
