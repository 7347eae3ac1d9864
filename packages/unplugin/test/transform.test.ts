import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { createTransform } from "../src/transform/index.ts";

const folder = mkdtempSync(join(tmpdir(), "gcdjs-transform-"));
const FILE = join(folder, "main.js");
afterAll(() => rmSync(folder, { recursive: true }));

const IMPORT = `import { dispatch_sendable as mark, dispatch_sendable_import, dispatch_per_thread } from "@gcdjs/c-api";\n`;
const apply = (code, options?) => createTransform().applySync(code, FILE, options);
const countIn = (code) => apply(code)?.code.match(/\$gcdjs\$hand\(\d/g)?.length ?? 0;

for (const [name, text] of Object.entries({
  "renamed.ts": `export { task as go, type Task } from "@gcdjs/hawt";`,
  "all.js": `export * from "./renamed.js"; export * as gcd from "@gcdjs/c-api";`,
  "alias.ts": `import { $ } from "@gcdjs/xdispatch";\nexport const go: typeof $ = $;\nconst own = $;\nexport { own as other };\nexport default $;`,
  "wrapper.ts": `import { task } from "@gcdjs/hawt";\nexport async function go<T>(name: string, work: () => T) {\n  return task(work);\n}\nexport function retry(work) { return work(); }`,
  "common.cjs": `const { task } = require("@gcdjs/hawt");\nmodule.exports = { go: task };`,
  "plain.js": `export const go = (fn) => fn;`,
}))
  writeFileSync(join(folder, name), text);

test.each([
  `import { dispatch_sendable as go } from "@gcdjs/c-api"; go(() => n)`,
  `import { $ } from "@gcdjs/xdispatch"; $(() => n)`,
  `import * as hawt from "@gcdjs/hawt"; hawt.task(() => n)`,
  `import * as hawt from "@gcdjs/hawt"; const { perThread: go } = hawt; go(() => n)`,
  `const { onEveryThread } = await import("@gcdjs/xdispatch"); onEveryThread(() => n)`,
  `var gcd = require("@gcdjs/c-api"); (0, gcd.dispatch_sendable)(() => n)`,
  `import { dispatch_sendable } from "@/lib/pool"; dispatch_sendable(() => n)`,
  `import { go } from "./renamed"; go(() => n)`,
  `import { go } from "./all.js"; go(() => n)`,
  `import { gcd } from "./all.js"; gcd.dispatch_thread_setup(() => n)`,
  `import { go } from "./alias.js"; go(() => n)`,
  `import { other } from "./alias.js"; other(() => n)`,
  `import go from "./alias.js"; go(() => n)`,
  `import { go, retry } from "./wrapper.js"; go("name", () => n); retry(() => n)`,
  `const { go } = require("./common.cjs"); go(() => n)`,
  `${IMPORT}const jobs = [() => n]; jobs.map((job) => mark(job))`,
  `${IMPORT}const go = (work) => mark(work); go(() => n)`,
  `${IMPORT}const make = (n) => () => n; mark(make(1))`,
])("it finds the closure in %s", (code) => {
  expect(countIn(code)).toBe(1);
});

test.each([
  `import { $ } from "jquery"; $(() => n) // gcdjs`,
  `${IMPORT}function f(mark) { mark(() => n); }`,
  `${IMPORT}const other = () => n; [1].map(() => n);`,
  `${IMPORT}mark((x: number) => x)`,
  `${IMPORT}class A { #n; read() { return mark(() => dispatch_async(queue, () => this.#n)); } }`,
])("it leaves %s alone", (code) => {
  expect(countIn(code)).toBe(0);
});

test("a file that cannot mark a closure is of no concern, and nor is one that has been transformed", () => {
  const transform = createTransform();
  expect(transform.concerns(`import { go } from "./plain.js"; go(() => n)`, FILE)).toBe(false);
  expect(transform.concerns(`import { retry } from "./wrapper.js"; retry(() => n)`, FILE)).toBe(false);
  expect(transform.concerns(apply(`${IMPORT}mark(() => n)`).code, FILE)).toBe(false);
});

test("the output behaves as its input does, even where there is no runtime, and keeps its lines", () => {
  const code = `"use strict"
    const { dispatch_sendable: mark } = require("@gcdjs/c-api")
    const early = hoisted()
    function hoisted() { return this }
    const arrow = () => 1, tools = { a: function () {}, ["b"]: () => {}, c() { return super.toString }, get d() { return 4 }, __proto__: null }
    let late; late ??= async () => {}
    const Named = class { static own = this.name; field = () => this; static make() {} *[Symbol.iterator]() { yield 5 } }
    function factory(){return()=>6}
    const object = () => ({ m() {} })
    const socket = { bind(port) { return [this === socket, port] } }, port = socket.bind(80), none = undefined?.a.bind(1)
    class Secret { #a = 7; static #b = 8; get #c() { return 9 } #d() { return this.#c } e = this.f.bind(this, 1); f(x) { return [x, this.#a, Secret.#b, this.#d()] } }
    mark(() => [port, none, Secret, hoisted, arrow, tools, late, Named, factory(), object()]); mark(factory()); mark(object().m)
    ;[port, none, new Secret().e(), new Secret().e.name, early, arrow.name, tools.a.name, tools.b.name, tools.d, late.name, Named.own, new Named().field.name, [...new Named()], factory()()]`;
  const run = (text) => JSON.stringify(runInNewContext(text, { require: () => ({ dispatch_sendable: (fn) => fn }) }));
  const output = apply(code).code;
  expect(countIn(code)).toBeGreaterThan(12);
  expect(run(output)).toBe(run(code));
  expect(output.split("\n")[code.split("\n").length - 1]).toBe(code.split("\n").at(-1));
});

test("a bundler is told of each module that the pool may need, and of no other", () => {
  const uses = [];
  const code = `${IMPORT}import { a, b as c } from "named"; import * as all from "whole"; import { sep } from "node:path";
    import unused from "main-only"; import "named/locale";
    const helper = () => all.x + sep; unused();
    mark(async () => [a, helper(), await import("./lazy.js"), mark]);
    dispatch_sendable_import(new URL("./tasks.js", import.meta.url), "run");`;
  const output = apply(code, { locate: (use) => (uses.push(use), JSON.stringify(`at ${use.specifier}`)) }).code;
  expect(uses.map(({ specifier, kind, names }) => [specifier, kind, names]).sort()).toEqual([
    ["./lazy.js", "dynamic", undefined],
    ["./tasks.js", "url", ["run"]],
    ["named", "import", ["a", "b"]],
    ["named/locale", "effect", undefined],
    ["whole", "import", undefined],
  ]);
  expect(output).toContain(`dispatch_sendable_import(("at ./tasks.js"), "run")`);
});

test("a bundle has the source of what travels or is quoted, in its place, and no other function or comment", () => {
  const code = `${IMPORT}// private remark
    let level = 1; const table = make({ hash() { return "quoted" } });
    const raise = () => { level++; }, short = () =>
      "private expression";
    function other() { return "private body"; }
    export function send() { /* private note */ return mark(() => /* travels */ level + table.size); }`;
  const output = apply(code, { locate: () => undefined }).code;
  const { text } = runInNewContext(`(${output.slice(output.indexOf("function $gcdjs$module"))})()`);
  expect(text).not.toContain("private");
  for (const kept of ['"quoted"', "level++", "() => /* travels */ level + table.size"])
    expect(text.indexOf(kept)).toBe(code.indexOf(kept));
  expect(text.split("\n").map(({ length }) => length)).toEqual(code.split("\n").map(({ length }) => length));
  expect(() => transformSync(text)).not.toThrow();
});

const warningsOf = (body) => apply(`${IMPORT}let total = 0; const list = [], cells = shared();\n${body}`).warnings;

test.each([
  ["mark(() => { total += 1; })", /assigns to the captured variable total.*dispatch_shared/],
  ["const add = () => total++; mark(() => add())", /captured variable total/],
  ["mark(() => [1].forEach((x) => { total = x; }))", /captured variable total/],
  ["mark(() => list.push(1))", /changes list.*Return the new value/],
  ["function f() { mark(() => arguments[0]); }", /the arguments of the function around it.*constants/],
])("%s is a warning", (body, message) => {
  expect(warningsOf(body)).toMatchObject([{ file: FILE, line: 3, message: expect.stringMatching(message) }]);
});

test.each([
  "mark(() => dispatch_async(queue, () => { total = 1; }))",
  "mark(() => { cells[0] = 1; let total; total = 2; return list.slice().sort(); })",
  "dispatch_per_thread(() => (list.push(1), list))",
])("%s is none", (body) => {
  expect(warningsOf(body)).toEqual([]);
});

test("a warning names the line of the TypeScript", () => {
  const source = `${IMPORT}interface Gone {\n  a: number;\n}\nlet total: number = 0;\nmark((): number => total++);`;
  const { code, map } = transformSync(source, { loader: "ts", sourcemap: true, sourcefile: "main.ts" });
  expect(apply(code, { inputMap: map }).warnings).toMatchObject([
    { file: join(folder, "main.ts"), line: 6, column: 19 },
  ]);
});
