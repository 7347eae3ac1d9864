import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const CHILD = fileURLToPath(new URL("child.js", import.meta.url));
const TIME_LIMIT_SECONDS = 60;

/** The processors that this process may use: in a container they need not start at 0. */
function allowedProcessors() {
  const [, list] = /^Cpus_allowed_list:\s*(.+)$/m.exec(readFileSync("/proc/self/status", "utf8"));
  return list.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

function pinning(cores) {
  if (cores === undefined) return [];
  if (process.platform !== "linux") throw new Error("pinning to cores needs Linux");
  return ["taskset", "--cpu-list", allowedProcessors().slice(0, cores).join()];
}

/** Measures a contender once, in a fresh process. With `joinLine`, that takes turns with others. */
export async function takeSample({ file, id, cores, brief }, name, setting, directory, joinLine) {
  const job = JSON.stringify({ file, id, name, setting, directory });
  const [command, ...args] = [...pinning(cores), process.execPath, CHILD, job];
  const stdio = ["ignore", "pipe", "pipe", ...(joinLine ? ["ipc"] : [])];
  const env = { ...process.env, GCDJS_BENCH_BRIEF: brief ? "1" : "0" };
  const child = spawn(command, args, { stdio, env, timeout: TIME_LIMIT_SECONDS * 1000, killSignal: "SIGKILL" });
  joinLine?.(child);
  const [stdout, stderr, [code, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  if (child.killed) throw new Error(`no figure after ${TIME_LIMIT_SECONDS} s`);
  if (code !== 0) throw new Error(stderr.trim() || `the process ended with ${signal ?? code} before it had a figure`);
  const figure = Number.parseFloat(stdout.split("\n").at(-1));
  if (Number.isNaN(figure)) throw new Error("the process ended without a figure");
  return figure;
}
