/** `node --import @gcdjs/unplugin/register` transforms the program's files as Node loads them. So does `bun --preload`. */
import Module, { type LoadFnOutput } from "node:module";
import { isMainThread } from "node:worker_threads";
import { setUpBun } from "../hosts/bun.ts";
import { transformed, withTransform } from "./load.ts";

type LoadNow = (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) => LoadFnOutput;

/** By major version: the minor version and the patch. */
const FIRST_SOUND = new Map([
  [22, [22, 3]],
  [24, [11, 1]],
  [25, [1, 0]],
]);

interface CommonJsModule {
  _compile: (this: unknown, code: string, file: string, format?: string) => unknown;
}

/** Whatever compiles a CommonJS file, tsx included, ends by calling this. */
function hookRequire(): void {
  const prototype = Module.prototype as unknown as CommonJsModule;
  const compile = prototype._compile;
  prototype._compile = function (code, file, format): unknown {
    return compile.call(this, transformed(code, file, format) ?? code, file, format);
  };
}

/**
 * Earlier versions fail on CommonJS files when synchronous and asynchronous hooks are mixed. tsx changes over at the same
 * versions, and the hook has to be of its kind to run after it.
 */
function hasSoundSyncHooks(): boolean {
  const [major, minor, patch] = process.versions.node.split(".").map(Number);
  const since = FIRST_SOUND.get(major);
  return since ? (minor - since[0] || patch - since[1]) >= 0 : major > 25;
}

function hookImport(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadNow }) => void };
  if (registerHooks && hasSoundSyncHooks())
    registerHooks({ load: (url, context, nextLoad) => withTransform(url, nextLoad(url, context)) });
  else Module.register("./register-hooks.js", import.meta.url);
}

const { Bun } = globalThis as { Bun?: { plugin(plugin: object): void } };

if (Bun) {
  Bun.plugin({ name: "gcdjs", setup: setUpBun });
} else if (isMainThread) {
  hookRequire();
  hookImport();
}
