import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { deploy, ONE_THREAD, sourceProject } from "./application.js";

const HEAD = `import assert from "node:assert/strict";
import { isMainThread } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
assert.ok(isMainThread);
const run = (sendable) => gcd.dispatch_async_and_wait(gcd.dispatch_get_global_queue(), sendable);
const done = () => console.log("done");`;

export function testApplication(bundler, format) {
  test(`${bundler}, ${format}: the application runs alone in its folder as it does from its source`, async () => {
    const { deployed, warnings, file } = await deploy(sourceProject(), bundler, format);
    assert.deepEqual(warnings, []);
    await deployed.assertRuns([file], ONE_THREAD);
  });
}

export function testEdgeCases(bundler) {
  const deployWith = (files, format = "esm") =>
    deploy(sourceProject().write(files), bundler, format, Object.keys(files)[0]);

  test(`${bundler}: TypeScript, JSON, a top-level await, and a module that imports the entry point`, async () => {
    const { deployed, file } = await deployWith({
      "start.ts": `${HEAD}
        import { slow } from "./slow.ts";
        import { viaEntry } from "./cycle.ts";
        import data from "./data.json" with { type: "json" };
        export const factor: number = 7;
        const named = gcd.dispatch_sendable_import<() => number>(new URL("./slow.ts", import.meta.url), "slow");
        assert.deepEqual(await run(gcd.dispatch_sendable((): unknown => [slow(), data.size])), [1, 4]);
        assert.equal(await run(named), 2);
        assert.equal(await run(gcd.dispatch_sendable(() => viaEntry())), 14);
        assert.throws(() => gcd.dispatch_sendable_import(new URL("./cycle.ts", import.meta.url), "viaEntry"), /entry point/);
        done();`,
      "slow.ts": "let calls: number = await Promise.resolve(0); export const slow = () => ++calls;",
      "cycle.ts": 'import { factor } from "./start.ts"; export const viaEntry = () => factor * 2;',
      "data.json": '{ "size": 4 }',
    });
    await deployed.assertRuns([file], ONE_THREAD);
  });

  test(`${bundler}: a module that throws as it loads fails every block that needs it`, async () => {
    const { deployed, file } = await deployWith({
      "start.js": `${HEAD}
        import { value } from "./fragile.js";
        const failure = { code: "ERR_DISPATCH_IMPORT", message: /fragile.js: not here/ };
        for (let i = 0; i < 2; i++) await assert.rejects(run(gcd.dispatch_sendable(() => value.size)), failure);
        done();`,
      "fragile.js": `import { isMainThread } from "node:worker_threads";
        if (!isMainThread) throw new Error("not here");
        export const value = new Set();`,
    });
    await deployed.assertRuns([file], ONE_THREAD);
  });

  test(`${bundler}: a mistake is a warning of the build, and a missing file is named`, async () => {
    const { deployed, file, warnings } = await deployWith({
      "start.js": `${HEAD}
        import { count } from "./lib/counter.js";
        let total = 0;
        globalThis.never = () => gcd.dispatch_sendable(() => total++);
        assert.throws(() => gcd.dispatch_sendable(() => count()), { code: "ERR_DISPATCH_IMPORT", message: /gcdjs-\\w+\\.json/ });
        done();`,
    });
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /start\.js:9: .*total/);
    for (const name of readdirSync(deployed.root)) if (name.startsWith("gcdjs-")) deployed.remove(name);
    await deployed.assertRuns([file]);
  });
}
