import { isPrivateKey, withPrivateNames } from "../support/private-key.ts";
import { describe } from "../support/errors.ts";
import { THIS_VARIABLE } from "./plan.ts";

/** How an error message spells the step from an object to one of its properties. */
export function propertyStep(key: PropertyKey): string {
  if (typeof key === "symbol") return `[${key.toString()}]`;
  if (isPrivateKey(key)) return `.${withPrivateNames(key)}`;
  const name = String(key);
  if (/^[A-Za-z_$][\w$]*$/.test(name)) return `.${name}`;
  return /^(0|[1-9]\d*)$/.test(name) ? `[${name}]` : `[${JSON.stringify(name)}]`;
}

/** The step to an element of an array or a Set, or of a Map's keys and values in turn. */
export function contentStep(shell: string, contents: readonly unknown[], index: number): string {
  if (shell === "set") return `.values()[${index}]`;
  if (shell !== "map") return `[${index}]`;
  return index % 2 === 0 ? `.keys()[${index / 2}]` : `.get(${describe(contents[index - 1])})`;
}

export const WRITE_REMEDY =
  "Return the new value, change a copy made inside the sendable, or keep the state in a dispatch_shared array";

/** A variable of the compiled text, as the user wrote it. */
export function variableName(name: string): string {
  return name === THIS_VARIABLE ? "this" : name;
}

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The package that a file belongs to. */
export function packageOf(file: string): string | undefined {
  const name = /.*(?:^|[\\/])node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1];
  return name?.replace("\\", "/");
}
