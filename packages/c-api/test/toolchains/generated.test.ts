/** For generated programs, a sendable gives what its function gives, or is refused. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { program } from "./program.ts";
import { inProject } from "./stage.ts";

const LIBRARY = `export const Kind = Object.freeze({ A: Symbol("a"), B: Object.freeze({ deep: Symbol("b") }) });
  export class Box { #inner; constructor(inner) { this.#inner = inner; } open() { return this.#inner; } }
  export class Cell { constructor(inner) { this.inner = inner; } }
  export const same = (value) => value;
  export function show(value, depth = 0) {
    if (value === Kind.A || value === Kind.B || value === Kind.B.deep || value === same) return "imported";
    if (typeof value === "function") return "function " + value.length;
    if (typeof value !== "object" || value === null) return typeof value + (Object.is(value, -0) ? "-0" : String(value));
    if (value instanceof Box) return ["box", show(value.open())];
    const contents = value instanceof Map || value instanceof Set ? [...value] : value instanceof Date || value instanceof RegExp || value instanceof URL ? [String(value)] : [];
    const members = Object.keys(value).map((key) => [key, show(value[key], depth + 1)]);
    return [Object.prototype.toString.call(value), value instanceof Cell, value.length, contents.map((each) => show(each)), members];
  }`;

/** Few, so that they shadow each other, the globals and the helpers of tools. */
const name = fc.constantFrom("a", "key", "Math", "cov_1abcdefg", "__name", "exports", "require", "Symbol_", "self");

const LITERALS = [
  "-0",
  "NaN",
  "10n ** 20n",
  '"\\ud800"',
  "undefined",
  "null",
  "[, 1, , ]",
  "new Date(5)",
  "/a/gi",
  "Kind.A",
  "Kind.B",
  "Kind.B.deep",
  "same",
  'Symbol.for("s")',
  "Symbol.iterator",
  "Uint8Array.of(1, 2)",
  'new URL("file:///a")',
  "parseInt",
  "Object.assign([1], { extra: 2 })",
  "Object.create(null)",
  '({ ["__proto__"]: 1 })',
];

/** Each puts the value `v` somewhere under the name `n`, and gives an expression that gets it out again. */
const ROUTES = [
  (n, v) => [`const ${n} = ${v};`, n],
  (n, v) => [`let ${n}; ${n} = ${v};`, n],
  (n, v) => [`const { x: [${n}] } = { x: [${v}] };`, n],
  (n, v) => [`const ${n} = { x: ${v}, pending: Promise.resolve() };`, `${n}.x`],
  (n, v) => [`const ${n} = { y: ${v}, get x() { return this.y; } };`, `${n}.x`],
  (n, v) => [`const ${n} = { y: ${v}, ["ge" + "t"]() { return this["y"]; } };`, `${n}.get()`],
  (n, v) => [`const ${n} = new Map([[1, ${v}]]);`, `${n}.get(1)`],
  (n, v) => [`const ${n} = Object.defineProperty([], "x", { value: ${v} });`, `${n}.x`],
  (n, v) => [`const ${n} = Object.create({ x: ${v} });`, `${n}.x`],
  (n, v) => [`const ${n} = ((${n}) => () => ${n})(${v});`, `${n}()`],
  (n, v) => [`const ${n} = same.bind(null, ${v});`, `${n}()`],
  (n, v) => [`const ${n} = (function () { return () => this.x; }).call({ x: ${v} });`, `${n}()`],
  (n, v) => [`function ${n}() { return ${n}.x; } ${n}.x = ${v};`, `${n}()`],
  (n, v) => [`class ${n} { static x = ${v}; }`, `${n}.x`],
  (n, v) => [`class ${n} { static #x = ${v}; static get x() { return ${n}.#x; } }`, `${n}.x`],
  (n, v) => [`const ${n} = new (class { #x = ${v}; get = () => this.#x; })();`, `${n}.get()`],
  (n, v) => [`const ${n} = new (class extends Cell { get x() { return this.inner; } })(${v});`, `${n}.x`],
  (n, v) => [`const ${n} = new (class extends Box { open() { return super.open(); } })(${v});`, `${n}.open()`],
  (n, v) => [`const ${n} = new Box(${v});`, `${n}.open()`],
  (n, v) => [`const ${n} = ((${n}, held) => class { [${n}] = held; })("x", ${v});`, `new ${n}().x`],
  (n, v) => [`class ${n} { get() {} } { const held = ${v}; ${n}.prototype.get = () => held; }`, `new ${n}().get()`],
];

const generated = fc.tuple(
  fc.constantFrom(...LITERALS),
  fc.array(fc.tuple(name, fc.constantFrom(...ROUTES)), { minLength: 1, maxLength: 4 }),
);

/** Each step has a function of its own, in which its name may hide an earlier one. */
function textOf([literal, steps], index = 0, reached = literal) {
  if (index === steps.length) return `return () => [show(${reached}), Object.is(${reached}, ${reached})];`;
  const [variable, route] = steps[index];
  const [declaration, expression] = route(variable, `given${index}`);
  return `return ((given${index}) => { ${declaration} ${textOf([literal, steps], index + 1, expression)} })(${reached});`;
}

test("a sendable gives what its function gives, or is refused", { timeout: 300_000 }, () =>
  inProject("module", async (project) => {
    const texts = fc.sample(generated, { seed: 14, numRuns: 250 }).map((each) => textOf(each));
    const top = `import { Box, Cell, Kind, same, show } from "./library.js";\nconst makers = [${texts.map((text) => `() => { ${text} }`).join(",\n")}];`;
    const main = `const outcomes = [];
      for (const make of makers) outcomes.push([make()(), await onPool(make()).catch(failure)]);
      return outcomes;`;
    const outcomes = await project.write({ "library.js": LIBRARY, "main.js": program(top, main) }).result("main.js");
    const answered = outcomes
      .map((pair, index) => [texts[index], ...pair])
      .filter(([, , there]) => there.code !== "ERR_DISPATCH_NOT_SENDABLE");
    for (const [text, here, there] of answered) expect([text, there]).toEqual([text, here]);
    expect(answered.length).toBeGreaterThan(0.8 * texts.length);
  }),
);
