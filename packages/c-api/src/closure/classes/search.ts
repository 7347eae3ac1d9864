/** Finds a class that no import leads to. */
import { types } from "node:util";
import { isOpen, openInspector } from "../capture/inspector.ts";
import { surroundingsOf } from "../capture/surroundings.ts";
import { forgetListing, loadedNow } from "../modules/origins.ts";
import { isObject, ownValue } from "../realm.ts";

const searched = new Map<string, object | undefined>();

/** Searches the heap, once, for the one class of this name in a file that this thread has loaded. */
export function loadedClass(file: string, name: string): object | undefined {
  const inspector = openInspector();
  const key = `${file} ${name}`;
  if (!isOpen(inspector) || searched.has(key)) return searched.get(key);
  const realm = loadedNow().files.get(file);
  forgetListing();
  if (realm === undefined) return undefined;
  const matches = inspector.allFunctions(realm).filter((fn) => {
    if (types.isProxy(fn) || ownValue(fn, "name") !== name || !isObject(ownValue(fn, "prototype"))) return false;
    const surroundings = surroundingsOf(fn);
    return surroundings?.site.script.file === file && !surroundings.unit;
  });
  searched.set(key, matches.length === 1 ? matches[0] : undefined);
  return searched.get(key);
}
