/** Bun has no inspector to say where a class is from. But its cache of modules has ES modules too. */
import { readText } from "../capture/places.ts";
import { isInPackage } from "../paths.ts";
import type { Origin } from "../plan.ts";
import { fileOf, isFileName, isObject, nodeModules, ownValue, urlOf } from "../realm.ts";

function pathTo(owner: object, exports: unknown): string[] | undefined {
  if (exports === owner) return ["default"];
  try {
    const key = isObject(exports) ? Object.keys(exports).find((each) => ownValue(exports, each) === owner) : undefined;
    return key === undefined ? undefined : [key];
  } catch {
    // The module is still loading.
    return undefined;
  }
}

/** The export of a package, or of the module that declares the class. Loading the main script would run it again. */
export function originInCache(owner: object): Origin | undefined {
  const declaration = new RegExp(`\\b(class|function)\\s+${String(ownValue(owner, "name")).replace(/\W/g, ".")}\\b`);
  for (const [file, module] of Object.entries(nodeModules().createRequire(fileOf("")).cache)) {
    const path = isFileName(file) && file !== process.argv.at(1) ? pathTo(owner, module?.exports) : undefined;
    if (path && (isInPackage(file) || declaration.test(readText(file))))
      return { from: "import", specifier: urlOf(file), base: file, path };
  }
  return undefined;
}
