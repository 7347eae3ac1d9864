import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import { onPool } from "./lib/pool.js";

class Account {
  #balance = 5;

  balance() {
    return this.#balance;
  }
}
const account = new Account();
assert.equal(await onPool(dispatch_sendable(() => account.balance())), 5);
console.log("ok");
