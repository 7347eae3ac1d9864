/** The program's own modules give the same answers under every tool that compiles them. */
import { test } from "vitest";
import { inProject, TSX, VITEST } from "./stage.ts";

const FILES = {
  "cache.ts": `import { threadId } from "node:worker_threads";
    import { rounded } from "./money.js";
    const seen = new Map();
    let calls = 0;
    export function lookUp(key) { calls++; seen.set(key, rounded(key)); return [seen.get(key), calls > 0, threadId > 0]; }`,
  "money.ts": `import settings from "tunable";
    settings.set("digits", 1);
    export const rounded = (n) => n.toFixed(settings.get("digits"));
    export class Money {
      #cents;
      constructor(cents) { this.#cents = cents; }
      plus(other) { return new Money(this.#cents + other.#cents); }
      get cents() { return this.#cents; }
    }
    class Receipt { get text() { return "paid"; } }
    export const pay = (money) => [money instanceof Money, money.plus(new Money(1)), new Receipt()];
    export const isReceipt = (value) => value instanceof Receipt;`,
  "colours.ts": `export const Colour = Object.freeze({ Red: Symbol("red"), Shades: Object.freeze({ dark: true }) });
    export const isRed = (colour) => colour === Colour.Red;`,
  "own.ts": `import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_per_thread, dispatch_sendable, dispatch_thread_setup } from "@gcdjs/c-api";
    import settings from "tunable";
    dispatch_thread_setup(() => settings.set("runs", (settings.get("runs") ?? 0) + 1));
    export const scratch = dispatch_per_thread(() => []);
    export const isScratch = (value) => [value === scratch, settings.get("runs")];
    export const fromInside = () => dispatch_async_and_wait(dispatch_get_global_queue(), dispatch_sendable(() => scratch.length));`,
  "node_modules/tunable/package.json": JSON.stringify({ exports: { import: "./index.mjs", require: "./index.cjs" } }),
  "node_modules/tunable/index.mjs": "export default new Map();",
  "node_modules/tunable/index.cjs": "module.exports = new Map();",
  "checks.ts": `import { dispatch_async_and_wait_f, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
    import settings from "tunable";
    import { lookUp } from "./cache.js";
    import { Colour, isRed } from "./colours.js";
    import { isReceipt, Money, pay } from "./money.js";
    import { fromInside, isScratch, scratch } from "./own.js";
    const onPool = async (fn, context) => dispatch_async_and_wait_f(dispatch_get_global_queue(), context, dispatch_sendable(fn));
    export const checks = {
      state: () => onPool(() => [lookUp(0.26), settings.get("digits")]),
      async classes() {
        const held = new Money(5);
        const [isMoney, sum, receipt] = await onPool((money) => (lookUp(0), pay(new Money(0).plus(held).plus(money))), new Money(1));
        return [isMoney, new Money(0).plus(sum).cents, receipt.text, isReceipt(receipt)];
      },
      identity() {
        const { Red, Shades } = Colour;
        return Promise.all([onPool(() => [Red === Colour.Red, Shades === Colour.Shades]), onPool(() => isRed(Red))]);
      },
      perThread: async () => [await fromInside(), await onPool(() => (lookUp(0), isScratch(scratch)))],
    };`,
  "rates.ts": `export const config = { currency: "none" };
    let rate = 0;
    export function setRate(value) { rate = value; }
    export const price = (n) => n * rate + " " + config.currency;`,
  "run.ts": `import { writeFileSync } from "node:fs";
    import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
    import { checks } from "./checks.js";
    import { config, price, setRate } from "./rates.js";
    export async function run() {
      const outcomes = {};
      for (const [name, check] of Object.entries(checks)) outcomes[name] = await check().catch((error) => error.stack);
      setRate(2);
      config.currency = "EUR";
      outcomes.putThere = await dispatch_async_and_wait(dispatch_get_global_queue(), dispatch_sendable(() => price(3)));
      writeFileSync("outcomes.json", JSON.stringify(outcomes));
    }`,
  "main.ts": `import { run } from "./run.js"; run();`,
  "app.test.ts": `import { run } from "./run.js"; test("modules", run, 100000);`,
};

const asJavaScript = Object.fromEntries(
  Object.entries(FILES).map(([name, text]) => [name.replace(/\.ts$/, ".js"), text]),
);
const BABEL = { "babel.config.json": JSON.stringify({ plugins: ["@babel/plugin-transform-modules-commonjs"] }) };

const tools = {
  node: ["module", (project) => project.write(asJavaScript).node("main.js")],
  "tsx, ES modules": ["module", (project) => project.link("tsx").write(FILES).node(TSX, "main.ts")],
  "tsx, CommonJS": ["commonjs", (project) => project.link("tsx").write(FILES).node(TSX, "main.ts")],
  vitest: [
    "module",
    (project) =>
      project
        .link("vitest")
        .write(FILES)
        .node(...VITEST, "--globals"),
  ],
  jest: [
    "commonjs",
    (project) =>
      project
        .link("jest", "@babel/plugin-transform-modules-commonjs")
        .write({ ...asJavaScript, ...BABEL })
        .node("node_modules/jest/bin/jest.js", "--runInBand", "--no-watchman"),
  ],
};

for (const [name, [type, run]] of Object.entries(tools)) {
  test.concurrent(`the program's modules load on the pool under ${name}`, { timeout: 120_000 }, ({ expect }) =>
    inProject(type, async (project) => {
      const { stderr } = await run(project);
      expect(JSON.parse(project.read("outcomes.json"))).toEqual({
        state: [["0.3", true, true], 1],
        classes: [true, 7, "paid", true],
        identity: [[true, true], true],
        perThread: [0, [true, 1]],
        // Under a compiler the state comes along. Under Node it never has, so there the loss is reported.
        putThere: name === "node" ? "0 none" : "6 EUR",
      });
      const warnings = stderr.match(/\[DISPATCH_.*\n.*/g) ?? [];
      const line = 'dispatch_thread_setup(() => { setRate(2); config.currency = "EUR"; });';
      expect(warnings).toEqual(name === "node" ? [expect.stringContaining(line)] : []);
    }),
  );
}
