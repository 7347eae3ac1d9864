import { test } from "vitest";
import { program } from "./program.ts";
import { inProject } from "./stage.ts";

const PERMISSIONS = [
  process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission",
  "--allow-fs-read=*",
  "--allow-worker",
];

test.concurrent("without the inspector, only a capture fails, and says what to do", ({ expect }) =>
  inProject("module", async (project) => {
    const main = `const limit = 3;
      return [await onPool(() => 1), await onPool(async () => Math.max((await import("node:path")).sep.length, 2)),
        await wait(dispatch_sendable_import(new URL("./task.js", import.meta.url), "default")), await onPool(() => limit).catch(failure)];`;
    project.write({ "task.js": "export default () => 3;", "main.js": program("", main) });
    const message = expect.stringMatching(/captures limit.*node:inspector.*dispatch_sendable_import/);
    expect(await project.result(...PERMISSIONS, "main.js")).toEqual([
      1,
      2,
      3,
      { code: "ERR_DISPATCH_UNSUPPORTED", message },
    ]);
  }),
);

test.concurrent("no port opens, debugger statements do not stall, and process.exit is quiet", ({ expect }) =>
  inProject("module", async (project) => {
    const main = `const n = 1; const result = await onPool(() => { debugger; return n; }); debugger;
      console.log(result, url()); process.exit();`;
    project.write({ "main.js": program(`import { url } from "node:inspector";`, main) });
    expect(await project.node("main.js")).toMatchObject({ stdout: "1 undefined\n", stderr: "" });
  }),
);

test.concurrent("a trivial function needs no inspector, yet its stack names its line", ({ expect }) =>
  inProject("module", async (project) => {
    const main = `const { stack } = await onPool(
        (nothing) => nothing.member).catch((error) => error);
      return [stack.split("\\n")[1], process.moduleLoadList.includes("NativeModule inspector")];`;
    project.write({ "main.js": program("", main) });
    const lines = project.read("main.js").split("\n");
    const line = lines.findIndex((text) => text.includes("nothing.member"));
    const frame = expect.stringContaining(`main.js:${line + 1}:${lines[line].indexOf("member") + 1}`);
    expect(await project.result("main.js")).toEqual([frame, false]);
  }),
);

test.concurrent.for([
  { type: "module", others: "", needsInspector: false },
  { type: "commonjs", others: "", needsInspector: false },
  { type: "module", others: "// (nothing) => nothing.member", needsInspector: true },
])("a trivial function of another file is placed: %o", ({ type, others, needsInspector }, { expect }) =>
  inProject(type, async (project) => {
    const [imports, exports] =
      type === "module"
        ? ['import { task } from "./tasks.js";', "export { task };"]
        : ['const { task } = require("./tasks");', "exports.task = task;"];
    const main = `const { stack } = await onPool(task).catch((error) => error);
      return [stack.split("\\n")[1], process.moduleLoadList.includes("NativeModule inspector")];`;
    project.write({
      "tasks.js": `${others}\nconst task = (nothing) => nothing.member;\n${exports}`,
      "main.js": program(imports, main, type),
    });
    expect(await project.result("main.js")).toEqual([expect.stringContaining("tasks.js:2:35"), needsInspector]);
  }),
);

test.concurrent.for(["module", "commonjs"])("captures work in node -e, as %s", (type, { expect }) =>
  inProject(type, async (project) => {
    const source = program(
      "var a = 1; const b = 2; function sum() { return a + b; }",
      "return onPool(() => sum());",
      type,
    );
    expect(await project.result(`--input-type=${type}`, "-e", source)).toBe(3);
  }),
);

test.concurrent("reading a scope keeps nothing in it alive", ({ expect }) =>
  inProject("module", async (project) => {
    const top =
      "const k = 1; const helper = () => k; let big = {}; const watch = new WeakRef(big); const drop = () => { big = null; };";
    const main =
      "await onPool(() => helper()); drop(); await new Promise(setImmediate); gc(); return watch.deref() === undefined;";
    expect(await project.write({ "main.js": program(top, main) }).result("--expose-gc", "main.js")).toBe(true);
  }),
);

test.concurrent("every global of Node's own is left to the thread", ({ expect }) =>
  inProject("module", async (project) => {
    const main = `const names = Object.keys(globalThis).filter((name) => !name.endsWith("Storage"));
      return onPool(new Function("return [" + names.map((name) => name + " === globalThis." + name) + "]"));`;
    const answers = await project.write({ "main.js": program("", main) }).result("--expose-gc", "main.js");
    expect(new Set(answers)).toEqual(new Set([true]));
  }),
);
