// The manual's recipes for Next.js, from the install to the standalone server. Only this test installs Next.js.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { packages, repository } from "../../../../scripts/packages.js";
import { outputOf } from "../../support/child.js";
import { Project } from "../../support/project.js";

const ENV = { NEXT_TELEMETRY_DISABLED: "1", DISPATCH_THREADS: "1" };
const BUILD_MS = 15 * 60_000;

const manual = readFileSync(join(repository, "docs/bundling.md"), "utf8");
const [withWebpack, withTurbopack] = manual.match(/^\/\/ next\.config\.mjs\n[^]*?(?=^```)/gm);

const named = (name) => packages.find((each) => each.name === name);
const source = new Project();
const koffi = `koffi@${named("c-api").manifest.optionalDependencies.koffi}`;
await source.npm("install", "next@16.5.3", "react@19", "react-dom@19", "marked@18", koffi);
source.withPackages();
symlinkSync(named("unplugin").folder, source.path("node_modules/@gcdjs/unplugin"));
cpSync(join(import.meta.dirname, "../next"), source.root, { recursive: true });

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Builds the application, and serves its standalone output from a folder that has nothing else. */
async function serve(context, config, ...flags) {
  source.write({ "next.config.mjs": config }).remove(".next");
  const command = [process.execPath, "node_modules/next/dist/bin/next", "build", ...flags];
  await outputOf(command, { cwd: source.root, env: ENV, timeout: BUILD_MS });
  const deployed = new Project().write({ five: "12345" });
  cpSync(source.path(".next/standalone"), deployed.root, { recursive: true, verbatimSymlinks: true });

  const port = await freePort();
  const server = spawn(process.execPath, ["server.js"], {
    cwd: deployed.root,
    env: { ...ENV, PORT: port, HOSTNAME: "127.0.0.1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  context.after(() => server.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => text.includes("Ready") && resolve());
    server.on("exit", (status) => reject(new Error(`The server ended with ${status}`)));
  });
  return async (route) => (await fetch(`http://127.0.0.1:${port}/${route}`)).json();
}

const CHECK = "check?text=b&file=five";
const CHECKED = { resolved: "C:\\a\\b", isOnPool: true, html: "<em>b</em>", bytes: 5 };

test("Next.js with webpack and the plugin", async (context) => {
  const get = await serve(context, withWebpack, "--webpack");
  assert.deepEqual(await get(CHECK), CHECKED);
  assert.deepEqual(await get("own"), { onPool: 1, here: 2 });
});

test("Next.js with Turbopack, where a module of the application's own is copied", async (context) => {
  const get = await serve(context, withTurbopack);
  assert.deepEqual(await get(CHECK), CHECKED);
  assert.deepEqual(await get("own"), { code: "ERR_DISPATCH_READ_ONLY" });
});
