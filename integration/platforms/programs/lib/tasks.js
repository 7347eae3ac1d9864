import { threadId } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";

export const square = (x) => x * x;

export const whichThread = () => threadId;

export const time = () => gcd.dispatch_time(gcd.DISPATCH_TIME_NOW, 0);

export async function labelLater() {
  await new Promise(setImmediate);
  return gcd.dispatch_queue_get_label(gcd.DISPATCH_CURRENT_QUEUE_LABEL);
}

export class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  length() {
    return Math.hypot(this.x, this.y);
  }
}
