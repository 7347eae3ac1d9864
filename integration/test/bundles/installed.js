import { Project } from "../support/project.js";

/** For a project that has installed the plugin, and gcdjs's flat API, under these names. */
export async function assertPluginWorks(project, plugin, api) {
  const deployed = new Project();
  project.write({
    "counter.js": "let calls = 0; export const count = () => ++calls;",
    "counts.js": `import assert from "node:assert/strict";
      import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "${api}";
      import { count } from "./counter.js";
      assert.equal(await dispatch_async_and_wait(dispatch_get_global_queue(), dispatch_sendable(() => count())), 1);
      console.log("done");`,
    "build.js": `import assert from "node:assert/strict";
      import { createRequire } from "node:module";
      import { build } from "esbuild";
      import gcdjs from "${plugin}/esbuild";
      for (const name of ["esbuild", "vite", "rollup", "webpack", "rspack", "bun"]) {
        assert.equal(typeof (await import("${plugin}/" + name)).default(), "object");
        assert.equal(typeof createRequire(import.meta.url)("${plugin}/" + name)(), "object");
      }
      const outfile = process.argv[2];
      await build({ entryPoints: ["counts.js"], outfile, bundle: true, platform: "node", format: "esm", plugins: [gcdjs()] });
      console.log("done");`,
  });
  await project.assertRuns(["build.js", deployed.path("counts.js")]);
  await deployed.assertRuns(["counts.js"]);
  await project.assertRuns(["--import", `${plugin}/register`, "counts.js"]);
}
