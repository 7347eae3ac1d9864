/** `node --import @gcdjs/unplugin/register` transforms the program's files as Node loads them. */
import Module, { type LoadFnOutput } from "node:module";
import { isMainThread } from "node:worker_threads";
import { transformed, withTransform } from "./load.ts";

type LoadNow = (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) => LoadFnOutput;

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

function hookImport(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadNow }) => void };
  // Before Node 24, synchronous hooks break CommonJS files that asynchronous ones, such as tsx's, have seen.
  if (registerHooks && parseInt(process.versions.node) > 24)
    registerHooks({ load: (url, context, nextLoad) => withTransform(url, nextLoad(url, context)) });
  else Module.register("./register-hooks.js", import.meta.url);
}

if (isMainThread) {
  hookRequire();
  hookImport();
}
