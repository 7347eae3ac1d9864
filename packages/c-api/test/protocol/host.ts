/**
 * What Node gives a thread, simulated so that the same answers from shared memory always lead to the same steps: an
 * event loop, a clock and message ports. The clock moves only when a wait times out or a timer fires.
 */
import { AsyncWait, asyncWaitAt } from "./memory.ts";

/** Words that the arena does not have. Nothing notifies the first. */
const NEVER = 2 ** 26;
const channelAt = (from, to) => NEVER + 1024 * (1 + 8 * from + to);

/** A word holds a message as its index here. */
const messages = [""];

function numberOf(message) {
  const text = JSON.stringify(message);
  return messages.includes(text) ? messages.indexOf(text) : messages.push(text) - 1;
}

export function createHost(self, words, atomics) {
  const [microtasks, ticks, immediates, timers, beforeExit] = [[], [], [], [], []];
  const referenced = new Set();
  let asyncWait;

  function createPort(peer) {
    let [sent, received] = [0, 0];
    const port = {
      ref: () => referenced.add(port),
      unref: () => referenced.delete(port),
      postMessage: (message) => atomics.store(words, channelAt(self, peer) + sent++, numberOf(message)),
      receive() {
        const number = atomics.load(words, channelAt(peer, self) + received);
        if (number === 0) return undefined;
        received++;
        return { message: JSON.parse(messages[number]) };
      },
    };
    return port;
  }

  function wait(_, address, value, timeout) {
    const outcome = atomics.wait(words, address, value, timeout);
    if (outcome === "timed-out") host.time += timeout;
    return outcome;
  }

  function waitAsync(_, address, value) {
    if (atomics.waitAsync(words, address, value) === "not-equal") return { async: false, value: "not-equal" };
    return { async: true, value: { then: (callback) => (asyncWait = { address: asyncWaitAt(address), callback }) } };
  }

  function call(callback) {
    callback();
    while (ticks.length + microtasks.length > 0) {
      while (ticks.length > 0) ticks.shift()();
      while (microtasks.length > 0) microtasks.shift()();
    }
  }

  /** As in Node, a pending `waitAsync` does not count. */
  const isAlive = () => immediates.length + timers.length + referenced.size > 0;

  function turn() {
    const timeout = immediates.length > 0 ? 0 : (timers[0]?.delay ?? Infinity);
    if (timeout > 0) {
      const outcome = wait(words, asyncWait?.address ?? NEVER, asyncWait ? AsyncWait.Pending : 0, timeout);
      if (outcome === "timed-out") call(timers.shift().callback);
    }
    if (asyncWait && atomics.load(words, asyncWait.address) === AsyncWait.Notified) {
      const { callback } = asyncWait;
      asyncWait = undefined;
      call(callback);
    }
    for (const callback of immediates.splice(0)) call(callback);
  }

  const listen = (event, listener) => event === "beforeExit" && beforeExit.push(listener);

  const host = {
    time: 1000,
    createPort,
    /** Keeps the thread busy for good, unknown to the scheduler. */
    compute: () => atomics.wait(words, NEVER, 0),
    /** Calls `start`, and then runs the event loop until nothing keeps it alive. */
    run(start) {
      call(start);
      do {
        while (isAlive()) turn();
        for (const listener of [...beforeExit]) call(listener);
      } while (isAlive());
    },
    /** The stand-ins for what runs and settles a job, which a test may set. */
    jobs: {},
    environment: {
      self,
      words,
      Atomics: { ...atomics, wait, waitAsync },
      Promise: { resolve: () => ({ then: (callback) => microtasks.push(callback) }) },
      process: {
        env: {},
        on: listen,
        prependListener: listen,
        nextTick: (callback) => ticks.push(callback),
        getActiveResourcesInfo: () => [...referenced, ...timers, ...immediates].map(() => "Resource"),
      },
      now: () => host.time,
      setImmediate: (callback) => immediates.push(callback),
      setTimeout: (callback, delay) => timers.push({ callback, delay }),
      MessageChannel: function () {
        return { port1: createPort(self) };
      },
      holdingPort: (port) => port,
      receiveMessageOnPort: (port) => port.receive(),
      run: (job) => host.jobs.run(job),
      taskOf: (job) => host.jobs.taskOf(job),
      calls: { loading: 0, helping: 0 },
      shutdownReplies: { awaited: new Set() },
    },
  };
  return host;
}
