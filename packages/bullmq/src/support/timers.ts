/** Taken at load, so that a test runner's fake timers hold up no job. */
import * as timers from "node:timers";

export const { clearInterval, clearTimeout, setImmediate, setInterval, setTimeout } = timers;
export const nextTick = process.nextTick.bind(process);
