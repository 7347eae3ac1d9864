import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";
import { needsLinux } from "../support/linux.ts";

/** `everywhere` gives the distinct results of a function on both pool threads. */
const EVERYWHERE = `async function everywhere(fn) {
    const arrivals = dispatch_shared(Int32Array, 1);
    const meet = dispatch_sendable(() => {
      Atomics.add(arrivals, 0, 1);
      while (Atomics.load(arrivals, 0) < 2) Atomics.wait(arrivals, 0, 1, 1);
      return fn();
    });
    return [...new Set(await Promise.all([1, 2].map(() => dispatch_sync(pool, meet))))].sort().join("|");
  }`;
const run = (program, options?) => runProgram(`${EVERYWHERE}\n${program}`, options);

test("a module that parses the program's options finds them on the pool", () => {
  const main = fileURLToPath(new URL("fixtures/scaled.mjs", import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, [main, "--scale", "5"], { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(["5", [process.execPath, main, "--scale", "5"]]);
});

test("threads have the same arguments whenever they start, also where there is no script", () => {
  const program = `process.argv.push("a", "b");
    await dispatch_sync(pool, dispatch_sendable(() => process.exit())).catch(() => {});
    process.argv.pop();
    console.log(await everywhere(() => process.argv.slice(1).join()));`;
  expect(run(program)).toEqual(printed("a,b"));
});

test("a change of the environment is seen on every thread, whichever made it", () => {
  const program = `const scale = () => String(process.env.SCALE);
    console.log(await everywhere(scale));
    process.env.SCALE = "5";
    console.log(await everywhere(scale));
    await dispatch_sync(pool, dispatch_sendable(() => { process.env.SCALE = "6"; }));
    console.log(await everywhere(scale), scale());
    delete process.env.SCALE;
    console.log(await everywhere(scale));`;
  expect(run(program)).toEqual(printed("undefined\n5\n6 6\nundefined"));
});

test("dates follow a change of time zone", () => {
  const program = `for (const zone of ["Asia/Tokyo", "America/Lima", "UTC"]) {
      await everywhere(() => new Date(0).getHours());
      process.env.TZ = zone;
      console.log(await everywhere(() => new Date(0).getHours()));
    }`;
  expect(run(program, { env: { TZ: "UTC" } })).toEqual(printed("9\n19\n0"));
});

test("pool threads, and no others, have their names in the system's list", () => {
  needsLinux("/proc");
  const program = `import fs from "node:fs";
    await everywhere(() => void fs.promises.stat("."));
    const names = fs.readdirSync("/proc/self/task").map((id) => fs.readFileSync("/proc/self/task/" + id + "/comm", "utf8"));
    console.log(names.filter((name) => name.includes("gcdjs")).sort().join(""));`;
  expect(run(program)).toEqual(printed("gcdjs pool 1\ngcdjs pool 2"));
});

test("a debugger is told their names", () => {
  const program = `import { Session } from "node:inspector";
    await everywhere(() => 0);
    const [session, titles] = [new Session(), []];
    session.connect();
    session.on("NodeWorker.attachedToWorker", ({ params }) => titles.push(params.workerInfo.title));
    session.post("NodeWorker.enable", { waitForDebuggerOnStart: false });
    while (titles.length < 2) await sleep(1);
    session.disconnect();
    console.log(titles.sort().join());`;
  expect(run(program).stdout).toMatch(/gcdjs pool 1,.*gcdjs pool 2$/);
});
