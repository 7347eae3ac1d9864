import { version } from "../../package.json";

/**
 * Names this version's runtime: on `globalThis`, so that `import` and `require` share one, and in the `workerData` of
 * its pool threads. Another version has another layout of shared memory, so it gets a runtime of its own.
 */
export const RUNTIME_NAME = `gcdjs.runtime@${version}`;

/** What stack traces call the runtime's code. */
export const RUNTIME_FILE = "gcdjs:runtime";

/** A package's source map. A bundler may put our code beside a user's maps, so it has a name that none of those has. */
export const RUNTIME_MAP = "runtime.bundle.map";
