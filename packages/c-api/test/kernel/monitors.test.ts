import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { pressureAt, shareInContainer } from "../../src/kernel/monitor/memory-pressure.ts";
import { monitorProcessExit, sampleProcessExit } from "../../src/kernel/monitor/process-exit.ts";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

describe.each([
  ["a pidfd", monitorProcessExit],
  ["sampling", sampleProcessExit],
])("process exit through %s", (_, monitor) => {
  const exitOf = (pid) => new Promise((resolve) => monitor(pid, () => resolve("exited")));

  test("leaves a child's status for Node to collect", async () => {
    const child = spawn("sh", ["-c", "read line; exit 7"]);
    const exited = exitOf(child.pid);
    expect(await Promise.race([exited, os.turns()])).toBeUndefined();
    child.stdin.end();
    expect(await Promise.all([exited, once(child, "exit")])).toEqual(["exited", [7, null]]);
    expect(await exitOf(child.pid)).toBe("exited");
  });

  test("sees a process that is not our child, and that nobody reaps", async () => {
    const parent = spawn("sh", ["-c", "sleep 60 & echo $!; exec cat"]);
    onTestFinished(() => void parent.stdin.end());
    const pid = Number(await once(parent.stdout, "data"));
    const exited = exitOf(pid);
    process.kill(pid, "SIGKILL");
    expect(await exited).toBe("exited");
  });

  test("leaves no descriptor behind", () => {
    const before = os.openDescriptors();
    const watch = monitor(process.pid, expect.unreachable);
    watch.close();
    watch.close();
    expect(os.openDescriptors()).toBe(before);
  });
});

describe("memory pressure", () => {
  function shareWith(membership, files) {
    const root = os.scratchDirectory();
    const inGroups = Object.entries(files).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
    for (const [name, text] of [["proc/self/cgroup", membership], ...inGroups]) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.writeFileSync(join(root, name), `${text}\n`);
    }
    return shareInContainer(root);
  }

  test("takes the tightest limit among the groups above", () => {
    const own = { "a/b/memory.max": "max", "a/b/memory.high": 1000, "a/b/memory.current": 500 };
    expect(shareWith("0::/a/b", own)).toBe(0.5);
    expect(shareWith("0::/a/b", { ...own, "a/memory.max": 2000, "a/memory.current": 1500 })).toBe(0.25);
  });

  test("does not count the file cache as used", () => {
    const stat = "anon 250\nfile 750\ninactive_file 500\nactive_file 250";
    expect(shareWith("0::/", { "memory.max": 1000, "memory.current": 1000, "memory.stat": stat })).toBe(0.75);
  });

  test("finds a version 1 container's group at the mount point", () => {
    const files = {
      "memory/memory.limit_in_bytes": 1000,
      "memory/memory.usage_in_bytes": 1000,
      "memory/memory.stat": "inactive_file 1\ntotal_inactive_file 250",
    };
    expect(shareWith("5:cpu:/\n4:memory:/docker/abc", files)).toBe(0.25);
  });

  test("is absent without a limit", () => {
    expect(shareWith("0::/", { "memory.max": "max", "memory.current": 5 })).toBe(1);
    expect(shareInContainer(os.scratchDirectory())).toBe(1);
  });

  test("rises at a threshold and falls only well past it", () => {
    let level = 1;
    const levels = [0.16, 0.14, 0.16, 0.04, 0.06, 0.08, 0.18].map((share) => (level = pressureAt(share, level)));
    expect(levels).toEqual([1, 2, 2, 4, 4, 2, 1]);
  });
});
