// Moves a calculation off the main thread, and shows its result back on it.
import { $, block, globalQueue, mainQueue } from "@gcdjs/xdispatch";
import { threadId } from "node:worker_threads";

const data = [1, 2, 3, 4];
const calculate = (values: number[]): string => `${Math.hypot(...values).toFixed(3)}, computed on thread ${threadId}`;
const show = block((result: string) => console.log(`${result}, shown on thread ${threadId}`));

globalQueue().async($(() => mainQueue().async(show, calculate(data))));
