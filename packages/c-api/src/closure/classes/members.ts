/** Which members of a class its text accounts for. */
import { isPrivateKey } from "../../support/private-key.ts";
import { ownValue, sourceOf } from "../realm.ts";
import { functionFacts } from "../syntax/index.ts";
import { isInstanceOfCopy } from "./identity.ts";

/** Every function has these of itself. */
const INNATE = new Set<string | symbol>(["length", "name", "prototype", "arguments", "caller"]);

/** The keys of a class or of its prototype that evaluating its text does not give it, or not with their present values. */
export function addedKeys(holder: object, owner: object): (string | symbol)[] {
  const source = sourceOf(owner);
  const written = source.startsWith("class") ? functionFacts(source)?.ofClass?.methods : undefined;
  return Reflect.ownKeys(holder).filter((key) => {
    if (holder === owner ? INNATE.has(key) : key === "constructor") return false;
    if (key === Symbol.hasInstance && ownValue(holder, key) === isInstanceOfCopy) return false;
    if (isPrivateKey(key) && !("value" in (Reflect.getOwnPropertyDescriptor(holder, key) ?? {}))) return false;
    const isAsWritten = (method: string): boolean =>
      written?.some(
        (each) => each.source === method && each.isStatic === (holder === owner) && (each.key ?? key) === key,
      ) ?? false;
    const methods = methodsAt(holder, key);
    return (
      methods.length === 0 || Object.prototype.propertyIsEnumerable.call(holder, key) || !methods.every(isAsWritten)
    );
  });
}

/** The sources of the method, or of the getter and setter, under a key. */
function methodsAt(holder: object, key: string | symbol): string[] {
  const descriptor = Object.values(Reflect.getOwnPropertyDescriptor(holder, key) ?? {}) as unknown[];
  return descriptor.filter((member) => typeof member === "function").map(sourceOf);
}

/** The variables in a computed key may be gone, so the key is read off the class. */
export function computedKey(owner: object, sources: readonly string[], index: number): string | symbol | undefined {
  const holders = [ownValue(owner, "prototype") as object, owner];
  const keys = holders.flatMap((holder) =>
    Reflect.ownKeys(holder).filter((key) => methodsAt(holder, key).includes(sources[index])),
  );
  return keys.at(sources.slice(0, index).filter((source) => source === sources[index]).length);
}
