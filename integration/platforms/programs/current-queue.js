import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import * as gcd from "@gcdjs/c-api";

const storage = new AsyncLocalStorage();
const label = () => gcd.dispatch_queue_get_label(gcd.DISPATCH_CURRENT_QUEUE_LABEL);
const outside = label();
const visit = (name) =>
  storage.run(name, () =>
    gcd.dispatch_sync(gcd.dispatch_queue_create(name), async () => {
      const seen = [label()];
      await null;
      seen.push(label());
      await new Promise(setImmediate);
      return [...seen, label(), storage.getStore()];
    }),
  );
assert.deepEqual(await Promise.all([visit("a"), visit("b")]), [Array(4).fill("a"), Array(4).fill("b")]);
assert.equal(label(), outside);
console.log("ok");
