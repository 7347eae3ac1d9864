import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

let directory;
beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), "gcdjs-bench-test-"))));
afterEach(() => rmSync(directory, { recursive: true }));

const read = (name) => readFileSync(join(directory, name), "utf8");

function bench(...args) {
  const env = { ...process.env, INIT_CWD: directory, TURNS_FILE: join(directory, "turns") };
  return spawnSync(process.execPath, [pathOf("../run.js"), ...args], { env, encoding: "utf8" });
}

test("contenders take turns in fresh processes, and the three reports agree", () => {
  const args = ["--rounds", "2", "--json", "out.json", "--markdown", "out.md"];
  const { status, stdout } = bench("--suites", pathOf("fixtures/sound"), ...args);
  expect(status).toBe(0);
  expect(stdout).toContain("9× against tuned; target 5×: met");
  expect(read("out.md")).toContain("| a latency | µs | 10 | tuned 90 | 9× | 5×: met |");
  expect(JSON.parse(read("out.json")).rows).toMatchObject([{ id: "fixed/latency", ratio: 9, met: true }]);
  expect(read("turns").match(/[a-z]+/g)).toEqual(["gcdjs", "tuned", "tuned", "gcdjs"]);
  expect(new Set(read("turns").match(/\d+/g)).size).toBe(4);
});

test("the processes of a paired row take many turns, and never work at once", () => {
  const { status } = bench("--suites", pathOf("fixtures/paired"), "--rounds", "1");
  expect(status).toBe(0);
  const batches = read("turns").trimEnd().split("\n");
  expect(batches.filter((line) => !/^(\w+) begins, \1 ends$/.test(line))).toEqual([]);
  expect(batches.filter((line, i) => line !== batches[i - 1]).length).toBeGreaterThan(30);
});

test("tuning saves a peer's best setting for later runs", () => {
  const fixture = new URL("fixtures/sound/fixed.js", import.meta.url);
  writeFileSync(join(directory, "copy.js"), `export { default } from ${JSON.stringify(fixture)};`);
  writeFileSync(join(directory, "package.json"), '{ "type": "module" }');
  expect(bench("--suites", directory, "--tune").status).toBe(0);
  expect(bench("--suites", directory, "--rounds", "1").stdout).toContain("4× against tuned; target 5×: MISSED");
});

test("a wrong result, or none, fails the run", () => {
  const { status, stdout } = bench("--suites", pathOf("fixtures/faulty"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/gcdjs +FAILED[^]*wrong result: expected 2, got 3/);
  expect(stdout).toMatch(/silent +FAILED\s+the process ended without a figure/);
  expect(stdout).toMatch(/stuck +FAILED/);
});

test.each([
  [["--rounds", "0"], '--rounds must be a positive integer, not "0"'],
  [["nonsense"], 'no row matches "nonsense"'],
  [["--only", "nobody"], 'a contender named "nobody"'],
  [["--suites", pathOf("fixtures/malformed")], "lonely/row needs a peer"],
])("a mistake is named before anything runs: %$", (args, message) => {
  const { status, stderr } = bench("--suites", pathOf("fixtures/sound"), ...args);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(directory, "turns"))).toBe(false);
});

test("every real suite is well formed", () => {
  const { status, stdout } = bench("--list");
  expect(status).toBe(0);
  expect(stdout).toContain("pool/numbers: x + 1");
});
