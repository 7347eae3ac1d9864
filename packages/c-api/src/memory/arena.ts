import { type MessagePort, workerData } from "node:worker_threads";
import { RUNTIME_NAME } from "../support/runtime-key.ts";
import { Global, Thread } from "./layout.ts";
import { reserve } from "./reserve.ts";

/** What the main thread gives a pool thread when it starts it. */
export interface ThreadStart {
  readonly memory: SharedArrayBuffer;
  readonly thread: number;
  readonly port: MessagePort;
  /** The runtime's bundle. */
  readonly source: string;
  /** Brings the compiled bundle, and closes when the thread dies, which a blocked main thread can see. */
  readonly livenessPort: MessagePort;
  readonly resolutionBase: string | undefined;
  readonly argv: readonly string[];
  /** When the uptime clock was at 0, on the wall clock. */
  readonly uptimeOrigin: number;
}

export const threadStart = (workerData as Partial<Record<string, ThreadStart>> | null | undefined)?.[RUNTIME_NAME];

export const memory: SharedArrayBuffer = threadStart?.memory ?? reserve();
export const words = new Int32Array(memory);
/** The double at an even address is `doubles[address >> 1]`. */
export const doubles = new Float64Array(memory);
export const bytes: Buffer = Buffer.from(memory);

/** The thread that loaded the library and owns the pool. */
export const MAIN = 0;
export const self: number = threadStart?.thread ?? MAIN;
export const isMain: boolean = self === MAIN;

export function threadAt(thread: number): number {
  return Global.Threads + thread * Thread.Size;
}

/** The address of this thread's words. */
export const mine: number = threadAt(self);

const ID_BLOCK = 2 ** 20;
let lastId = 0;

/** A positive integer that no thread has had before. */
export function uniqueId(): number {
  if (lastId % ID_BLOCK === 0) lastId = Atomics.add(words, Global.NextIdBlock, 1) * ID_BLOCK;
  return ++lastId;
}
