// One process is both the caller and the server of a queue, in a Redis of its own. Each contender gives `call(n)`, which
// stores a job, and resolves to `work(n)` once the job has run. No contender leaves finished jobs in Redis.
import { RedisServer } from "../../scripts/redis.js";
import work from "./workers/bullmq.js";

export async function withGcdjs({ onPool = true, hasRedis = true, concurrency } = {}) {
  const [{ remoteQueue, serve }, { dispatch_sendable }, redis] = await Promise.all([
    import("@gcdjs/bullmq"),
    import("@gcdjs/c-api"),
    hasRedis ? RedisServer.start() : undefined,
  ]);
  const connection = redis?.connection;
  const task = (data) => work({ data });
  serve("jobs", { work: onPool ? dispatch_sendable(task) : task }, { connection, concurrency });
  const jobs = remoteQueue("jobs", { connection });
  return (n) => jobs.call("work", n);
}

/** It waits by listening to the queue's events, which saves the round trip of `waitUntilFinished`. */
export async function withBullMQ({ sandboxed, concurrency }) {
  const [{ Queue, QueueEvents, Worker }, { connection }] = await Promise.all([import("bullmq"), RedisServer.start()]);
  const processor = sandboxed ? new URL("workers/bullmq.js", import.meta.url) : async (job) => work(job);
  new Worker("jobs", processor, { connection, concurrency, useWorkerThreads: true });
  const queue = new Queue("jobs", { connection });
  const waiting = new Map();
  new QueueEvents("jobs", { connection, lastEventId: "0" }).on("completed", ({ jobId, returnvalue }) => {
    waiting.get(jobId)(returnvalue);
    waiting.delete(jobId);
  });
  let count = 0;
  return (n) =>
    new Promise((resolve, reject) => {
      const jobId = `job-${count++}`;
      waiting.set(jobId, resolve);
      queue.add("work", n, { jobId, removeOnComplete: true }).catch(reject);
    });
}
