// Runs Windows' own Node under Wine.
//   node integration/platforms/wine.js [programs...]        the conformance programs
//   node integration/platforms/wine.js --suites <set>       a set of scripts/test-sets.js, in a copy of the checkout
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { copyPackage, libraries, packages, repository } from "../../scripts/packages.js";
import { checkTarget, PROGRAMS } from "./conformance.js";

const NODE_VERSION = "20.20";

/** With GCDJS_WINE_FOLDER, what is set up there is kept for the next run. */
const folder = process.env.GCDJS_WINE_FOLDER ?? fs.mkdtempSync(join(tmpdir(), "gcdjs-wine-"));
const prefix = join(folder, "prefix");
const node = join(folder, "win", "node.exe");
const env = {
  WINEPREFIX: prefix,
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  DEBIAN_FRONTEND: "noninteractive",
};

const has = (program) => process.env.PATH.split(":").some((each) => fs.existsSync(join(each, program)));

function run([command, ...parameters], options) {
  const stdio = ["ignore", "ignore", "inherit"];
  return execFileSync(command, parameters, { env: { ...process.env, ...env }, stdio, encoding: "utf8", ...options });
}

function skip(reason) {
  console.log(`wine: skipped, as ${reason}`);
  process.exit();
}

function need(program, ...debianPackages) {
  if (has(program)) return;
  if (process.getuid() !== 0 || !has("apt-get")) skip(`it needs Debian's ${debianPackages.join(" and ")}`);
  run(["apt-get", "update", "-qq"]);
  run(["apt-get", "install", "-qq", "--yes", "--no-install-recommends", ...debianPackages]);
}

function setUp() {
  if (process.platform !== "linux" || process.arch !== "x64") skip("it needs Linux on x64");
  if (!has("micromamba")) skip("it needs micromamba, for conda-forge's build of Node");
  need("wine", "wine", "wine64");
  const channel = ["--platform", "win-64", "--override-channels", "--channel", "conda-forge"];
  if (!fs.existsSync(node))
    run(["micromamba", "create", "--yes", "--quiet", "--prefix", dirname(node), ...channel, `nodejs=${NODE_VERSION}`]);
  const isNew = !fs.existsSync(prefix);
  fs.mkdirSync(prefix, { recursive: true });
  // Otherwise Wine would start and stop around each program. This fails if the server is up already.
  spawnSync("wineserver", ["--persistent=60"], { env: { ...process.env, ...env }, stdio: "ignore" });
  run(isNew ? ["wine", "winecfg", "-v", "win10"] : ["wine", "cmd", "/c", "exit"], { stdio: "ignore" });
}

function tearDown() {
  if (process.env.GCDJS_WINE_FOLDER) return;
  // It ends the programs of this prefix only.
  for (const flag of fs.existsSync(prefix) ? ["--kill", "--wait"] : [])
    spawnSync("wineserver", [flag], { env: { ...process.env, ...env } });
  fs.rmSync(folder, { recursive: true, force: true });
}

/** An application as it is on Windows: on drive C, with a space in its path and CRLF in its sources. */
async function checkPrograms(only) {
  const app = join(prefix, "drive_c", "an app");
  fs.rmSync(app, { recursive: true, force: true });
  fs.cpSync(PROGRAMS, app, { recursive: true });
  for (const file of fs.readdirSync(app, { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name)))
    fs.writeFileSync(join(app, file), fs.readFileSync(join(app, file), "utf8").replace(/\r?\n/g, "\r\n"));
  fs.writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module" }));
  for (const each of libraries.filter(({ name }) => name !== "bullmq")) copyPackage(each, app);
  for (const name of ["marked", "decimal.js"]) {
    const installed = fs.realpathSync(join(repository, "integration", "node_modules", name));
    fs.cpSync(installed, join(app, "node_modules", name), { recursive: true });
  }
  await checkTarget("wine", (file) => ["wine", node, `C:\\an app\\${file}`], { env, only });
}

/** Programs in Go and Rust, such as esbuild and Rollup's parser, get random bytes from a library that Wine 8 lacks. */
function addProcessPrng() {
  const library = join(prefix, "drive_c/windows/system32/bcryptprimitives.dll");
  if (fs.existsSync(library)) return;
  need("x86_64-w64-mingw32-ld", "binutils-mingw-w64-x86-64");
  const definition = join(folder, "forward.def");
  fs.writeFileSync(definition, "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n");
  run(["x86_64-w64-mingw32-ld", "--shared", "--entry=0", definition, "-o", library]);
}

/** The dependencies are those for Windows, and the builds are the checkout's. */
function checkSuites(parameters) {
  addProcessPrng();
  const copy = join(prefix, "drive_c", "gcd js");
  const listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard"];
  const files = run(listing, { cwd: repository, stdio: "pipe" }).trim().split("\n");
  const builds = packages.flatMap(({ name }) => [`packages/${name}/dist`, `packages/${name}/dist-debug`]);
  for (const file of [...files, ...builds].filter((each) => fs.existsSync(join(repository, each))))
    fs.cpSync(join(repository, file), join(copy, file), { recursive: true });
  // Windows' programs do not see through the links of pnpm's usual layout.
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--os=win32", "--cpu=x64", "--node-linker=hoisted"];
  run([join(repository, "node_modules/.bin/pnpm"), "install", ...flags], { cwd: copy });
  const log = join(folder, "suites.log");
  console.log(`The output goes to ${log}`);
  const output = fs.openSync(log, "w");
  const options = { cwd: copy, env: { ...process.env, ...env, NO_COLOR: "1" }, stdio: ["ignore", output, output] };
  process.exitCode = spawnSync("wine", [node, "scripts/test.js", ...parameters], options).status ?? 1;
  console.log(fs.readFileSync(log, "utf8"));
}

process.on("exit", tearDown);
setUp();
const parameters = process.argv.slice(2);
if (parameters[0] === "--suites") checkSuites(parameters.slice(1));
else await checkPrograms(parameters);
