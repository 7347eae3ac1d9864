import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { test } from "node:test";
import * as gcd from "@gcdjs/c-api";
import * as hawt from "@gcdjs/hawt";
import * as xdispatch from "@gcdjs/xdispatch";
import { Project } from "../support/project.js";

// A loop needs a helper, on a machine of any size.
process.env.DISPATCH_THREADS = "2";

const pool = gcd.dispatch_get_global_queue();
const serial = gcd.dispatch_queue_create("serial");

function culprit() {
  throw new RangeError("too far");
}
const failing = gcd.dispatch_sendable(function block() {
  culprit();
});

/** The names of the frames in this file, and any others in full. */
const framesOf = ({ stack }) =>
  stack
    .split("\n")
    .slice(1)
    .map((frame) => /^ +at (?:\w+\.)?((?:async )?\w+) .*error-stacks\.test\.js/.exec(frame)?.[1] ?? frame);

/** Awaits through two async functions, and hides what awaits those. */
function failureOf(start) {
  async function inner() {
    await start();
  }
  async function outer() {
    await inner();
  }
  return new Promise((resolve, reject) => void outer().then(() => reject(new Error("it did not fail")), resolve));
}

const AWAITERS = ["async inner", "async outer"];

const WAYS = {
  "a global queue": () => gcd.dispatch_async_and_wait(pool, failing),
  "a serial queue": () => gcd.dispatch_sync(serial, failing),
  "a call with a signal": () => gcd.dispatch_async_and_wait(pool, failing, { signal: new AbortController().signal }),
  "a call with a timeout": () => gcd.dispatch_async_and_wait(pool, failing, { timeout: 60 * gcd.NSEC_PER_SEC }),
  dispatch_apply_async: () => gcd.dispatch_apply_async(1, pool, failing),
  "xdispatch's sync": () => new xdispatch.Queue("queue").sync(failing),
  "xdispatch's applyAsync": () => xdispatch.globalQueue().applyAsync(failing, 1),
  "a future": () => hawt.getGlobalQueue().call(failing),
  "a future of a future": () => hawt.getGlobalQueue().call(failing).map(String),
  "hawt's sync": () => hawt.createQueue("queue").sync(failing),
};

for (const [name, start] of Object.entries(WAYS)) {
  test(`an error has the sendable's frames, then the awaiter's: ${name}`, async () => {
    assert.deepEqual(framesOf(await failureOf(start)), ["culprit", "block", ...AWAITERS]);
  });
}

test("a future that has failed already adds its first awaiter, and no other", async () => {
  const future = hawt.getGlobalQueue().call(failing);
  await new Promise((resolve) => future.onComplete(resolve, resolve));
  await failureOf(() => future);
  assert.deepEqual(framesOf(await failureOf(() => future)), ["culprit", "block", ...AWAITERS]);
});

test("the awaiter is found through Promise.all", async () => {
  const error = await failureOf(() => Promise.all([gcd.dispatch_async_and_wait(pool, failing)]));
  assert.deepEqual(framesOf(error), ["culprit", "block", "    at async Promise.all (index 0)", ...AWAITERS]);
});

test("each thread that an error passes through adds its frames", async () => {
  const relay = gcd.dispatch_sendable(async function relay() {
    await gcd.dispatch_async_and_wait(pool, failing);
  });
  // The inner block may run on the thread that awaits it, or on another.
  for (let round = 0; round < 20; round++) {
    const error = await failureOf(() => gcd.dispatch_async_and_wait(pool, relay));
    assert.deepEqual(framesOf(error), ["culprit", "block", "async relay", ...AWAITERS]);
  }
});

test("a timeout has the awaiter's frames alone", async () => {
  const endless = gcd.dispatch_sendable(() => new Promise(() => {}));
  const error = await failureOf(() => gcd.dispatch_async_and_wait(pool, endless, { timeout: gcd.NSEC_PER_MSEC }));
  assert.deepEqual([error.code, ...framesOf(error)], ["ERR_DISPATCH_TIMEOUT", ...AWAITERS]);
});

for (const [where, failsOnMain] of [
  ["the caller's thread", true],
  ["another thread", false],
]) {
  test(`dispatch_apply adds its caller to an error on ${where}, and keeps the caller's stores`, () => {
    const failed = new Int32Array(new SharedArrayBuffer(4));
    const body = gcd.dispatch_sendable(function block() {
      if (process.getBuiltinModule("node:worker_threads").isMainThread !== failsOnMain) {
        Atomics.wait(failed, 0, 0);
        return;
      }
      Atomics.store(failed, 0, 1);
      Atomics.notify(failed, 0);
      culprit();
    });
    function caller() {
      gcd.dispatch_apply(4096, pool, body);
    }
    const storage = new AsyncLocalStorage();
    storage.run("kept", () => {
      assert.throws(caller, (error) => {
        assert.deepEqual(framesOf(error).slice(0, 3), ["culprit", "block", "caller"]);
        assert.doesNotMatch(error.stack, /gcdjs:/);
        return true;
      });
      assert.equal(storage.getStore(), "kept");
    });
  });
}

test("a rejection keeps its place among a serial queue's results", async () => {
  const order = [];
  const passing = gcd.dispatch_sendable(() => 1);
  const note = (index) => () => order.push(index);
  const blocks = Array.from({ length: 40 }, (_, index) => (index % 2 ? passing : failing));
  await Promise.all(blocks.map((block, index) => gcd.dispatch_sync(serial, block).then(note(index), note(index))));
  assert.deepEqual(order, [...blocks.keys()]);
});

test("what is not a stack of ours stays as it is", async () => {
  const quoted = "failed:\n    at run (gcdjs:runtime:1:1)";
  const thrower = gcd.dispatch_sendable((isError) => {
    throw isError ? new Error(quoted) : { stack: quoted };
  });
  const thrown = (isError) => failureOf(() => gcd.dispatch_async_and_wait_f(pool, isError, thrower));
  assert.deepEqual(await thrown(false), { stack: quoted });
  assert.ok((await thrown(true)).stack.startsWith(`Error: ${quoted}\n`));

  const own = new Error("a plain block's");
  const { stack } = own;
  assert.equal((await failureOf(() => gcd.dispatch_sync(serial, () => Promise.reject(own)))).stack, stack);
});

test("an installed package shows nothing of itself in an uncaught error, with source maps or without", async () => {
  const project = new Project().withPackages().write({
    "main.js": `import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
      async function load() {
        await dispatch_async_and_wait(dispatch_get_global_queue(), dispatch_sendable(function parse() { null.x; }));
      }
      await load();`,
  });
  for (const flags of [[], ["--enable-source-maps"]]) {
    const { message } = await project.node([...flags, "main.js"]).catch((error) => error);
    assert.match(
      message,
      /TypeError: .*\n +at parse .*main\.js:3:.*\n +at async load .*main\.js:3:.*\n +at async .*main\.js:5:/,
    );
    assert.doesNotMatch(message, /gcdjs[:/]/);
  }
});
