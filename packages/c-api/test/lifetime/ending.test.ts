import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundleAsFunction } from "../../build/bundle.ts";
import { RUNTIME_NAME } from "../../src/support/runtime-key.ts";
import { printed, runProgram } from "../support/child.ts";

const folder = mkdtempSync(join(tmpdir(), "gcdjs-ending-"));
afterAll(() => rmSync(folder, { recursive: true }));

const HELPERS = `import fs from "node:fs";
  import net from "node:net";
  const onPool = (fn) => dispatch_sync(pool, dispatch_sendable(fn));`;
const run = (program, options?) => runProgram(`${HELPERS}\n${program}`, options);

describe("a write that a block began is finished", () => {
  const STREAM = `const out = fs.createWriteStream(file); for (let i = 0; i < 20; i++) out.write(Buffer.alloc(1e6)); out.end();`;
  test.each([
    ["to a stream", STREAM],
    ["by a promise", `fs.promises.writeFile(file, Buffer.alloc(2e7));`],
    ["beside an interval", `setInterval(() => {}, 1); ${STREAM}`],
    ["beside a server", `net.createServer().listen(0, "127.0.0.1"); ${STREAM}`],
  ])("%s", (name, body) => {
    const file = join(folder, name);
    const program = `const file = ${JSON.stringify(file)};
      dispatch_async(pool, dispatch_sendable(() => { ${body} }));
      await dispatch_main();
      console.log(fs.statSync(file).size);`;
    expect(run(program)).toEqual(printed("20000000"));
    expect(statSync(file).size).toBe(2e7);
  });

  test("through zlib", () => {
    const file = join(folder, "zipped");
    const program = `import zlib from "node:zlib";
      import { randomBytes } from "node:crypto";
      await onPool(() => { zlib.createGzip().end(randomBytes(5e6)).pipe(fs.createWriteStream(${JSON.stringify(file)})); });`;
    expect(run(program)).toEqual(printed(""));
    expect(gunzipSync(readFileSync(file)).length).toBe(5e6);
  });

  test("and its callback can still send work home", () => {
    const program = `const done = dispatch_block_create(0, () => console.log("written", threadId));
      await onPool(() => { fs.writeFile(${JSON.stringify(join(folder, "home"))}, Buffer.alloc(2e7), () => dispatch_async(pool, done)); });`;
    expect(run(program)).toEqual(printed("written 0"));
  });
});

test("I/O without end is given up, with a warning", () => {
  const { exit, stderr } = run(`await onPool(() => { (async () => { for (;;) await fs.promises.stat("."); })(); });`);
  expect([exit, stderr]).toEqual([0, expect.stringContaining("DispatchWarning: I/O that a sendable left behind")]);
});

const LISTEN = `await onPool(() => { process.on("exit", (code) => console.log("exit", code, threadId > 0)); });`;

test.each([
  ["exit listeners run", LISTEN, "exit 0 true", 0],
  ["they get the program's code", `${LISTEN} process.exitCode = 4;`, "exit 4 true", 4],
  ["they run at process.exit", `${LISTEN} process.exit(5);`, "exit 5 true", 5],
  ["they can set the code", `await onPool(() => { process.on("exit", () => (process.exitCode = 6)); });`, "", 6],
  [
    "process.exit does not wait for ever for a thread that has one, and computes",
    `const leave = dispatch_block_create(0, () => process.exit(7));
    onPool(() => { process.on("exit", () => {}); dispatch_async(pool, leave); for (;;); });`,
    "",
    7,
  ],
  ["exitCode counts", `dispatch_async(pool, dispatch_sendable(() => { process.exitCode = 3; }));`, "", 3],
  [
    "exitCode is there when the block has ended, and the last to be set wins",
    `const fail = async () => { await null; process.exitCode = 3; };
    for (const _ of [1, 2]) { await onPool(fail); console.log(process.exitCode); process.exitCode = 0; }`,
    "3\n3",
    0,
  ],
  ["a thread's own process.exit sets no code", `await onPool(() => process.exit(3)).catch(() => {});`, "", 0],
  [
    "what is left on a pool thread neither holds the process nor repeats beforeExit",
    `process.on("beforeExit", () => console.log("once"));
    await onPool(() => { setInterval(() => {}, 1); new MessageChannel().port1.on("message", () => {}); process.on("exit", () => {}); });`,
    "once",
    0,
  ],
])("%s", (_, program, output, code) => {
  expect(run(program)).toEqual(printed(output, code));
});

