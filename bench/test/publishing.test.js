import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { untilSteady } from "../harness/measure.js";
import { findRows } from "../harness/suites.js";
import { pagesFor } from "../publishing/pages.js";
import { USUAL_ROWS } from "../publishing/rows.js";

const repository = join(import.meta.dirname, "../..");
const read = (root, path) => readFileSync(join(root, path), "utf8");

test("the pages and the chart are what results.json gives", () => {
  const pages = pagesFor(JSON.parse(read(repository, "bench/results.json")), repository);
  for (const [path, text] of Object.entries(pages)) expect(read(repository, path), path).toBe(text);
});

test("each usual row exists", async () => {
  const rows = await findRows({ suites: join(repository, "bench/suites"), filters: [], only: [] });
  expect(rows.map(({ id }) => id)).toEqual(expect.arrayContaining(USUAL_ROWS));
});

test("publishing tunes, measures and writes, and keeps the rows that it did not measure", () => {
  const root = mkdtempSync(join(tmpdir(), "gcdjs-bench-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "bench/suites"), { recursive: true });
  for (const path of ["docs/benchmarks.md", "bench/RESULTS.md"]) cpSync(join(repository, path), join(root, path));
  const fixture = JSON.stringify(new URL("fixtures/sound/fixed.js", import.meta.url));
  const suite = `import rows from ${fixture}; export default { "round-trip": rows.latency, other: rows.latency };`;
  writeFileSync(join(root, "bench/suites/pool.js"), suite);
  writeFileSync(join(root, "bench/results.json"), "[]");
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  function publish(...args) {
    const env = { ...process.env, TURNS_FILE: join(root, "turns") };
    const command = [join(repository, "bench/publish.js"), "--root", root, "--rounds", "1", ...args];
    expect(spawnSync(process.execPath, command, { env, encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
  }
  publish("round-trip");
  // With no time left, a row still gets its first round.
  publish("other", "--no-tune", "--rounds", "5", "--minutes", "0.0001");
  expect(JSON.parse(read(root, "bench/results.json"))).toMatchObject([{ rounds: 1 }, { rounds: 1 }]);
  expect(read(root, "docs/benchmarks.md")).toMatch(/## Ahead[^#]*\| \*\*4×\*\* \| µs \| 10 \| tuned 40 \|\n\n<!-- end/);
  expect(read(root, "docs/benchmarks.md")).not.toContain("MISSED");
  expect(read(root, "docs/chart.svg")).toContain("10: 4× the best peer");
  expect(read(root, "bench/RESULTS.md")).toMatch(
    /tuned 90 \| 9× \| 5×: met[^]*benchmarks.md\) \| {2}\| {2}\| 5×: MISSED/,
  );
});

test("the warm-up outlasts a flat start, and lasts until the rate stops rising", async () => {
  let time = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => time);
  onTestFinished(() => clock.mockRestore());
  const rates = [5, 5, 5, 5, 10, 20, 19, 30, 31, 29, 1000];
  expect(await untilSteady((ms) => ((time += ms), rates.shift()))).toBe(31);
  expect(rates).toEqual([1000]);
});
