/** The keys to which private names are lowered (`classes.ts`), for code that has no parser at hand. */
import type { PrivateKeys } from "./classes.ts";
import type { ScriptFacts } from "./script-facts.ts";

/** For a function that starts at `start`. A name that no class around it declares has no key. */
export function privateKeysAt({ classes }: ScriptFacts, start: number, names: readonly string[]): PrivateKeys {
  const around = classes.filter(({ span }) => span[0] <= start && start < span[1]).reverse();
  // A getter and its setter both go by the key of the first.
  const members = around.flatMap(({ privates }) => privates);
  return Object.fromEntries(names.map((name) => [name, members.find((member) => member.name === name)?.key]));
}
