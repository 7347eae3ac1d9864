import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { libraries, repository } from "../../../../scripts/packages.js";
import { assertPluginWorks } from "../../bundles/installed.js";
import { Project } from "../../support/project.js";

const entryOf = (name) => (name === "c-api" ? "gcdjs" : `gcdjs/${name}`);

test("installing the last commit by its git URL gives gcdjs, with a subpath for each layer", async () => {
  const project = new Project().withApp();
  await project.npm("install", `git+${pathToFileURL(repository)}`);
  const installed = readdirSync(project.path("node_modules"));
  for (const name of ["@gcdjs", "bullmq", "ioredis"]) assert.ok(!installed.includes(name), name);

  for (const { name } of libraries) {
    const text = readFileSync(project.path(`app/${name}.js`), "utf8");
    project.write({ [`app/${name}.js`]: text.replace(/@gcdjs\/([\w-]+)/g, (_, each) => entryOf(each)) });
  }
  await project.assertRuns(["main.js"]);

  const entries = libraries.map(({ name }) => entryOf(name));
  const sameInBothFormats = `
    import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    for (const entry of ${JSON.stringify(entries)}) {
      assert.deepEqual({ ...createRequire(import.meta.url)(entry) }, { ...(await import(entry)) });
    }
    console.log("done");`;
  await project.write({ "formats.js": sameInBothFormats }).assertRuns(["formats.js"]);

  await assertPluginWorks(project, "gcdjs/unplugin", "gcdjs");

  const typed = `${entries.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n")}
    import plugin from "gcdjs/unplugin/vite";
    export const name: string = plugin().name;
    import { dispatch_queue_get_label } from "gcdjs";
    // @ts-expect-error A number is not a queue.
    dispatch_queue_get_label(42);`;
  const types = ["--types", "node", "--typeRoots", join(repository, "node_modules/@types")];
  const tsc = [join(repository, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--module", "node20"];
  await project.write({ "typed.mts": typed, "typed.cts": typed }).node([...tsc, ...types, "typed.mts", "typed.cts"]);
});
