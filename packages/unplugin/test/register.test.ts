import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { test } from "vitest";
import { inProject } from "../../c-api/test/toolchains/stage.ts";
import plugin from "../dist/esbuild.js";

const REGISTER = ["--import", "@gcdjs/unplugin/register"];
const major = parseInt(process.versions.node);

const PERMISSION = [major < 22 ? "--experimental-permission" : "--permission", "--allow-worker"];

const withPlugin = (type, use) =>
  inProject(type, (project) => {
    symlinkSync(join(import.meta.dirname, ".."), project.path("node_modules/@gcdjs/unplugin"), "junction");
    return use(project);
  });

/** Notes whether the inspector and the parser are loaded. */
const WATCH = `
const vm = process.getBuiltinModule("node:vm");
const { runInThisContext } = vm;
globalThis.loaded = [];
vm.runInThisContext = (text, name) => (name === "gcdjs:analyser" && loaded.push("parser"), runInThisContext(text, name));
const { getBuiltinModule } = process;
process.getBuiltinModule = (name) => (name === "node:inspector" && loaded.push("inspector"), getBuiltinModule(name));`;

const PROGRAM = `
import { basename } from "node:path";
import * as gcd from "@gcdjs/c-api";
import { mark, onPool } from "./pool.js";

const pool = gcd.dispatch_get_global_queue(0, 0);
const weights = [2, 3];
function weigh(x) { return x * weights[1]; }
class Meter {
  static unit = "m";
  rate = 5;
  scaled(x) { return weigh(x) * this.rate + Meter.unit; }
  run(x) { return gcd.dispatch_async_and_wait(pool, gcd.dispatch_sendable(() => this.scaled(x))); }
}
class Account {
  static #unit = "p";
  #balance = 4;
  constructor() { this.report = this.report.bind(this); }
  get #doubled() { return 2 * this.#balance; }
  set #doubled(value) { this.#balance = value / 2; }
  #weighed() { return weigh(this.#doubled); }
  report() { return this.#weighed() + Account.#unit; }
  audit() { return gcd.dispatch_async_and_wait(pool, gcd.dispatch_sendable(() => this.#doubled + this.#weighed())); }
}
let latest = 0;
async function main() {
  const results = [];
  for (let i = 0; i < 4; i++) results.push(await gcd.dispatch_async_and_wait(pool, mark(() => weigh(i))));
  results.push(await new Meter().run(2), await onPool(() => basename("/a/b") + weights.length));
  const account = new Account();
  const weighFive = weigh.bind(null, 5);
  results.push(await account.audit(), await onPool(() => account.report()), await onPool(weighFive));
  await onPool(() => { const n = weigh(7); return gcd.dispatch_sync(gcd.dispatch_get_main_queue(), () => { latest = n; }); });
  const thrown = await onPool(() => { throw new Error("at " + weights[0]); }).catch((error) => error.stack);
  console.log(JSON.stringify({ results, latest, loaded: globalThis.loaded, frame: thrown.split("\\n")[1] }));
}
main();`;

const POOL = `
import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
export { dispatch_sendable as mark } from "@gcdjs/c-api";
export function onPool(work) { return dispatch_async_and_wait(dispatch_get_global_queue(0, 0), dispatch_sendable(work)); }`;

const RESULTS = { results: [0, 3, 6, 9, "30m", "b2", 32, "24p", 15], latest: 21 };
const typed = (text) =>
  text.replace("weigh(x) {", "weigh(x: number): number {").replace("(work) {", "<T>(work: () => T) {");
