import assert from "node:assert/strict";
import { dispatch_per_thread, dispatch_sendable, dispatch_thread_setup } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

dispatch_thread_setup(() => void (globalThis.unit = "m"));
const cache = dispatch_per_thread(() => new Map());
assert.equal(await onPool(dispatch_sendable(() => cache.set(1, globalThis.unit).get(1))), "m");
assert.equal(cache.size, 0);
console.log("ok");
