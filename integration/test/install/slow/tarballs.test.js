import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { transformSync } from "esbuild";
import { libraries, packages, repository } from "../../../../scripts/packages.js";
import { assertPluginWorks } from "../../bundles/installed.js";
import { outputOf } from "../../support/child.js";
import { brokenLinksIn } from "../../support/links.js";
import { Project } from "../../support/project.js";
import { samplesIn } from "../../support/samples.js";

const store = new Project();
const tarballOf = (name) => store.path(`${name}.tgz`);
const tool = (name, folder = "integration") => join(repository, folder, "node_modules/.bin", name);

// As publishing does, pnpm turns `workspace:^` into a version.
for (const { name, folder } of packages) {
  await outputOf([tool("pnpm", "."), "pack", "--out", tarballOf(name)], { cwd: folder });
}

/** No registry has this build of c-api, so npm is told where it is. It still comes only if something depends on it. */
async function install(name, ...flags) {
  const project = new Project();
  const overrides = name === "c-api" ? {} : { "@gcdjs/c-api": `file:${tarballOf("c-api")}` };
  project.write({ "package.json": JSON.stringify({ type: "module", overrides }) });
  await project.npm("install", tarballOf(name), ...flags);
  return project;
}

for (const { name, manifest } of libraries) {
  test(`${manifest.name} passes publint`, () => outputOf([tool("publint"), "run", tarballOf(name), "--strict"]));

  test(`${manifest.name} passes are-the-types-wrong`, () => outputOf([tool("attw"), tarballOf(name)]));

  test(`${manifest.name} installs with c-api and no other layer, and runs its README's example`, async () => {
    const project = await install(name);
    assert.deepEqual(readdirSync(project.path("node_modules/@gcdjs")), [...new Set(["c-api", name])].sort());
    assert.ok(existsSync(project.path(`node_modules/${manifest.name}/LICENSE`)));
    assert.deepEqual(brokenLinksIn(project.path(`node_modules/${manifest.name}`)), []);
    assert.equal(existsSync(project.path("node_modules/bullmq")), name === "bullmq");
    const [example] = samplesIn(project.path(`node_modules/${manifest.name}/README.md`));
    assert.ok(example, "the README has no example");
    project.write({ "example.js": transformSync(example.code, { loader: "ts", target: "node20" }).code });
    await project.node(["example.js"]);
    await project.withApp([name]).assertRuns(["main.js"]);
  });
}

test("@gcdjs/unplugin passes publint and are-the-types-wrong, installs, and bundles", async () => {
  await outputOf([tool("publint"), "run", tarballOf("unplugin"), "--strict"]);
  // That entry point is for node --import, and exports nothing.
  await outputOf([tool("attw"), tarballOf("unplugin"), "--exclude-entrypoints", "register"]);
  const project = await install("unplugin");
  assert.deepEqual(brokenLinksIn(project.path("node_modules/@gcdjs/unplugin")), []);
  await assertPluginWorks(project, "@gcdjs/unplugin", "@gcdjs/c-api");
});

test("the word count runs on an installed xdispatch", async () => {
  const project = (await install("xdispatch")).write({ "words.txt": "to be or not to be" });
  for (const name of ["word-count.ts", "word-count"]) {
    cpSync(join(repository, "examples", name), project.path(name), { recursive: true });
  }
  const output = await project.node(["--import", import.meta.resolve("tsx"), "word-count.ts", "words.txt"]);
  assert.match(output, /2 {2}be\n[^]*both ways agree/);
});

test("sources work with the optional dependency and without", async () => {
  const outcomeWith = async (...flags) => {
    const project = (await install("c-api", ...flags)).withApp(["c-api"]);
    await project.assertRuns(["main.js"]);
    return JSON.parse(await project.node(["app/sources.js"]));
  };
  const fired = { timer: "fired", data: "fired", signal: "fired", process: "fired", vnode: "fired", port: "fired" };
  assert.deepEqual(await outcomeWith(), { ...fired, read: "fired" });
  assert.deepEqual(await outcomeWith("--omit=optional"), { ...fired, read: "fired" });
});
