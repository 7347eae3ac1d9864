import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import { dispatch_configure } from "@gcdjs/c-api";
import { poolSize } from "@gcdjs/c-api/spi";
import { isolated } from "../support/isolated.js";
import { assertPoolWorks, countThreads, failure, onPool } from "../support/pool.js";

const BY_DEFAULT = { DISPATCH_THREADS: undefined };
const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
const ownCpu = /Cpus_allowed_list:\s*(\d+)/.exec(status)?.[1];

isolated("pinned to one CPU, it has one thread", { env: BY_DEFAULT, wrapper: ["taskset", "-c", ownCpu] }, async () => {
  const threads = countThreads();
  await Promise.all(Array.from({ length: 8 }, assertPoolWorks));
  assert.deepEqual([poolSize(), threads.count], [1, 1]);
});

/** Making a control group takes privileges, so this process is shown the files of one, on a host with 8 CPUs. */
function enterContainer(files) {
  const { existsSync, readFileSync } = fs;
  const isStaged = (path) => /^\/(proc\/self|sys\/fs)\/cgroup/.test(path);
  fs.existsSync = (path) => (isStaged(path) ? path in files : existsSync(path));
  fs.readFileSync = (path, ...rest) => (isStaged(path) ? files[path] : readFileSync(path, ...rest));
  os.availableParallelism = () => 8;
}

const LAYOUTS = {
  "cgroup v2": (quota) => ({ "/proc/self/cgroup": "0::/\n", "/sys/fs/cgroup/cpu.max": `${quota ?? "max"} 100000\n` }),
  "cgroup v2, on a parent group": (quota) => ({
    "/proc/self/cgroup": "0::/pod/app\n",
    "/sys/fs/cgroup/pod/cpu.max": `${quota ?? "max"} 100000\n`,
    "/sys/fs/cgroup/pod/app/cpu.max": "max 100000\n",
  }),
  "cgroup v1": (quota) => ({
    "/proc/self/cgroup": "5:cpuset:/docker/1f\n4:cpu,cpuacct:/docker/1f\n",
    "/sys/fs/cgroup/cpu/cpu.cfs_quota_us": `${quota ?? -1}\n`,
    "/sys/fs/cgroup/cpu/cpu.cfs_period_us": "100000\n",
  }),
};

for (const [layout, filesFor] of Object.entries(LAYOUTS)) {
  for (const [cpus, size] of [
    [0.5, 1],
    [2, 2],
    [undefined, 8],
  ]) {
    const options = { env: BY_DEFAULT, needsLinux: "control groups" };
    isolated(`with ${cpus ?? "unlimited"} CPUs under ${layout}, its size is ${size}`, options, () => {
      enterContainer(filesFor(cpus && cpus * 100_000));
      assert.equal(poolSize(), size);
    });
  }
}

isolated("a size that is no positive integer is refused, and changes nothing", async () => {
  for (const threads of [0, 0.5, 2.5, -1, NaN, Infinity, "2", null]) {
    assert.throws(() => dispatch_configure({ threads }), failure("INVALID_ARGUMENT", /threads must be an integer/));
  }
  for (const text of ["0", "0.5", "2.5", "-1", "two"]) {
    process.env.DISPATCH_THREADS = text;
    await assert.rejects(assertPoolWorks, failure("INVALID_ARGUMENT", /DISPATCH_THREADS must be an integer/));
  }
  process.env.DISPATCH_THREADS = "3";
  assert.equal(await onPool(() => poolSize()), 3);
});
