/**
 * Runs every test, the slow ones too, again and again while other processes load every core, and keeps the output of each run
 * that fails. What follows `--` replaces the command that runs them.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "20" },
    load: { type: "string", default: String(availableParallelism()) },
    logs: { type: "string" },
  },
});
const [runs, load] = ["runs", "load"].map((name) => {
  if (!/^\d+$/.test(values[name])) throw new Error(`--${name} takes a whole number, not ${values[name]}`);
  return Number(values[name]);
});
const SUITE = [process.execPath, "scripts/test.js", "all"];
const [command, ...parameters] = positionals.length > 0 ? positionals : SUITE;
const logs = values.logs ?? mkdtempSync(join(tmpdir(), "gcdjs-repeat-"));
mkdirSync(logs, { recursive: true });

// Each ends with this process, however that ends.
const BURN = `while (process.ppid === ${process.pid}) for (const end = Date.now() + 100; Date.now() < end; );`;
for (let count = 0; count < load; count++) spawn(process.execPath, ["-e", BURN], { stdio: "ignore" }).unref();

let failures = 0;
for (let run = 1; run <= runs; run++) {
  const log = join(logs, `run-${run}.log`);
  const output = openSync(log, "w");
  const started = performance.now();
  const options = { cwd: join(import.meta.dirname, ".."), stdio: ["ignore", output, output] };
  const [status, signal] = await once(
    spawn(command, parameters, { ...options, env: { ...process.env, NO_COLOR: "1" } }),
    "exit",
  );
  closeSync(output);
  if (status === 0) rmSync(log);
  else failures++;
  const outcome = status === 0 ? "passed" : `FAILED with ${signal ?? status}; see ${log}`;
  console.log(`Run ${run} of ${runs}, ${Math.round((performance.now() - started) / 1000)} s: ${outcome}`);
}
console.log(`${failures} of ${runs} runs failed`);
process.exitCode = failures === 0 ? 0 : 1;
