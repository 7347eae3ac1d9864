import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const here = import.meta.dirname;
const require = createRequire(import.meta.url);

/** A user's project in a temporary folder, with the built package installed. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "gcdjs app ")));

  constructor(type = "module") {
    for (const name of ["package.json", "dist"]) {
      cpSync(join(here, "../..", name), this.path(`node_modules/@gcdjs/c-api/${name}`), { recursive: true });
    }
    cpSync(join(here, "packages"), this.path("node_modules"), { recursive: true });
    this.write({ "package.json": JSON.stringify({ type }) });
  }

  path(name) {
    return join(this.root, name);
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  write(files) {
    for (const [name, text] of Object.entries<string>(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
    return this;
  }

  /** Installs tools of this repository. */
  link(...names) {
    for (const name of names) {
      mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
      symlinkSync(dirname(require.resolve(`${name}/package.json`)), this.path(`node_modules/${name}`), "junction");
    }
    return this;
  }

  /** Runs Node with none of the variables that the test runner around it has set. */
  node(...parameters) {
    const env = { PATH: process.env.PATH, TMPDIR: this.root, NO_COLOR: "1", DISPATCH_THREADS: "2" };
    return promisify(execFile)(process.execPath, parameters, { cwd: this.root, env, timeout: 100_000 }).catch(
      (error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      },
    );
  }

  /** Runs a program that prints JSON. */
  async result(...parameters) {
    return JSON.parse((await this.node(...parameters)).stdout);
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}

/** Lends a test a project for as long as it runs. */
export async function inProject(type, use) {
  const project = new Project(type);
  try {
    return await use(project);
  } finally {
    project.remove();
  }
}

export const TSX = "node_modules/tsx/dist/cli.mjs";
export const VITEST = ["node_modules/vitest/vitest.mjs", "run"];
