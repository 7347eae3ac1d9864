// Runs the conformance programs on Node, Deno and Bun: node integration/platforms/runtimes.js [target [programs...]]
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { repository } from "../../scripts/packages.js";
import { checkTarget, PROGRAMS } from "./conformance.js";

/** docs/platforms.md names these. They are large, so they are no part of the workspace. */
const VERSIONS = { deno: "2.9.6", bun: "1.5.0" };

/** Each binary is in an optional package of its makers', so no install script needs to run. */
function install(name, scope, path) {
  const folder = join(repository, "node_modules", ".cache", `${name}-${VERSIONS[name]}`);
  if (!existsSync(join(folder, "node_modules", ".package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { [name]: VERSIONS[name] } }));
    execSync("npm install --ignore-scripts --no-audit --no-fund --loglevel=error", { cwd: folder, stdio: "inherit" });
  }
  const [build] = readdirSync(join(folder, "node_modules", scope)).sort();
  return join(folder, "node_modules", scope, build, path + (process.platform === "win32" ? ".exe" : ""));
}

const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
const bun = () => [install("bun", "@oven", "bin/bun"), "--no-install"];
const inPlace = (command) => (file) => [...command, join(PROGRAMS, file)];

function bundled() {
  const folder = mkdtempSync(join(tmpdir(), "gcdjs-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const [binary, ...flags] = bun();
  const programs = readdirSync(PROGRAMS).flatMap((file) => (file === "lib" ? [] : join(PROGRAMS, file)));
  const script = join(import.meta.dirname, "bundle-with-bun.js");
  execFileSync(binary, [...flags, script, folder, ...programs], { env: { ...process.env, ...env }, stdio: "inherit" });
  return (file) => [binary, ...flags, join(folder, `${parse(file).name}.js`)];
}

const targets = {
  node: () => inPlace([process.execPath]),
  deno: () => inPlace([install("deno", "@deno", "deno"), "run", "--allow-all", "--no-lock"]),
  bun: () => inPlace(bun()),
  "bun-preload": () => inPlace([...bun(), "--preload", join(repository, "packages/unplugin/dist/register.js")]),
  "bun-build": bundled,
};

const [chosen, ...only] = process.argv.slice(2);
if (chosen && !Object.hasOwn(targets, chosen)) throw new Error(`Name a target: ${Object.keys(targets).join(", ")}`);
for (const target of chosen ? [chosen] : Object.keys(targets))
  await checkTarget(target, targets[target](), { env, only });
