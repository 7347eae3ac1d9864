import assert from "node:assert/strict";
import { dispatch_queue_create, dispatch_sync } from "@gcdjs/c-api";

const queue = dispatch_queue_create("serial");
await assert.rejects(
  dispatch_sync(queue, async () => {
    await new Promise(setImmediate);
    await dispatch_sync(queue, () => {});
  }),
  { code: "ERR_DISPATCH_DEADLOCK" },
);
console.log("ok");
