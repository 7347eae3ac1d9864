import assert from "node:assert/strict";
import { $, globalQueue } from "@gcdjs/xdispatch";
import { type Price, withTax } from "./lib/prices.ts";

interface Order {
  readonly count: number;
}

const price: Price = { net: 100 };
const total = $((order: Order): number => order.count * withTax(price));
assert.equal(await globalQueue().sync(total, { count: 2 }), 240);
console.log("ok");
