import assert from "node:assert/strict";
import * as gcd from "@gcdjs/c-api";

const serial = gcd.dispatch_queue_create("serial");
const group = gcd.dispatch_group_create();
const order = [];
for (let i = 0; i < 3; i++) {
  gcd.dispatch_group_async(group, serial, async () => {
    order.push(`start ${i}`);
    await new Promise(setImmediate);
    order.push(`end ${i}`);
  });
}
await gcd.dispatch_group_wait(group, gcd.DISPATCH_TIME_FOREVER);
assert.deepEqual(order, ["start 0", "end 0", "start 1", "end 1", "start 2", "end 2"]);

const semaphore = gcd.dispatch_semaphore_create(0);
const soon = gcd.dispatch_time(gcd.DISPATCH_TIME_NOW, gcd.NSEC_PER_MSEC);
gcd.dispatch_after(soon, serial, () => gcd.dispatch_semaphore_signal(semaphore));
assert.equal(await gcd.dispatch_semaphore_wait(semaphore, gcd.DISPATCH_TIME_FOREVER), 0);
console.log("ok");
