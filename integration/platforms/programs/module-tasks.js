import assert from "node:assert/strict";
import { threadId } from "node:worker_threads";
import { dispatch_queue_create, dispatch_sendable_import, dispatch_sync } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

const square = dispatch_sendable_import(new URL("./lib/tasks.js", import.meta.url), "square");
const whichThread = dispatch_sendable_import(new URL("./lib/tasks.js", import.meta.url), "whichThread");
const labelLater = dispatch_sendable_import(new URL("./lib/tasks.js", import.meta.url), "labelLater");

const numbers = Array.from({ length: 2000 }, (_, i) => i);
const squares = numbers.map((x) => x * x);
assert.deepEqual(await Promise.all(numbers.map((x) => onPool(square, x))), squares);
assert.notEqual(await onPool(whichThread), threadId);
assert.equal(await dispatch_sync(dispatch_queue_create("serial"), labelLater), "serial");
console.log("ok");