describe("atThreadEnd", () => {
  // It is not exported, so each thread is given a runtime that leaves it in a global.
  const preload = join(folder, "runtime.mjs");
  beforeAll(async () => {
    const source = await bundleAsFunction(join(import.meta.dirname, "open-runtime.ts"), false);
    writeFileSync(
      preload,
      `import { isMainThread } from "node:worker_threads";
      const source = ${JSON.stringify(source)};
      if (isMainThread) (globalThis[Symbol.for(${JSON.stringify(RUNTIME_NAME)})] = (0, eval)(source)(process.getBuiltinModule)).install({ source });`,
    );
  });
  const runWithIt = (program) =>
    run(`const atThreadEnd = (cleanup) => Reflect.get(globalThis, "atThreadEnd")(cleanup);\n${program}`, {
      flags: ["--import", pathToFileURL(preload).href],
      env: { DISPATCH_THREADS: "1" },
    });
  const THREE = `const three = (who) => {
      atThreadEnd(() => console.log(who, 1));
      atThreadEnd(() => { throw new Error(who); });
      atThreadEnd(async () => { console.log(who, 3); await sleep(5); console.log(who, "awaited"); });
    };
    process.on("uncaughtException", (error) => console.log("uncaught", error.message));
    three("root");`;

  test.each([
    ["with no pool", THREE, "root 3,root awaited,root 1,uncaught root"],
    [
      "latest first, awaited, and the root's last",
      `${THREE} await onPool(() => { setInterval(() => {}, 1); three("pool"); });`,
      "pool 3,pool awaited,pool 1,root 3,root awaited,root 1,uncaught pool,uncaught root",
    ],
    [
      "not awaited at process.exit",
      `${THREE} await onPool(() => { atThreadEnd(() => console.log("pool")); }); process.exit();`,
      "pool,root 3,root 1,uncaught root",
    ],
    [
      "not while the program goes on",
      `atThreadEnd(() => console.log("end"));
      for (const _ of [1, 2]) { await dispatch_main(); await sleep(5); await dispatch_main(); await onPool(() => 0); }
      console.log("last");`,
      "last,end",
    ],
    [
      "past a promise that never settles",
      `const two = () => { atThreadEnd(() => console.log("next")); atThreadEnd(() => new Promise(() => {})); };
      two(); await onPool(two);`,
      "next,next",
    ],
    [
      "as a thread beyond the pool's size retires",
      `dispatch_configure({ maxThreads: 2 });
      const gate = dispatch_shared(Int32Array, 1);
      dispatch_async(pool, dispatch_sendable(() => Atomics.wait(gate, 0, 0)));
      let hasEnded = false;
      process.on("worker", (worker) => worker.on("exit", () => (hasEnded = true)));
      await onPool(() => {
        atThreadEnd(() => sleep(5).then(() => console.log("awaited")));
        Atomics.store(gate, 0, 1);
        Atomics.notify(gate, 0);
      });
      while (!hasEnded) await sleep(5);
      console.log("ended");`,
      "awaited,ended",
    ],
    [
      "as a thread exits alone",
      `await onPool(() => { atThreadEnd(() => console.log("end")); process.exit(); }).catch(() => {});`,
      "end",
    ],
  ])("runs cleanups %s", (_, program, lines) => {
    expect(runWithIt(program)).toEqual(printed(lines.replaceAll(",", "\n")));
  });

  test.each(["", "process.exit();"])("a throw that nobody handles fails the process: %s", (ending) => {
    const program = `await onPool(() => { atThreadEnd(() => console.log("other")); atThreadEnd(() => JSON.parse("{")); });`;
    expect(runWithIt(program + ending)).toEqual({
      exit: 1,
      stdout: "other",
      stderr: expect.stringContaining("SyntaxError"),
    });
  });
});
