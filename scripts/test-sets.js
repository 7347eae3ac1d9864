/** Which test files each run takes. A pattern is matched against a file's path from the repository's root. */

/** Matrices of tools and of real packages, runs of the compiler, and the heaviest subprocess and property tests. */
const SLOW = [
  /^packages\/c-api\/test\/toolchains\/(down-levelled|generated|matrix|modules|setup)\./,
  /^packages\/c-api\/test\/lifetime\/(ending|memory)\./,
  /^packages\/c-api\/test\/model\/mutants\./,
  /^packages\/c-api\/test\/pool\/(large-buffers|overcommit)\./,
  /^packages\/bullmq\/test\/faults\./,
  /^packages\/io\/test\/portable-engine\./,
  /^packages\/unplugin\/test\/register\./,
  /\/types\.test\./,
  /^bench\//,
  /^integration\/test\/faults\/(cut-short|fake-timers|limits)\./,
  /^integration\/test\/packages\/attempts\./,
  /^integration\/test\/tools\/(bundlers|flags|hosts)\./,
];

/** They check types, our own tools or our own algorithms, which no version of Node changes. */
const SAME_ON_ANY_NODE = [
  /\/types\.test\./,
  /^packages\/c-api\/test\/(builds|protocol)\//,
  /^packages\/c-api\/test\/model\/mutants\./,
  /^packages\/io\/test\/data\./,
  /^bench\//,
];

/** A little of each package, and the parts of the runtime that call into Node. */
const SMOKE = [
  /^packages\/c-api\/test\/(closure|kernel)\//,
  /^packages\/c-api\/test\/pool\/(apply|errors|program|values)\./,
  /^packages\/c-api\/test\/lifetime\/exit\./,
  /^packages\/c-api\/test\/model\/histories\./,
  /^packages\/c-api\/test\/toolchains\/(imports|inspector)\./,
  /^packages\/io\/test\/(node|reading|threads)\./,
  /^integration\/test\/faults\/(boot|deaths|error-stacks|soak)\./,
  /^integration\/test\/tools\/(flags|source-maps)\./,
];

const SCHEDULER = [
  /^packages\/c-api\/test\/protocol\//,
  /^packages\/c-api\/test\/model\/histories\./,
  /^packages\/c-api\/test\/queues\/(blocks|deadlock|groups|order|semaphores|suspension|targets)\./,
  /^packages\/c-api\/test\/pool\/(errors|parallelism|priorities)\./,
];

/** A set has the files that match `only`, or all if it has none, less those that match `except`. */
export const testSets = {
  all: {},
  quick: { except: SLOW },
  slow: { only: SLOW },
  scheduler: { only: SCHEDULER },
  smoke: { only: SMOKE, build: "release" },
  "other-node": { except: [...SAME_ON_ANY_NODE, ...SLOW] },
};
