import assert from "node:assert/strict";
import { createQueue, getGlobalQueue, task } from "@gcdjs/hawt";
import { $, Queue } from "@gcdjs/xdispatch";

const double = task((x) => 2 * x);
assert.equal(await getGlobalQueue().future(double, 21), 42);
const getLabel = task((queue) => queue.getLabel());
assert.equal(await getGlobalQueue().future(getLabel, createQueue("actor")), "actor");

const queue = new Queue("serial");
const echo = $((value) => value);
assert.ok(queue.equals(await queue.sync(echo, queue)));
console.log("ok");