const asCommonJs = (text) =>
  text
    .replace(/^import (?:\* as )?(.*) from (.*);/gm, "const $1 = require($2);")
    .replace(/^export \{.*/m, "exports.mark = dispatch_sendable;")
    .replace(/^export function (\w+)(.*)/m, "function $1$2\nexports.$1 = $1;");

const runs = {
  "ES modules": ["module", { "main.js": PROGRAM, "pool.js": POOL }, REGISTER],
  CommonJS: ["commonjs", { "main.js": asCommonJs(PROGRAM), "pool.js": asCommonJs(POOL) }, REGISTER],
  "tsx, ES modules": [
    "module",
    { "main.ts": typed(PROGRAM), "pool.ts": typed(POOL) },
    ["--import", "tsx", ...REGISTER],
  ],
  "tsx, CommonJS": [
    "commonjs",
    { "main.ts": typed(PROGRAM), "pool.ts": typed(POOL) },
    ["--import", "tsx", ...REGISTER],
  ],
  ...(major >= 24 && {
    "Node's own TypeScript": [
      "module",
      { "main.ts": typed(PROGRAM).replace("pool.js", "pool.ts"), "pool.ts": typed(POOL) },
      REGISTER,
    ],
  }),
};

for (const [name, [type, files, flags]] of Object.entries(runs)) {
  test.concurrent(`closures need no inspector and no parser under ${name}`, ({ expect }) =>
    withPlugin(type, async (project) => {
      const [main] = Object.keys(files);
      project.link("tsx").write({ ...files, "watch.cjs": WATCH });
      const { frame, ...outcome } = await project.result("--require", "./watch.cjs", ...flags, main);
      expect(outcome).toEqual({ ...RESULTS, loaded: [] });
      const line = PROGRAM.split("throw new")[0].split("\n").length;
      expect(decodeURI(frame)).toContain(`${project.path(main)}:${line}:`);
    }),
  );
}

test.concurrent("without the plugin the same program needs both", ({ expect }) =>
  withPlugin("module", async (project) => {
    project.write({ "main.js": PROGRAM, "pool.js": POOL, "watch.cjs": WATCH });
    const { loaded, ...outcome } = await project.result("--require", "./watch.cjs", "main.js");
    expect(outcome).toMatchObject(RESULTS);
    expect(new Set(loaded)).toEqual(new Set(["inspector", "parser"]));
  }),
);

test.concurrent("before tsx it may see only TypeScript, which it leaves to the run-time path", ({ expect }) =>
  withPlugin("module", async (project) => {
    project.link("tsx").write({ "main.ts": typed(PROGRAM), "pool.ts": typed(POOL) });
    expect(await project.result(...REGISTER, "--import", "tsx", "main.ts")).toMatchObject(RESULTS);
  }),
);

test.concurrent("closures work under the permission model, which forbids the inspector", ({ expect }) =>
  withPlugin("module", async (project) => {
    const flags = [
      ...PERMISSION,
      `--allow-fs-read=${project.root}`,
      `--allow-fs-read=${join(import.meta.dirname, "../../..")}`,
    ];
    project.write({
      "main.js": PROGRAM,
      "pool.js": POOL,
      "imports.js": `import * as gcd from "@gcdjs/c-api";
        import { count, setStart } from "./counter.js";
        count();
        setStart(5);
        const run = (fn) => gcd.dispatch_async_and_wait(gcd.dispatch_get_global_queue(0, 0), gcd.dispatch_sendable(fn));
        const unseen = new Function("return 1");
        const refusal = await (async () => run(() => unseen()))().catch((error) => error);
        console.log(JSON.stringify([await run(() => count()), refusal.code]));`,
      "counter.js": "let calls = 0; export const count = () => ++calls; export const setStart = (n) => { calls = n; };",
    });
    expect(await project.result(...flags, ...REGISTER, "main.js")).toMatchObject(RESULTS);
    const { stdout, stderr } = await project.node(...flags, ...REGISTER, "imports.js");
    expect(JSON.parse(stdout)).toEqual([1, "ERR_DISPATCH_UNSUPPORTED"]);
    expect(stderr).toContain("dispatch_thread_setup(() => setStart(5))");
  }),
);

test.concurrent(
  "a mistake is a warning with its place, and the main thread's frames keep their columns",
  ({ expect }) =>
    withPlugin("module", async (project) => {
      const last = `const later = () => dispatch_sendable(() => total++); console.log(JSON.stringify(new Error().stack));`;
      project.write({ "main.js": `import { dispatch_sendable } from "@gcdjs/c-api";\nlet total = 0;\n${last}` });
      const { stdout, stderr } = await project.node("--enable-source-maps", ...REGISTER, "main.js");
      expect(stderr).toContain(
        `${project.path("main.js")}:3:${last.indexOf("total") + 1}: warning: A sendable assigns to`,
      );
      expect(decodeURI(stdout)).toContain(`main.js:3:${last.indexOf("new Error") + 1}`);
    }),
);

const bundle = (project, entry) =>
  build({
    absWorkingDir: project.root,
    entryPoints: [entry],
    outdir: "out",
    bundle: true,
    minify: true,
    platform: "node",
    format: "esm",
    define: { VERSION: '"1.2"', "process.env.MODE": '"live"' },
    plugins: [plugin()],
  });

test.concurrent("so do those of a minified bundle, which has to read only its own folder", ({ expect }) =>
  withPlugin("module", async (project) => {
    await bundle(project.write({ "main.js": PROGRAM, "pool.js": POOL }), "main.js");
    const readable = `--allow-fs-read=${project.path("out/*")}`;
    expect(await project.result(...PERMISSION, readable, "out/main.js")).toMatchObject(RESULTS);
  }),
);

test.concurrent(
  "a function of a class that was handed over need not be, and still finds its private names",
  ({ expect }) =>
    withPlugin("module", async (project) => {
      const main = `import { mark, onPool } from "./pool.js";
      class Counter { #count = 2; readers() { const self = this; return new Map().set("n", function () { return self.#count; }); } own() { return mark(() => this.#count); } }
      const read = new Map().set(0, new Counter()).get(0).readers().get("n");
      console.log(JSON.stringify([await onPool(read), new Counter().own()()]));`;
      await bundle(project.write({ "main.js": main, "pool.js": POOL }), "main.js");
      expect(await project.result("out/main.js")).toEqual([2, 2]);
    }),
);

test.concurrent(
  "defined values reach a sendable, and a class that is not handed over may hold closures that are",
  ({ expect }) =>
    withPlugin("module", async (project) => {
      const main = `import { mark, onPool } from "./pool.js";
      class Counter { #n = 2; [Math.min.name]() {} twice() { const n = this.#n; return mark(() => 2 * n); } }
      const counter = new Counter();
      console.log(JSON.stringify(await onPool(() => [VERSION, process.env.MODE, counter.twice()()])));`;
      await bundle(project.write({ "main.js": main, "pool.js": POOL }), "main.js");
      expect(await project.result("out/main.js")).toEqual(["1.2", "live", 4]);
    }),
);
