/** The runtime, with `atThreadEnd` in a global on every thread. */
import { atThreadEnd } from "../../src/thread/cleanups.ts";

export * from "../../src/runtime.ts";

Object.assign(globalThis, { atThreadEnd });
