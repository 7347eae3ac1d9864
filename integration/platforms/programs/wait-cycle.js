import assert from "node:assert/strict";
import { dispatch_queue_create, dispatch_sync } from "@gcdjs/c-api";

const [a, b] = [dispatch_queue_create("a"), dispatch_queue_create("b")];
const cross = (first, second) =>
  dispatch_sync(first, async () => {
    await new Promise(setImmediate);
    await dispatch_sync(second, () => {});
  });
// Bun shows the cycle only once its event loop is empty, which it never is during a top-level await.
void Promise.allSettled([cross(a, b), cross(b, a)]).then((outcomes) => {
  assert.deepEqual(outcomes.map(({ reason }) => reason?.code).sort(), ["ERR_DISPATCH_DEADLOCK", undefined]);
  console.log("ok");
});
