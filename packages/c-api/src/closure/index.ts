import { types } from "node:util";
import { travelsByReference } from "../codec/index.ts";
import { invalidArgument } from "../support/errors.ts";
import { alone, placeOf } from "./alone.ts";
import { type Blueprint, EncodedPlan } from "./blueprint.ts";
import { entryName, URL_PREFIX } from "./bundle-format.ts";
import type { Filling, Recurring } from "./capture/recurring.ts";
import { capturing } from "./capturing.ts";
import { installRegistry } from "./handover/registry.ts";
import type { AnyFunction, Origin } from "./plan.ts";
import { fileOf, isAsyncFunction, sourceOf, urlOf } from "./realm.ts";
import { expectInPoolFile } from "./rebuild/bundle.ts";
import { Recent } from "./recent.ts";
import "./shared.ts";
import { isPlainlySelfContained } from "./syntax/self-contained.ts";

export { type Blueprint, rebuild } from "./blueprint.ts";
export type { Filling };
export { explainThrown } from "./rebuild/explain.ts";

/** A function that names nothing has the same blueprint wherever it is. Any other may come to have templates. */
const bySource = new Recent<Blueprint | Recurring>();

installRegistry();

/** Takes a snapshot of a function and all that it names. Throws a DispatchError if it is sure to use what cannot travel. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- any function will do
export function captureClosure(fn: AnyFunction | Function): Blueprint | Filling {
  const source = sourceOf(fn);
  const known = bySource.get(source);
  if (known) return "bytes" in known ? known : known.capture(fn);
  const isAsync = isAsyncFunction(fn);
  if (isPlainlySelfContained(source) && !travelsByReference(fn)) {
    const place = placeOf(fn, source, () => capturing().siteOf(fn)?.place);
    const root = alone(fn, JSON.stringify({ text: source, isMethod: false, variables: [], written: [], place }), []);
    return bySource.set(source, new EncodedPlan({ origins: [], parts: [root], root }, isAsync, [])) as Blueprint;
  }
  const { capture, blueprintOf, Recurring } = capturing();
  const captured = capture(fn, source);
  const blueprint = blueprintOf(captured, isAsync, false);
  if (captured.dependsOnSourceAlone) bySource.set(source, blueprint);
  else if (captured.functions) bySource.set(source, new Recurring(source));
  return blueprint;
}

/** For a function that runs once on each thread, and so may change its copies. `hasCopies` says whether it has any. */
export function captureInitialiser(fn: AnyFunction): { blueprint: Blueprint; hasCopies: boolean } {
  const { capture, blueprintOf } = capturing();
  const captured = capture(fn, sourceOf(fn), true);
  const hasCopies = captured.plan.parts.some(({ kind }) => kind === "object");
  return { blueprint: blueprintOf(captured, types.isAsyncFunction(fn), true), hasCopies };
}

/** Names a module's export. Nothing is loaded until the function is needed. */
export function importBlueprint(url: string | URL, exportName: string): Blueprint {
  const caller = "dispatch_sendable_import";
  const name: unknown = typeof url === "string" ? url : (url as Partial<URL> | null | undefined)?.href;
  if (typeof name !== "string" || name === "" || name.startsWith(".")) {
    const expected = 'a URL, an absolute path or the name of a package, as in new URL("./tasks.js", import.meta.url)';
    throw invalidArgument(caller, "url", expected, url);
  }
  if (typeof exportName !== "string") throw invalidArgument(caller, "exportName", "a string", exportName);
  const origin = { ...moduleNamed(name), path: [exportName] };
  return new EncodedPlan({ origins: [origin], parts: [], root: { kind: "origin", index: 0 } }, false);
}

function moduleNamed(name: string): Origin {
  if (name.startsWith(URL_PREFIX)) {
    const [location, ...words] = name.slice(URL_PREFIX.length).split(" ");
    return expectInPoolFile(entryName(location, "load"), words.join(" ")) ?? moduleNamed(words.join(" "));
  }
  const specifier = process.getBuiltinModule("node:path").isAbsolute(name) ? urlOf(name) : name;
  return { from: "import", specifier, base: fileOf(process.argv.at(1) ?? ""), path: [] };
}
