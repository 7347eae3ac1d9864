import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { bundleAsFunction } from "../../build/bundle.ts";
import { RUNTIME_NAME } from "../../src/support/runtime-key.ts";
import { printed, runProgram } from "../support/child.ts";
import { needsLinux } from "../support/linux.ts";

const read = (path) => readFileSync(join(import.meta.dirname, "../..", path), "utf8");
let debug, release;

beforeAll(async () => {
  const entry = join(import.meta.dirname, "checked-runtime.ts");
  [debug, release] = await Promise.all([true, false].map((debug) => bundleAsFunction(entry, false, debug)));
});

function runOn(source, program) {
  needsLinux("a shell");
  const script = `const source = process.getBuiltinModule("node:fs").readFileSync(0, "utf8");
    const runtime = (0, eval)(source)(process.getBuiltinModule);
    runtime.install({ source });
    const { dispatch_async_and_wait, dispatch_get_global_queue, dispatch_sendable } = runtime.api;
    const pool = dispatch_get_global_queue(0, 0);
    ${program}`;
  const command = ["-c", 'ulimit -c 0; exec "$@"', "sh", process.execPath, "--input-type=module", "-e", script];
  const options = { input: source, encoding: "utf8", timeout: 50_000 } as const;
  const { status, signal, stdout, stderr } = spawnSync("sh", command, options);
  return { exit: status ?? signal, stdout: stdout.trim(), stderr };
}

test("the release build has nothing of an invariant", () => {
  for (const part of ["isEvenForTheInvariant", "only even numbers", "violated"]) {
    expect(debug).toContain(part);
    expect(release).not.toContain(part);
  }
  expect(runOn(release, "console.log(halve(3))")).toEqual(printed("1.5"));
});

test("what is published has no invariant, as each is behind DEBUG", () => {
  for (const file of ["dist/index.js", "dist/index.cjs"]) expect(read(file)).not.toMatch(/\binvariant\(|\bDEBUG\b/);
  expect(JSON.parse(read("package.json")).files).not.toContain("dist-debug");
});

test("an invariant that holds does nothing", () => {
  expect(runOn(debug, "console.log(await dispatch_async_and_wait(pool, dispatch_sendable(() => halve(4))))")).toEqual(
    printed("2"),
  );
});

test.each([
  ["the main thread", "try { halve(3); } catch {}", "SIGABRT", /thread 0/],
  [
    "a pool thread",
    "await dispatch_async_and_wait(pool, dispatch_sendable(() => halve(3))).catch(() => {});",
    "SIGABRT",
    /thread [1-9]/,
  ],
  ["a program that handles the signal", 'process.on("SIGABRT", () => {}); halve(3);', "SIGKILL", /thread 0/],
])("a broken invariant ends the process from %s", (_, program, signal, thread) => {
  const { exit, stdout, stderr } = runOn(debug, `${program} console.log("went on");`);
  expect([exit, stdout]).toEqual([signal, ""]);
  expect(stderr).toMatch(/^gcdjs: invariant violated on thread \d+: only even numbers are halved\n +at halve /);
  expect(stderr).toMatch(thread);
});

test.each([
  ["debug", "true"],
  ["release", "false"],
  [undefined, "false"],
])("with GCDJS_BUILD=%s, it is %s that pool threads get the debug build", (GCDJS_BUILD, expected) => {
  const program = `const text = await dispatch_async_and_wait(pool, dispatch_sendable(() =>
      process.getBuiltinModule("node:worker_threads").workerData["${RUNTIME_NAME}"].source));
    console.log(text.includes("gcdjs debug build"));`;
  expect(runProgram(program, { env: { GCDJS_BUILD } })).toEqual(printed(expected));
});
