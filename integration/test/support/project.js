import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { copyPackage, libraries } from "../../../scripts/packages.js";
import { execute, outputOf } from "./child.js";

/** What a program prints when it has done all that it checks. */
export const DONE = "done\n";

const INSTALL_MS = 20 * 60_000;

/** A user's folder, outside the checkout. It is removed when the process exits. */
export class Project {
  root = realpathSync(mkdtempSync(join(tmpdir(), "gcdjs app ")));

  constructor() {
    this.write({ "package.json": JSON.stringify({ type: "module", private: true }) });
    process.setMaxListeners(0).on("exit", () => this.remove(""));
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    return this;
  }

  remove(name) {
    rmSync(this.path(name), { recursive: true, force: true });
  }

  /** Copies the built packages in, without optional dependencies. */
  withPackages() {
    for (const each of libraries) copyPackage(each, this.root);
    return this;
  }

  /** Adds `app/`, with a `check` of each package, and `app/index.js`, whose own runs those that are named. */
  withApp(names = libraries.map(({ name }) => name)) {
    cpSync(join(import.meta.dirname, "app"), this.path("app"), { recursive: true });
    const imports = names.map((name, i) => `import { check as check${i} } from "./${name}.js";`);
    const calls = names.map((_, i) => `await check${i}();`);
    return this.write({
      "app/index.js": `${imports.join("\n")}\nexport async function check() { ${calls.join(" ")} }`,
      "main.js": `import { check } from "./app/index.js";\ncheck().then(() => console.log("done"));`,
    });
  }

  npm(...parameters) {
    // npm tells the scripts that it runs about the checkout, which a user's shell would not know.
    const ofCheckout = Object.keys(process.env).filter((name) => /^npm_(package|lifecycle|config_local)/.test(name));
    const PATH = process.env.PATH.split(delimiter)
      .filter((folder) => !/node_modules.\.bin$/.test(folder))
      .join(delimiter);
    const env = { ...Object.fromEntries(ofCheckout.map((name) => [name, undefined])), PATH };
    return outputOf(["npm", ...parameters], { cwd: this.root, env, timeout: INSTALL_MS });
  }

  /** Gives what Node printed. It must succeed. */
  node(parameters, env) {
    return outputOf([process.execPath, ...parameters], { cwd: this.root, env });
  }

  /** The program must reach its end once and exit by itself, with no warning. */
  async assertRuns(parameters, env) {
    const outcome = await execute([process.execPath, ...parameters], { cwd: this.root, env });
    assert.deepEqual(outcome, { status: 0, stdout: DONE, stderr: "" });
  }
}
