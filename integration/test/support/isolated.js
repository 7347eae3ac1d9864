import assert from "node:assert/strict";
import { writeSync } from "node:fs";
import { inspect } from "node:util";
import { execute } from "./child.js";

const FINISHED = "[the test reached its end]\n";

function expectCleanEnd({ status, stderr }) {
  assert.deepEqual({ status, stderr }, { status: 0, stderr: FINISHED });
}

/** The `skip` option of a test that needs `what`, which only Linux has. */
export function skipUnlessLinux(what) {
  return what !== undefined && process.platform !== "linux" && `needs Linux: ${what}`;
}

/** A body that listens for uncaught exceptions would swallow its own failure. */
function showIfHeard(error) {
  if (process.listenerCount("uncaughtException") > 0) writeSync(2, inspect(error));
  throw error;
}

/**
 * A test whose body has a process to itself: the same file is run again, and there only this body runs. The process
 * must reach the body's end and then exit by itself, silently, unless `check` looks at how it ended.
 *
 * `flags` go to Node, `env` is added to the environment, and `wrapper` is a command that Node is run under. Such a test
 * is skipped on other systems than Linux, as is one that says what it `needsLinux` for.
 */
export function isolated(name, ...rest) {
  const body = rest.pop();
  const { flags = [], env, wrapper = [], needsLinux, check = expectCleanEnd } = rest[0] ?? {};
  if (process.env.ISOLATED_TEST === undefined) {
    process.getBuiltinModule("node:test").test(name, { skip: skipUnlessLinux(needsLinux ?? wrapper[0]) }, async () => {
      const command = [...wrapper, process.execPath, ...flags, process.argv[1]];
      check(await execute(command, { env: { ...env, ISOLATED_TEST: name } }));
    });
  } else if (process.env.ISOLATED_TEST === name) {
    // After the rest of the file has been evaluated.
    Promise.resolve()
      .then(body)
      .then(() => writeSync(2, FINISHED), showIfHeard);
  }
}
