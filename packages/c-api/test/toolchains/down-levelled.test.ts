import { transformSync as babel } from "@babel/core";
import { transformSync as swc } from "@swc/core";
import typescript from "typescript";
import { test } from "vitest";
import { inProject } from "./stage.ts";

const SOURCE = `import { dispatch_async_and_wait_f, dispatch_get_global_queue, dispatch_get_main_queue, dispatch_sendable, dispatch_sync } from "@gcdjs/c-api";
import * as path from "node:path";
const onPool = (fn, context) => dispatch_async_and_wait_f(dispatch_get_global_queue(), context, dispatch_sendable(fn));

const defaults = { a: 1 };
const tag = (strings, value) => strings.raw.join(value);
function* upTo(end) { for (let i = 0; i < end; i++) yield i; }
async function later(n) { try { return await Promise.resolve(n + 1); } finally { await null; } }
class Shape { static sides = 0; constructor(name) { this.name = name; } describe() { return this.name; } get size() { return 1; } }
class Square extends Shape {
  PRIVATE = 2;
  constructor() { super("square"); }
  describe() { return super.describe() + this.PRIVATE; }
  area() { return async () => (await later(this.PRIVATE)) * this.PRIVATE; }
}
const square = new Square();
let shown = 0;

const jobs = {
  spread: () => { const { a, ...rest } = { ...defaults, b: [...[1], ...new Set([2])] }; return [a, rest, typeof defaults]; },
  template: () => tag\`x\${1}y\`,
  generator: () => [...upTo(3)],
  asynchronous: async () => { let sum = 0; for (const n of [1, 2]) sum += await later(n); return sum; },
  classes: () => [square.describe(), new Square().describe(), square instanceof Shape, square.size],
  receiver: square.area(),
  namespace: () => path.extname("a.b"),
  home: async () => { const own = 2; return await dispatch_sync(dispatch_get_main_queue(), () => (shown = own + 1)); },
};

(async () => {
  const outcomes = {};
  // Helpers replace themselves when first called, so each job goes before that and after.
  for (const name of Object.keys(jobs)) outcomes[name] = [await onPool(jobs[name]), await jobs[name](), await onPool(jobs[name])];
  const made = await onPool((shape) => [shape.size, new Shape("made")], new Shape("sent"));
  console.log(JSON.stringify({ ...outcomes, instances: [made[0], made[1] instanceof Shape, made[1].describe()] }));
})();`;

const RESULTS = {
  spread: [1, { b: [1, 2] }, "object"],
  template: "x1y",
  generator: [0, 1, 2],
  asynchronous: 5,
  classes: ["square2", "square2", true, 1],
  receiver: 6,
  namespace: ".b",
  home: 3,
};

const tsc = (target) => (text) =>
  typescript.transpileModule(text, {
    compilerOptions: { target, module: "commonjs", esModuleInterop: true, downlevelIteration: true },
  } as never).outputText;

test.concurrent.for([
  ["tsc for ES5", tsc("es5"), "side"],
  ["tsc for ES2015", tsc("es2015"), "#side"],
  [
    "Babel",
    (text) => babel(text, { presets: ["@babel/preset-env"], cwd: import.meta.dirname, configFile: false }).code,
    "#side",
  ],
  ["swc", (text) => swc(text, { module: { type: "commonjs" }, swcrc: false }).code, "#side"],
])("what %s compiles runs on the pool", ([, compile, field], { expect }) =>
  inProject("commonjs", async (project) => {
    project.write({ "main.js": compile(SOURCE.replaceAll("PRIVATE", field)) });
    const thrice = Object.entries(RESULTS).map(([name, result]) => [name, [result, result, result]]);
    expect(await project.result("main.js")).toEqual({ ...Object.fromEntries(thrice), instances: [1, true, "made"] });
  }),
);
