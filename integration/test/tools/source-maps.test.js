import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { repository } from "../../../scripts/packages.js";
import { Project } from "../support/project.js";

const project = new Project().withPackages();

/** Gives what an async function returns on the main thread and on a pool thread, each in a module of the project. */
async function onBothThreads(name, module, flags = []) {
  project.write({
    [`${name}.js`]: module,
    [`${name}-main.js`]: `import * as gcd from "@gcdjs/c-api";
      import probe from "./${name}.js";
      const onPool = gcd.dispatch_sendable_import(new URL("${name}.js", import.meta.url));
      const results = [await probe(), await gcd.dispatch_async_and_wait(gcd.dispatch_get_global_queue(), onPool)];
      console.log(JSON.stringify(results));`,
  });
  return JSON.parse(await project.node([...flags, `${name}-main.js`]));
}

/** The source from a position on. It comes from the repository, so the map's own copy cannot vouch for the map. */
function sourceAt(position) {
  const [, file, line, column] = /node_modules\/@gcdjs\/(.+\.ts):(\d+):(\d+)/.exec(position);
  const lines = readFileSync(join(repository, "packages", file), "utf8").split("\n");
  return lines[line - 1].slice(column - 1);
}

test("a stack frame names the source file and line, in every package and on every thread", async () => {
  const module = `import { dispatch_async } from "@gcdjs/c-api";
    import { Future } from "@gcdjs/hawt";
    import { dispatch_data_apply, dispatch_data_create } from "@gcdjs/io";
    import { Queue } from "@gcdjs/xdispatch";
    const stackOf = (fn) => { try { fn(); } catch (error) { return error.stack; } };
    export default () => ({
      "c-api": stackOf(() => dispatch_async(7)),
      hawt: stackOf(() => Future.all(7)),
      io: stackOf(() => dispatch_data_apply(7)),
      xdispatch: stackOf(() => new Queue(7)),
    });`;
  for (const stacks of await onBothThreads("frames", module, ["--enable-source-maps"])) {
    for (const [name, stack] of Object.entries(stacks)) {
      assert.doesNotMatch(stack, /gcdjs:|@gcdjs\/[\w-]+@/);
      assert.match(stack, new RegExp(`@gcdjs/${name}/src/`));
    }
    assert.match(sourceAt(stacks["c-api"]), /^new DispatchError\(/);
  }
});

test("so does a frame in a bundle that is compiled on first use", async () => {
  const module = `import { dispatch_sendable } from "@gcdjs/c-api";
    export default () => {
      const callers = new Set(), { set } = Map.prototype;
      Map.prototype.set = function (key, value) {
        callers.add(new Error().stack.split("\\n")[2]);
        return set.call(this, key, value);
      };
      let captured = [1];
      dispatch_sendable(() => captured);
      Map.prototype.set = set;
      return [...callers];
    };`;
  for (const callers of await onBothThreads("inner", module, ["--enable-source-maps"])) {
    assert.doesNotMatch(callers.join("\n"), /gcdjs:/);
    for (const folder of ["capture", "syntax"]) {
      const frames = callers.filter((frame) => frame.includes(`c-api/src/closure/${folder}/`));
      assert.ok(frames.length > 0, `no frame of ${folder} in ${callers.join("\n")}`);
      for (const frame of frames) assert.match(sourceAt(frame), /^(set\(|new Map)/);
    }
  }
});

test("with no flag, a debugger finds each script's map, and stops at a line of the source", async () => {
  const module = `import { readFileSync } from "node:fs";
    import { Session } from "node:inspector";
    import { SourceMap } from "node:module";
    import { dispatch_async, dispatch_sendable } from "@gcdjs/c-api";
    import "@gcdjs/hawt";
    export default () => {
      let captured = [1];
      dispatch_sendable(() => captured);
      const session = new Session(), scripts = {};
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => void (/^@?gcdjs/.test(params.url) && (scripts[params.url] = params)));
      session.post("Debugger.enable");
      const mapOf = (url) => JSON.parse(readFileSync(new URL(scripts[url].sourceMapURL), "utf8"));
      const mapped = Object.keys(scripts).filter((url) => scripts[url].sourceMapURL && mapOf(url).sourcesContent.length > 0);

      const payload = mapOf("gcdjs:runtime"), map = new SourceMap(payload), file = "../src/support/errors.ts";
      const line = payload.sourcesContent[payload.sources.indexOf(file)].split("\\n").findIndex((text) => text.includes("const { inspect }"));
      const { scriptId, endLine } = scripts["gcdjs:runtime"];
      search: for (let lineNumber = 0; lineNumber < endLine; lineNumber++) {
        for (let columnNumber = 0; columnNumber < 200; columnNumber += 8) {
          const entry = map.findEntry(lineNumber, columnNumber);
          if (entry.originalSource !== file || entry.originalLine !== line) continue;
          const location = { scriptId, lineNumber: entry.generatedLine, columnNumber: entry.generatedColumn };
          session.post("Debugger.setBreakpoint", { location });
          break search;
        }
      }
      let stoppedIn;
      session.on("Debugger.paused", ({ params }) => void (stoppedIn = params.callFrames[0].functionName));
      try { dispatch_async(7); } catch {}
      session.disconnect();
      return { mapped: mapped.map((url) => url.replace(/@\\d.*/, "")).sort(), stoppedIn };
    };`;
  for (const { mapped, stoppedIn } of await onBothThreads("debugger", module)) {
    assert.deepEqual(mapped, ["@gcdjs/hawt", "gcdjs:analyser", "gcdjs:capture", "gcdjs:runtime", "gcdjs:session"]);
    assert.match(stoppedIn, /^describe\d*$/);
  }
});

test("the manual's script makes the CPU profile of every thread name source files", async () => {
  const manual = readFileSync(join(repository, "docs/debugging.md"), "utf8");
  project.write({ "map-profile.mjs": /```js\n(\/\/ node map-profile[^]*?)```/.exec(manual)[1] });
  // It works until the sampler, which runs beside it, has seen it inside gcdjs.
  const module = `import { writeFileSync } from "node:fs";
    import { Session } from "node:inspector/promises";
    import { threadId } from "node:worker_threads";
    import { dispatch_queue_create } from "@gcdjs/c-api";
    export default async () => {
      const session = new Session();
      session.connect();
      await session.post("Profiler.enable");
      for (;;) {
        await session.post("Profiler.start");
        for (let count = 0; count < 2000; count++) dispatch_queue_create("busy");
        const { profile } = await session.post("Profiler.stop");
        if (!profile.nodes.some(({ callFrame }) => callFrame.functionName === "dispatch_queue_create")) continue;
        return writeFileSync(threadId + ".cpuprofile", JSON.stringify(profile));
      }
    };`;
  await onBothThreads("profile", module);
  const files = readdirSync(project.root).filter((name) => name.endsWith(".cpuprofile"));
  assert.equal(files.length, 2);
  await project.node(["map-profile.mjs", ...files]);
  for (const file of files) {
    const { url, lineNumber } = JSON.parse(readFileSync(project.path(file), "utf8"))
      .nodes.map(({ callFrame }) => callFrame)
      .find(({ functionName }) => functionName === "dispatch_queue_create");
    assert.match(sourceAt(`${url}:${lineNumber + 1}:1`), /^export function dispatch_queue_create\(/);
  }
});
