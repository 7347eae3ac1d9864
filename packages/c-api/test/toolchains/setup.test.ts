import { test } from "vitest";
import { program } from "./program.ts";
import { inProject } from "./stage.ts";

const PACKAGE = {
  "node_modules/tunable/package.json": '{ "type": "module", "main": "index.js" }',
  "node_modules/tunable/index.js": `const state = { digits: 0 };
    export default { state, set(digits) { state.digits = digits; }, tweak() { state.digits = 9; }, info() { state.lines++; }, round: (n) => n.toFixed(state.digits) };`,
  "node_modules/tunable/precise.js": 'import tunable from "./index.js"; tunable.set(4);',
};
const IMPORTS =
  'import tunable from "tunable"; import { dispatch_per_thread, dispatch_thread_setup } from "@gcdjs/c-api";';
const TWICE = "return [await onPool(() => tunable.round(1)), await onPool(() => tunable.round(2))][0];";

const outcomeOf = (top, files = {}, main = TWICE) =>
  inProject("module", async (project) => {
    const { stdout, stderr } = await project
      .write({ ...PACKAGE, ...files, "main.js": program(`${IMPORTS}\n${top}`, main) })
      .node("main.js");
    return {
      result: JSON.parse(stdout),
      warnings: stderr.replaceAll(project.root, "").match(/\[DISPATCH_.*\n.*/g) ?? [],
    };
  });

const CONFIG = {
  "config.js": 'import tunable from "tunable";\ntunable.set(2);\nexport function configure() { tunable.set(3); }',
};

test.concurrent.for([
  ["a call", "tunable.set(2);", "main.js:7, write instead: dispatch_thread_setup(() => tunable.set(2));"],
  ["an assignment", "tunable.state.digits = 2;", "dispatch_thread_setup(() => tunable.state.digits = 2);"],
  ["a call whose name tells nothing", "tunable.tweak();", "dispatch_thread_setup(() => tunable.tweak());"],
  ["an alias", "const { set } = tunable; set(2);", "dispatch_thread_setup(() => set(2));"],
  [
    "a helper that is given the import",
    "const plugin = (lib) => lib.set(2); plugin(tunable);",
    "(() => plugin(tunable));",
  ],
  ["a function", "function start() { tunable.set(2); } start();", "dispatch_thread_setup(() => tunable.set(2));"],
  ["a callback", "[2].forEach((n) => tunable.set(n));", "dispatch_thread_setup(() => tunable.set(n));"],
  ["another file", 'import "./config.js";', "At /config.js:2"],
  [
    "what a set-up leaves out",
    "dispatch_thread_setup(() => tunable.set(0)); tunable.tweak();",
    "(() => tunable.tweak());",
  ],
])("lost set-up is reported once: %s", async ([, top, advice], { expect }) => {
  const { result, warnings } = await outcomeOf(top, CONFIG);
  expect(result).toBe("1");
  expect(warnings).toEqual([expect.stringMatching(/LOST_SETUP.*the import "tunable"/)]);
  expect(warnings[0]).toContain(advice);
});

test.concurrent.for([
  ["a log line and a use", 'tunable.info("start"); tunable.round(1); console.error(tunable.round(1).slice(1));', "1"],
  ["a function that nothing calls", "function unused() { tunable.set(2); }", "1"],
  ["a set-up", "dispatch_thread_setup(() => { tunable.set(2); });", "1.00"],
  ["a set-up beside the statement", "tunable.set(2); dispatch_thread_setup(() => tunable.set(2));", "1.00"],
  ["a named set-up", "function start() { tunable.set(2); } dispatch_thread_setup(start);", "1.00"],
  [
    "an imported set-up",
    'import { configure } from "./config.js"; configure(); dispatch_thread_setup(configure);',
    "1.000",
  ],
  ["a set-up that imports", 'import "./config.js"; await dispatch_thread_setup(() => import("./config.js"));', "1.00"],
  ["an import for its effect", 'import "tunable/precise.js";', "1.0000"],
  ["such an import in another file", 'import "./effects.js";', "1.0000"],
])("nothing is reported for %s", async ([, top, result], { expect }) => {
  expect(await outcomeOf(top, { ...CONFIG, "effects.js": 'import "tunable/precise.js";' })).toEqual({
    result,
    warnings: [],
  });
});

test.concurrent("it is found behind the program's own module, and on a per-thread value", async ({ expect }) => {
  const files = { "money.js": 'import tunable from "tunable"; export const show = (n) => tunable.round(n);' };
  const top = `import { show } from "./money.js"; tunable.set(2);
    class Shop { use(name) { this.name = name; } }
    const shop = dispatch_per_thread(() => new Shop()); shop.use("x");`;
  const { warnings } = await outcomeOf(top, files, "return onPool(() => [show(1), shop.name]);");
  expect(warnings).toEqual([
    expect.stringContaining("tunable.set(2)"),
    expect.stringMatching(/per-thread value shop[^]*shop\.use\("x"\)/),
  ]);
});

test.concurrent("an imported function that is marked as it is brings its module's set-up", async ({ expect }) => {
  const files = {
    "job.js": 'import tunable from "tunable"; tunable.set(2); export const job = () => tunable.round(1);',
  };
  expect(await outcomeOf('import { job } from "./job.js";', files, "return onPool(job);")).toEqual({
    result: "1.00",
    warnings: [],
  });
});

test.concurrent("in a bundle, a refusal says to keep the package external", ({ expect }) =>
  inProject("module", async (project) => {
    const { build } = await import("esbuild");
    project.write({
      "node_modules/counter/package.json": "{}",
      "node_modules/counter/index.js": "let count = 0; exports.next = () => ++count;",
      "main.js": program('import { next } from "counter";', "return onPool(() => next()).catch(failure);"),
    });
    for (const minify of [false, true]) {
      await build({
        bundle: true,
        minify,
        platform: "node",
        format: "esm",
        absWorkingDir: project.root,
        entryPoints: ["main.js"],
        outfile: "out.js",
      });
      expect((await project.result("out.js")).message).toMatch(
        minify ? /keep that package external/ : /package counter.*Keep counter external/,
      );
    }
  }),
);
