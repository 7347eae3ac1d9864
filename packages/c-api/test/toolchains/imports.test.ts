import { test } from "vitest";
import { program } from "./program.ts";
import { inProject } from "./stage.ts";

const resultOf = (files, type = "module") => inProject(type, (project) => project.write(files).result("main.js"));

const STATEFUL = `import { threadId } from "node:worker_threads";
let calls = 0;
export const loadedOn = threadId;
export default function count() { return [++calls, loadedOn > 0]; }`;

test.concurrent("a module is loaded afresh on the pool, and may keep state there", async ({ expect }) => {
  const top = `import count, * as all from "./count.js"; import data from "./data.json" with { type: "json" };`;
  const main = `count(); count(); const tools = { count };
    return onPool(async () => [tools.count(), all.default === count, (await import("./count.js")).default === count, data.n]);`;
  const files = { "count.js": STATEFUL, "data.json": '{"n":4}', "main.js": program(top, main) };
  expect(await resultOf(files)).toEqual([[1, true], true, true, 4]);
});

test.concurrent("the main script is never run again", async ({ expect }) => {
  const files = {
    "library.js": `import { Job, step } from "./main.js"; export const task = (job) => () => [job instanceof Job, step(job.size)];`,
    "main.js": program(
      `import { task } from "./library.js"; import { isMainThread } from "node:worker_threads";
       if (!isMainThread) throw new Error("ran again");
       export class Job { size = 2; } export const step = (n) => n + 1;`,
      "return onPool(task(new Job()));",
    ),
  };
  expect(await resultOf(files)).toEqual([true, 3]);
});

test.concurrent("a package resolves by its import conditions, also inside dispatch_apply", async ({ expect }) => {
  const files = {
    "node_modules/dual/package.json": JSON.stringify({ exports: { import: "./a.mjs", require: "./b.cjs" } }),
    "node_modules/dual/a.mjs": "export const kind = () => 1;",
    "node_modules/dual/b.cjs": "exports.kind = () => 2;",
    "out.js": "export const kinds = new Int32Array(2);",
    "main.js": program(
      `import { kind } from "dual"; import { kinds } from "./out.js";`,
      `const arrived = new Int32Array(new SharedArrayBuffer(4));
       dispatch_apply(2, pool, dispatch_sendable((i) => {
         for (Atomics.add(arrived, 0, 1); Atomics.load(arrived, 0) < 2; );
         kinds[i] = kind();
       }));
       return [...kinds];`,
    ),
  };
  expect(await resultOf(files)).toEqual([1, 1]);
});

test.concurrent("top-level await is waited for, and a module that throws gives its error", async ({ expect }) => {
  const files = {
    "slow.js": "export const answer = await Promise.resolve(() => 42);",
    "picky.js": `import { isMainThread } from "node:worker_threads"; if (!isMainThread) throw new Error("main only"); export const one = 1;`,
    "main.js": program(
      `import { answer } from "./slow.js"; import { one } from "./picky.js";`,
      "return [await onPool(() => answer()), await onPool(() => one).catch(failure)];",
    ),
  };
  expect(await resultOf(files)).toEqual([
    42,
    { code: "ERR_DISPATCH_IMPORT", message: expect.stringMatching(/picky\.js: main only/) },
  ]);
});

test.concurrent("CommonJS has require and __dirname, and sloppy writes fail too", async ({ expect }) => {
  const top = `const { threadId } = require("node:worker_threads"); const state = { n: 0 };
    function bump(target) { target.n++; }
    const hiding = (threadId) => onPool(() => threadId);`;
  const main = `return [await onPool(() => require(__dirname + "/seven.js") + Math.sign(threadId)), await hiding("mine"),
    await onPool(() => bump(state)).catch(failure), await onPool(() => { leaked = 1; }).catch(failure)];`;
  expect(
    await resultOf({ "seven.js": "module.exports = 7", "main.js": program(top, main, "commonjs") }, "commonjs"),
  ).toEqual([
    8,
    "mine",
    { code: "ERR_DISPATCH_READ_ONLY", message: expect.stringMatching(/^state\.n is/) },
    { code: "ERR_DISPATCH_READ_ONLY", message: expect.stringContaining("variable leaked") },
  ]);
});

test.concurrent("dispatch_sendable_import names what is wrong", async ({ expect }) => {
  const main = `const attempt = async (...names) => wait(dispatch_sendable_import(...names));
    const url = new URL("./count.js", import.meta.url);
    const cases = [[url, "default"], [url.href, "loadedOn"], [new URL("./gone.js", url), "x"], ["./count.js", "x"], [url, 7], [null, "x"]];
    return Promise.all(cases.map((names) => attempt(...names).catch(failure)));`;
  const error = (code, text) => ({ code: `ERR_DISPATCH_${code}`, message: expect.stringContaining(text) });
  expect(await resultOf({ "count.js": STATEFUL, "main.js": program("", main) })).toEqual([
    [1, true],
    error("IMPORT", "The export loadedOn of"),
    error("IMPORT", "gone.js"),
    error("INVALID_ARGUMENT", "import.meta.url"),
    error("INVALID_ARGUMENT", "exportName"),
    error("INVALID_ARGUMENT", "url must be"),
  ]);
});

test.concurrent("a function that stands in for a built-in one travels as itself", async ({ expect }) => {
  const top =
    "const seeded = () => 0.5; Math.random = seeded; const fixed = Math.abs.bind(null, -2); Date.now = fixed;";
  expect(await resultOf({ "main.js": program(top, "return onPool(() => [seeded(), fixed()]);") })).toEqual([0.5, 2]);
});

