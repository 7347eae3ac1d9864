import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import * as imported from "@gcdjs/c-api";
import { libraries } from "../../../scripts/packages.js";
import { isolated } from "../support/isolated.js";
import { assertPoolWorks, countThreads, failure, global } from "../support/pool.js";
import { Project } from "../support/project.js";

const require = createRequire(import.meta.url);

isolated("import and require share one pool, one main queue and one DispatchError", async () => {
  const required = require("@gcdjs/c-api");
  const threads = countThreads();
  assert.equal(required.dispatch_get_main_queue(), imported.dispatch_get_main_queue());
  assert.throws(() => required.dispatch_async(null, null), imported.DispatchError);
  imported.dispatch_configure({ threads: 1 });
  const threadId = () => process.getBuiltinModule("node:worker_threads").threadId;
  const first = await required.dispatch_async_and_wait(global, imported.dispatch_sendable(threadId));
  const second = await imported.dispatch_async_and_wait(global, required.dispatch_sendable(threadId));
  assert.deepEqual([first, threads.count], [second, 1]);
});

isolated("every export is one object, whichever format or copy of this version gives it", async () => {
  const [one, other] = [new Project().withPackages(), new Project().withPackages()];
  for (const specifier of [...libraries.map(({ manifest }) => manifest.name), "@gcdjs/c-api/spi"]) {
    one.write({ [`${specifier}.js`]: `export * from "${specifier}";` });
    const asModule = await import(pathToFileURL(one.path(`${specifier}.js`)));
    const asCommonJs = createRequire(other.path("index.js"))(specifier);
    assert.deepEqual(Object.keys(asCommonJs).sort(), Object.keys(asModule));
    for (const name of Object.keys(asModule)) assert.equal(asCommonJs[name], asModule[name], name);
  }
});

/** This build, under another version number. */
function loadOtherVersion() {
  const text = readFileSync(require.resolve("@gcdjs/c-api"), "utf8");
  const project = new Project().write({ "other.cjs": text.replaceAll("gcdjs.runtime@", "gcdjs.runtime@other-") });
  return require(project.path("other.cjs"));
}

isolated("two versions each work, and refuse the other's objects by saying so", async () => {
  const other = loadOtherVersion();
  const { dispatch_async_and_wait, dispatch_async_and_wait_f, dispatch_sendable } = imported;
  const queue = other.dispatch_queue_create("other", null);
  const sendable = other.dispatch_sendable(() => 42);
  const block = other.dispatch_block_create(0, () => 42);
  const ignore = dispatch_sendable(() => {});
  const uses = [
    () => imported.dispatch_async(queue, () => {}),
    () => imported.dispatch_suspend(queue),
    () => imported.dispatch_set_target_queue(imported.dispatch_queue_create("", null), queue),
    () => imported.dispatch_group_enter(other.dispatch_group_create()),
    () => imported.dispatch_semaphore_signal(other.dispatch_semaphore_create(0)),
    () => imported.dispatch_once(other.dispatch_once_create(), () => {}),
    () => imported.dispatch_block_cancel(block),
    () => imported.dispatch_apply(2, global, sendable),
    () => imported.dispatch_block_create(0, sendable),
    () => dispatch_sendable(sendable),
    () => dispatch_async_and_wait(global, sendable),
    () => dispatch_async_and_wait(global, block),
    () => dispatch_async_and_wait_f(global, { queue }, ignore),
    () =>
      dispatch_async_and_wait(
        global,
        dispatch_sendable(() => queue),
      ),
    () =>
      dispatch_async_and_wait(
        global,
        dispatch_sendable(() => sendable()),
      ),
  ];
  for (const use of uses) {
    await assert.rejects(async () => use(), failure("INVALID_ARGUMENT", /another version.*npm ls/), String(use));
  }
  assert.equal(await other.dispatch_async_and_wait(queue, sendable), 42);
  await assertPoolWorks();
});
