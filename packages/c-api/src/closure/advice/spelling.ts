import type { ScriptFacts } from "../syntax/script-facts.ts";

const LAYER_NAMES = {
  dispatch_per_thread: "perThread",
  dispatch_thread_setup: "onEveryThread",
  dispatch_home: "home",
};

/** The name of a call in the layer that a script uses. */
export function spelling(script: { readonly facts: ScriptFacts }, flat: keyof typeof LAYER_NAMES): string {
  const layers = script.facts.dependencies
    .map(({ specifier }) => /^@?gcdjs(?:\/(.*))?$/.exec(specifier))
    .filter(Boolean);
  const usesClasses = layers.length > 0 && layers.every((match) => /^(xdispatch|hawt)$/.test(match?.[1] ?? ""));
  return usesClasses ? LAYER_NAMES[flat] : flat;
}
