/** The life of processes and threads that watch descriptors. Each case is a program of its own. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { bundleAsFunction } from "../../build/bundle.ts";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

const packageDirectory = fileURLToPath(new URL("../..", import.meta.url));
const bundle = await bundleAsFunction(`${packageDirectory}/src/kernel/index.ts`, false);
const prelude = `const fs = require("node:fs"); const kernel = ${bundle}(require);`;

function run(program, { flags = [], cwd = packageDirectory } = {}) {
  const input = `${prelude}
    const silent = fs.openSync(${JSON.stringify(os.fifo().path)}, "r+");
    const spawn = (code) =>
      new (require("node:worker_threads").Worker)(${JSON.stringify(prelude)} + code, { eval: true });
    ${program}`;
  const env = { ...process.env, NODE_PATH: "", NO_COLOR: "1" };
  const options = { input, cwd, env, encoding: "utf8", timeout: 50_000 };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, flags, options);
  return { exit: status ?? signal, stdout: stdout.trim(), stderr };
}

const printed = (stdout) => ({ exit: 0, stdout, stderr: "" });

test("only an armed watcher keeps the process alive", () => {
  const result = run(`
    kernel.watchDescriptor(silent, "read", () => {});
    const watcher = kernel.watchDescriptor(silent, "read", async () => console.log(await "woken"));
    watcher.arm();
    setTimeout(() => fs.writeSync(silent, "x"), 50).unref();`);
  expect(result).toEqual(printed("woken"));
});

test("what a callback throws is an uncaught exception, and the other watchers are still told", () => {
  const result = run(`
    process.on("uncaughtException", (error) => console.log(error.message));
    for (const name of ["a", "b"]) kernel.watchDescriptor(silent, "write", () => { throw new Error(name); }).arm();`);
  expect(result).toEqual(printed("a\nb"));
});

test.each([
  ["idle", `"read", () => {}`, "worker.terminate()"],
  ["busy", `"write", () => watcher.arm()`, "worker.terminate()"],
  ["inside a callback", `"write", () => { for (;;); }`, "setTimeout(() => worker.terminate(), 20)"],
  ["by its own callback", `"write", () => process.exit()`, ""],
])("a thread that is ended %s harms nothing and leaks nothing", (_, watch, end) => {
  const result = run(`
    const count = () => fs.readdirSync("/proc/self/fd").length;
    const round = () => new Promise((done) => {
      const worker = spawn(\`
        const watcher = kernel.watchDescriptor(\${silent}, ${watch});
        watcher.arm();
        require("node:worker_threads").parentPort.postMessage(0);\`);
      worker.on("message", () => { ${end} }).on("exit", done);
    });
    (async () => {
      await round();
      const before = count();
      for (let i = 0; i < 3; i++) await round();
      console.log(count() - before);
    })();`);
  expect(result).toEqual(printed("0"));
});

test.each([
  ["is not installed", () => ({ cwd: os.scratchDirectory() }), /Cannot find module 'koffi'/],
  ["may not load", () => ({ flags: ["--no-addons"] }), /allow native addons/],
])("says what is missing when koffi %s", (_, options, cause) => {
  const { stdout } = run(
    `try { kernel.watchDescriptor(silent, "read", () => {}); }
     catch (error) { console.log(kernel.hasDescriptorSupport(), error.code, error.message); }`,
    options(),
  );
  expect(stdout).toMatch(/^false ERR_DISPATCH_UNSUPPORTED .* optional dependency koffi/);
  expect(stdout).toMatch(cause);
});
