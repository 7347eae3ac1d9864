import assert from "node:assert/strict";
import { test } from "node:test";
import { writeManual } from "../../../scripts/manual.js";
import { packages } from "../../../scripts/packages.js";
import { brokenLinksIn } from "../support/links.js";
import { Project } from "../support/project.js";

for (const { folder, manifest } of packages) {
  test(`${manifest.name} has keywords, and is packed with the pages that its README links to`, () => {
    assert.ok(manifest.keywords.includes("grand-central-dispatch"));
    assert.equal(manifest.scripts.prepack, "node ../../scripts/stage-package.js");
    assert.deepEqual(manifest.publishConfig, { directory: "staged", linkDirectory: false });
    const { root } = new Project();
    writeManual(folder, root);
    assert.deepEqual(brokenLinksIn(root), []);
  });
}

test("a link out of the package, to no file or to no heading counts as broken", () => {
  const { root } = new Project().write({
    "README.md": "[a](..) [b](manual/b.md) [c](manual/a.md#c) [d](manual/a.md#a-b) [e](https://example.com) `f[0](x)`",
    "manual/a.md": "# A `b`",
  });
  assert.deepEqual(brokenLinksIn(root), [
    "README.md: ](..)",
    "README.md: ](manual/b.md)",
    "README.md: ](manual/a.md#c)",
  ]);
});
