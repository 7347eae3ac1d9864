// Each check holds with no bundle too, which the tests confirm.
import assert from "node:assert/strict";
import { isMainThread, threadId } from "node:worker_threads";
import {
  dispatch_apply,
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_global_queue,
  dispatch_sendable,
  dispatch_sendable_import,
  dispatch_shared,
} from "@gcdjs/c-api";
import Decimal from "decimal.js";
import { Account } from "./lib/account.js";
import { count, countTwice } from "./lib/counter.js";
import * as counter from "./lib/counter.js";
import { identify, own, setUps } from "./lib/own.js";
import legacy from "./lib/legacy.cjs";
import { order } from "./lib/order.js";
import { price, setRate } from "./lib/rates.js";
import { Circle, grow, refuse, Refusal, square, Square } from "./lib/shapes.js";
import { totals } from "./lib/totals.js";

assert.ok(isMainThread, "the main script ran on the pool");
const pool = dispatch_get_global_queue();
const run = (sendable) => dispatch_async_and_wait(pool, sendable);
const warnings = [];
process.removeAllListeners("warning").on("warning", ({ message }) => warnings.push(message));

const checks = {
  async "a module has one state on each thread, by whichever way it is reached"() {
    count("main");
    const named = dispatch_sendable_import(new URL("./lib/named.js", import.meta.url), "countByName");
    assert.deepEqual(await run(dispatch_sendable(() => [count(), threadId > 0])), [1, true]);
    assert.equal(await run(dispatch_sendable(() => counter.count())), 2);
    assert.equal(await run(dispatch_sendable(countTwice)), 4);
    assert.equal(await run(named), 5);
    assert.equal(await run(dispatch_sendable(async () => (await import("./lib/counter.js")).count())), 6);
    assert.equal(count(), 2);
  },

  async "a module that only a URL names can have sendables of its own"() {
    assert.equal(await run(dispatch_sendable_import(new URL("./lib/named.js", import.meta.url), "nested")), "a b");
  },

  async "fresh closures that use an import each have their own variables"() {
    for (let i = 0; i < 20; i++) assert.equal(await run(dispatch_sendable(() => new Decimal(i).neg().toNumber())), -i);
  },

  async "modules run in the order of their imports"() {
    assert.deepEqual(await run(dispatch_sendable(() => order)), order);
  },

  async "a CommonJS module keeps its state"() {
    legacy.add("main");
    assert.deepEqual(await run(dispatch_sendable(() => legacy.add("pool"))), ["pool"]);
  },

  "dispatch_apply loads modules, and imported shared memory is the very same"() {
    const results = dispatch_shared(Int32Array, 64);
    const body = (i) => {
      results[i] = new Decimal(i).times(2).toNumber();
      Atomics.add(totals, 0, 1);
    };
    dispatch_apply(64, pool, dispatch_sendable(body));
    assert.deepEqual([results[63], totals[0]], [126, 64]);
  },

  async "a module's set-up runs once on each thread, and it has one per-thread value"() {
    const outcome = await run(dispatch_sendable(() => [setUps.length, identify(own), own.thread === threadId]));
    assert.deepEqual(outcome, [1, true, true]);
    assert.deepEqual(
      await dispatch_async_and_wait_f(
        pool,
        own,
        dispatch_sendable((value) => identify(value)),
      ),
      true,
    );
  },

  async "instances keep their classes in both directions"() {
    const grown = await dispatch_async_and_wait_f(pool, new Circle(2), dispatch_sendable(grow));
    assert.ok(grown instanceof Circle);
    assert.equal(grown.radius, 3);
    assert.ok((await run(dispatch_sendable(square))) instanceof Square);
    await assert.rejects(run(dispatch_sendable(refuse)), Refusal);
    assert.ok((await run(dispatch_sendable(() => new Decimal(1).div(4)))) instanceof Decimal);
  },

  async "private fields cross between the two compilations of a class"() {
    const account = new Account("Al", 2);
    const doubled = await run(dispatch_sendable(() => account.doubled()));
    assert.ok(doubled instanceof Account);
    assert.equal(doubled.describe(), "Al: 4");
    assert.equal(await run(account.audit()), 2);
  },

  async "a function that is marked as it is sees what the program has put in its module"() {
    setRate(3);
    assert.equal(await dispatch_async_and_wait_f(pool, 2, dispatch_sendable(price)), 6);
  },

  async "set-up that the pool misses is reported with its line"() {
    await new Promise(setImmediate);
    assert.deepEqual(
      warnings.splice(0).map((message) => /\(\(\) => (.*)\);$/.exec(message)?.[1] ?? message),
      ['count("main")', 'legacy.add("main")'],
    );
    assert.equal(await run(dispatch_sendable(() => price(2))), 2);
    await new Promise(setImmediate);
    assert.match(warnings.join(), /main\.js:\d+, write instead: dispatch_thread_setup\(\(\) => setRate\(3\)\);$/);
  },
};

async function main() {
  for (const check of Object.values(checks)) await check();
  console.log("done");
}

main();
