import assert from "node:assert/strict";
import * as gcd from "@gcdjs/c-api";
import { isolated } from "../support/isolated.js";
import { failure, onPool } from "../support/pool.js";

const nothing = gcd.dispatch_sendable(() => undefined);

function createScene() {
  const target = gcd.dispatch_queue_create("target");
  const queue = gcd.dispatch_queue_create_with_target("queue", null, target);
  return { target, queue, alone: gcd.dispatch_queue_create("alone"), group: gcd.dispatch_group_create() };
}

async function assertSound({ target, queue, alone, group }) {
  for (const each of [queue, target, alone]) {
    assert.equal(await gcd.dispatch_sync(each, () => "ran"), "ran");
    await gcd.dispatch_sync(each, nothing);
    assert.equal(await gcd.dispatch_queue_wait_backlog(each, 1), 0);
  }
  assert.equal(await gcd.dispatch_group_wait(group), 0);
}

const calls = {
  "a sendable": ({ queue }) => gcd.dispatch_async(queue, nothing),
  "a member of a group": ({ group, queue }) => gcd.dispatch_group_async(group, queue, nothing),
  "a sync": ({ alone }) => gcd.dispatch_sync(alone, () => undefined),
  "a loop": ({ alone }) => gcd.dispatch_apply(1, alone, () => undefined),
};

/** Calls `fn` once, so many frames from the end of the stack, and swallows an overflow. Says whether there was one. */
function nearTheEnd(frames, fn) {
  let outcome;
  const descend = () => {
    let height = 0;
    try {
      height = descend() + 1;
    } catch {
      // This is the deepest frame.
    }
    if (height !== frames) return height;
    try {
      outcome = { value: fn() };
    } catch {
      outcome = undefined;
    }
    return height;
  };
  descend();
  return outcome
    ? Promise.resolve(outcome.value).then(
        () => false,
        () => true,
      )
    : true;
}

/** Moves the overflow through the call, frame by frame, until the call has room. */
async function sweep(call, scene) {
  await call(scene);
  await assertSound(scene);
  let overflows = 0;
  for (let frames = 0; await nearTheEnd(frames, () => call(scene)); frames += frames < 40 ? 1 : 20) {
    overflows++;
    await assertSound(scene);
  }
  return overflows;
}

// The interpreter inlines nothing, so that every function of the call is a place to overflow.
const INTERPRETED = { flags: ["--no-opt", "--no-sparkplug", "--no-maglev"] };

for (const [name, call] of Object.entries(calls)) {
  isolated(`a stack overflow anywhere in the submission of ${name} leaves the queues sound`, INTERPRETED, async () => {
    assert.ok((await sweep(call, createScene())) > 3);
    assert.ok((await onPool(() => sweep(call, createScene()))) > 3);
  });
}

/** Has the thread stand still at its nth atomic operation in `fn`, as if it had lost its core there. */
function stallingAt(nth, fn) {
  const { Atomics: atomics } = globalThis;
  const names = ["add", "compareExchange", "exchange", "load", "store"];
  const originals = Object.fromEntries(names.map((name) => [name, atomics[name]]));
  let count = 0;
  for (const name of names) {
    atomics[name] = (...parameters) => {
      if (++count < nth) return originals[name](...parameters);
      Object.assign(atomics, originals);
      for (;;);
    };
  }
  fn();
  Object.assign(atomics, originals);
}

isolated("a timeout's stop anywhere in a call leaves the queues sound, and loses no block behind it", async () => {
  const scene = createScene();
  let stops = 0;
  for (let nth = 1, wasStopped = true; wasStopped; nth++) {
    const behind = gcd.dispatch_queue_create_with_target("behind", null, scene.target);
    const waiting = [];
    gcd.dispatch_suspend(behind);
    for (const block of [nothing, () => undefined]) waiting.push(gcd.dispatch_sync(behind, block));
    const reached = gcd.dispatch_shared(Int32Array, 1);
    const call = () => {
      stallingAt(nth, () => gcd.dispatch_resume(behind));
      reached[0] = 1;
    };
    await onPool(call, { timeout: 50 * gcd.NSEC_PER_MSEC }).catch((error) => assert.ok(failure("TIMEOUT")(error)));
    wasStopped = reached[0] === 0;
    stops += Number(wasStopped);
    try {
      gcd.dispatch_resume(behind);
    } catch (error) {
      assert.ok(failure("UNBALANCED")(error));
    }
    await Promise.all(waiting);
    await assertSound(scene);
  }
  assert.ok(stops > 2);
});
