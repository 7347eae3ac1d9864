import assert from "node:assert/strict";
import { synchronize, SyncLock } from "@gcdjs/xdispatch";

const lock = new SyncLock();
let count = 0;
async function add() {
  const guard = await lock.lock();
  const before = count;
  await new Promise(setImmediate);
  count = before + 1;
  guard.unlock();
}
await Promise.all([add(), add(), add()]);
assert.equal(count, 3);

const again = synchronize(lock, async () => {
  await new Promise(setImmediate);
  await lock.lock();
});
await assert.rejects(again, { code: "ERR_DISPATCH_DEADLOCK" });
console.log("ok");
