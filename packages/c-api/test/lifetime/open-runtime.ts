/** The runtime, with `atThreadEnd` in a global on every thread. */
import { atThreadEnd } from "../../src/threads/ending.ts";

export * from "../../src/runtime.ts";

Object.assign(globalThis, { atThreadEnd });
