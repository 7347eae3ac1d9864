import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { needsLinux } from "../support/linux.ts";

function run(program, { limitKiB = "unlimited", size = "" }) {
  needsLinux("a shell");
  const source = `const gcd = await import("@gcdjs/c-api").catch((error) => {
      console.log(error.code, error.message);
      process.exit();
    });
    ${program}`;
  const command = [
    "-c",
    `ulimit -v ${limitKiB} && exec "$@"`,
    "sh",
    process.execPath,
    "--input-type=module",
    "-e",
    source,
  ];
  // glibc reserves 64 MiB of address space for each of up to eight heaps a core.
  const env = { ...process.env, DISPATCH_THREADS: "2", DISPATCH_SHARED_MEMORY_MB: size, MALLOC_ARENA_MAX: "2" };
  const { stdout, stderr } = spawnSync("sh", command, { env, encoding: "utf8", cwd: import.meta.dirname });
  return (stdout + stderr).trim();
}

test("the pool runs under a limit on address space that the full arena would use up", () => {
  const program = `const double = gcd.dispatch_sendable((x) => 2 * x);
    const global = gcd.dispatch_get_global_queue(0, 0);
    console.log(String(await Promise.all([1, 2, 3].map((x) => gcd.dispatch_sync_f(global, x, double)))));`;
  expect(run(program, { limitKiB: 2_000_000 })).toBe("2,4,6");
});

test("the size can be set, and a full arena names it and recovers", () => {
  const program = `const queue = gcd.dispatch_queue_create("q", gcd.DISPATCH_QUEUE_CONCURRENT);
    let [submitted, ran] = [0, 0];
    const count = () => ran++;
    try {
      for (; ; submitted++) gcd.dispatch_async(queue, count);
    } catch (error) {
      console.log(error.code, /the 16 MiB/.test(error.message), submitted > 200_000 && submitted < 262_144);
    }
    process.on("exit", () => console.log(ran === submitted));`;
  expect(run(program, { size: "16" })).toBe("ERR_DISPATCH_LIMIT true true\ntrue");
});

test("a size that is bad, or that the system refuses, fails the import by name", () => {
  expect(run("", { size: "1GB" })).toMatch(/^ERR_DISPATCH_INVALID_ARGUMENT .*SHARED_MEMORY_MB must be .* 16 to 1024/);
  expect(run("", { size: "1024", limitKiB: 1_500_000 })).toMatch(/^ERR_DISPATCH_LIMIT .* 1024 MiB .*ulimit -v/);
});
