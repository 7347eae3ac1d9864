// Works on the pool, then shows the result on the main thread.
import { dispatch_async, dispatch_get_global_queue, dispatch_get_main_queue, dispatch_sendable } from "@gcdjs/c-api";
import { threadId } from "node:worker_threads";

const readings = [12.5, 14, 9.5, 18, 16];
const display = { title: "Temperatures", updates: 0 };

function summarise(values: number[]): { mean: number; highest: number; threadId: number } {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return { mean, highest: Math.max(...values), threadId };
}

// A sendable runs on a pool thread. `readings` and `summarise` come along.
const update = dispatch_sendable(() => {
  const summary = summarise(readings);
  // A closure for the main queue goes back to this thread, and has the real `display`.
  dispatch_async(dispatch_get_main_queue(), () => {
    display.updates++;
    console.log(`${display.title}, update ${display.updates}: mean ${summary.mean}, highest ${summary.highest}`);
    console.log(`computed on thread ${summary.threadId}, shown on thread ${threadId}`);
  });
});

dispatch_async(dispatch_get_global_queue(0, 0), update);
console.log("submitted; the process ends by itself once the result is shown");
