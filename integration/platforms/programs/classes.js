import assert from "node:assert/strict";
import { dispatch_sendable } from "@gcdjs/c-api";
import Decimal from "decimal.js";
import { onPool } from "./lib/pool.js";
import { Point } from "./lib/tasks.js";

const double = dispatch_sendable((point) => new Point(2 * point.x, point.length() + 3));
const doubled = await onPool(double, new Point(3, 4));
assert.ok(doubled instanceof Point);
assert.equal(doubled.length(), 10);

const raise = dispatch_sendable((price) => price.plus(new Decimal("0.2")));
assert.equal((await onPool(raise, new Decimal("0.1"))).toFixed(), "0.3");
console.log("ok");
