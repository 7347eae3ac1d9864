import assert from "node:assert/strict";
import { test } from "node:test";
import { Project } from "../support/project.js";

test("a trivial function that a layer marks needs no inspector, yet its stack names its line", async () => {
  const project = new Project().withPackages().write({
    "main.js": `import { $, globalQueue } from "@gcdjs/xdispatch";
      const { stack } = await globalQueue().sync($((nothing) => nothing.member)).catch((error) => error);
      console.log(stack.split("\\n")[1], process.moduleLoadList.includes("NativeModule inspector"));`,
  });
  assert.match(await project.node(["main.js"]), /main\.js:2:73\)? false\n/);
});
