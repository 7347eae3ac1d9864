import assert from "node:assert/strict";
import { appendFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { MessageChannel } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { startEcho } from "./lib/child.js";
import { firstEvent } from "./lib/source.js";

assert.ok(await firstEvent("TIMER", 0, 0, (timer) => gcd.dispatch_source_set_timer(timer, gcd.DISPATCH_TIME_NOW, 1e6)));
assert.equal(await firstEvent("DATA_ADD", 0, 0, (source) => gcd.dispatch_source_merge_data(source, 5)), 5);

const { port1, port2 } = new MessageChannel();
assert.equal(await firstEvent("MACH_RECV", port1, 0, () => port2.postMessage(1)), 1);
port1.close();

const child = startEcho();
assert.ok(await firstEvent("PROC", child.pid, gcd.DISPATCH_PROC_EXIT, () => child.stdin.end()));

const file = resolve("watched file");
writeFileSync(file, "");
const data = await firstEvent("VNODE", file, gcd.DISPATCH_VNODE_WRITE, () => appendFileSync(file, "x"));
assert.equal(data, gcd.DISPATCH_VNODE_WRITE);
console.log("ok");