test.concurrent(
  "imports resolve from the file and by its conditions, whatever its comments say",
  async ({ expect }) => {
    const files = {
      "node_modules/dual/package.json": JSON.stringify({ exports: { import: "./a.mjs", require: "./b.cjs" } }),
      "node_modules/dual/a.mjs": "",
      "node_modules/dual/b.cjs": "",
      "lib/count.js": STATEFUL,
      "lib/task.js": `import count from "./count.js";
      export const task = () => () => [count(), import.meta.resolve("dual").slice(-5)];\n//# sourceURL=renamed.js`,
      "main.js": program('import { task } from "./lib/task.js";', "return onPool(task());"),
    };
    expect(await resultOf(files)).toEqual([[1, true], "a.mjs"]);
  },
);

// Later versions of Node have dropped the syntax.
test.concurrent.runIf(process.versions.node.startsWith("20."))(
  "an import assertion changes nothing",
  async ({ expect }) => {
    const top = 'import data from "./data.json" assert { type: "json" }; import count from "./count.js";';
    const files = {
      "count.js": STATEFUL,
      "data.json": "4",
      "main.js": program(top, "return onPool(() => [count(), data]);"),
    };
    expect(await resultOf(files)).toEqual([[1, true], 4]);
  },
);

test.concurrent("a source map may name a file with a percent sign", async ({ expect }) => {
  const map = Buffer.from(JSON.stringify({ version: 3, sources: ["100%.ts"], names: [], mappings: "AAAA" })).toString(
    "base64",
  );
  const main = program("const none = null;", "return onPool(() => none.member).catch(({ stack }) => stack);");
  expect(await resultOf({ "main.js": `${main}\n//# sourceMappingURL=data:application/json;base64,${map}` })).toContain(
    "100%.ts:1",
  );
});

test.concurrent(
  "the main script is known after argv is trimmed, and is not the main script on the pool",
  async ({ expect }) => {
    const library = 'import { Job } from "./main.js"; export const task = () => () => new Job().size;';
    const top = `import { task } from "./library.js"; import { isMainThread } from "node:worker_threads";
    if (!isMainThread) throw new Error("ran again"); export class Job { size = 2; } process.argv.splice(1);`;
    expect(await resultOf({ "library.js": library, "main.js": program(top, "return onPool(task());") })).toBe(2);
    const guarded = `import { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable_import } from "@gcdjs/c-api";
    const isMain = process.argv[1] === import.meta.filename;
    export default () => [isMain, process.argv[1] === import.meta.filename];
    if (isMain) console.log(JSON.stringify(await dispatch_async_and_wait(dispatch_get_global_queue(), dispatch_sendable_import(import.meta.url))));`;
    expect(await resultOf({ "main.js": guarded })).toEqual([false, true]);
  },
);

test.concurrent("loading does not count against a timeout, which starts with the block", async ({ expect }) => {
  const slow = `import { isMainThread } from "node:worker_threads";
    if (!isMainThread) await new Promise((resolve) => setTimeout(resolve, 1500));
    export const one = () => 1;`;
  const main = `const timed = (fn) => dispatch_async_and_wait(pool, dispatch_sendable(fn), { timeout: 1e9 }).catch(({ code }) => code);
    return Promise.all([timed(async () => one()), timed(() => new Promise(() => one()))]);`;
  expect(await resultOf({ "slow.js": slow, "main.js": program('import { one } from "./slow.js";', main) })).toEqual([
    1,
    "ERR_DISPATCH_TIMEOUT",
  ]);
});

test.concurrent("a block that runs on top of blocked threads can load its imports", async ({ expect }) => {
  const top = 'import * as gcd from "@gcdjs/c-api"; import { signalTwice } from "./signal.js";';
  const main = `const [semaphore, waiting] = [gcd.dispatch_semaphore_create(0), gcd.dispatch_shared(Int32Array, 1)];
    const waits = [1, 2].map(() => onPool(() => (Atomics.add(waiting, 0, 1), gcd.dispatch_semaphore_wait_blocking(semaphore, gcd.DISPATCH_TIME_FOREVER))));
    while (Atomics.load(waiting, 0) < 2) await new Promise(setImmediate);
    await onPool(() => signalTwice(gcd.dispatch_semaphore_signal, semaphore));
    return Promise.all(waits);`;
  const files = {
    "signal.js": "export const signalTwice = (signal, semaphore) => [signal(semaphore), signal(semaphore)];",
  };
  expect(await resultOf({ ...files, "main.js": program(top, main) })).toEqual([0, 0]);
});

test.concurrent(
  "an object out of an import is that import's, unless the program has changed it",
  async ({ expect }) => {
    const files = {
      "status.js": "export const Status = { Open: {} }; export const isOpen = (status) => status === Status.Open;",
      "config.js": "export const config = { db: { port: 1 } }; export const twice = (n) => 2 * n;",
    };
    const top = `import { isOpen, Status } from "./status.js"; import { config, twice } from "./config.js";
    const open = Status.Open; const { db } = config; db.port = 4;`;
    expect(
      await resultOf({ ...files, "main.js": program(top, "return onPool(() => [isOpen(open), twice(db.port)]);") }),
    ).toEqual([true, 8]);
  },
);

test.concurrent(
  "an instance of an imported class whose constructor has effects comes back as one",
  async ({ expect }) => {
    const account = `let opened = 0;
    export class Account { #balance = ++opened; deposit(n) { return (this.#balance += n); } static get opened() { return opened; } }`;
    const main = `const [account, opened] = await onPool(() => [new Account(), Account.opened]);
    return [account instanceof Account, account.deposit(2), opened, Account.opened];`;
    expect(
      await resultOf({ "account.js": account, "main.js": program('import { Account } from "./account.js";', main) }),
    ).toEqual([true, 3, 1, 0]);
  },
);
