import * as timers from "node:timers";

/** Taken as the package loads, so that fake timers which a test installs later hold nothing up. */
export const { clearImmediate, clearTimeout, setImmediate, setTimeout } = timers;
