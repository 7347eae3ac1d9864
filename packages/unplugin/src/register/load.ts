/** The transform, for a file that Node is about to run. */
import { writeSync } from "node:fs";
import * as modules from "node:module";
import { fileURLToPath } from "node:url";
import remapping from "@jridgewell/remapping";
import { createTransform } from "../transform/index.ts";
import { inputMapOf } from "../transform/maps.ts";

const transform = createTransform();

/** A package's own sendables are left to the run-time path, so that loading it costs nothing more. */
export function concerns(code: string, file: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(file) && transform.concerns(code, file);
}

/** Undefined if the file stays as it is. */
export function transformed(code: string, file: string, format: string | null | undefined): string | undefined {
  if (!concerns(code, file)) return undefined;
  const script = format?.endsWith("typescript") ? withoutTypes(code) : code;
  const result = script === undefined ? undefined : transform.applySync(script, file);
  if (!result) return undefined;
  // Off the main thread, `process.stderr` would lose this if the program ended at once.
  for (const { file: name, line, column, message } of result.warnings)
    writeSync(2, `${name}:${line}:${column + 1}: warning: ${message}\n`);
  const input = inputMapOf(code, file, undefined);
  const own = result.map.toString();
  const map = input ? remapping([own, JSON.stringify(input)], () => null).toString() : own;
  return `${result.code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}

/** Positions stay as they are. Node reports what it cannot strip when it comes to run the file. */
function withoutTypes(code: string): string | undefined {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { emitWarning } = process;
  try {
    // Node strips types itself with no warning that it is experimental.
    process.emitWarning = (): void => undefined;
    return (modules as { stripTypeScriptTypes?: (code: string) => string }).stripTypeScriptTypes?.(code);
  } catch {
    return undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** For the result of a `load` hook. CommonJS is left to the hook in its own loader. */
export function withTransform(url: string, loaded: modules.LoadFnOutput): modules.LoadFnOutput {
  const { format, source } = loaded;
  if (!url.startsWith("file:") || !format?.startsWith("module") || !source) return loaded;
  const code = typeof source === "string" ? source : new TextDecoder().decode(source);
  const output = transformed(code, fileURLToPath(url), format);
  return output === undefined ? loaded : { ...loaded, format: "module", source: output };
}
