/** The runtime's own analyser, which the build of this package bundles. */
export { version as ANALYSER_VERSION } from "../../../c-api/package.json";
export * from "../../../c-api/src/closure/handover/protocol.ts";
export { WRITE_REMEDY } from "../../../c-api/src/closure/paths.ts";
export { HANDOVER_VARIABLE, THIS_VARIABLE } from "../../../c-api/src/closure/plan.ts";
export { isTarget } from "../../../c-api/src/closure/syntax/escapes.ts";
export { analyseFunction, type FunctionFacts } from "../../../c-api/src/closure/syntax/function-facts.ts";
export type { Handoff } from "../../../c-api/src/closure/syntax/handoffs.ts";
export { factsOfTree, parseScript, type ScriptFacts } from "../../../c-api/src/closure/syntax/script-facts.ts";
export {
  type Imported,
  importOf,
  loadedBy,
  sourceOfVariable,
} from "../../../c-api/src/closure/syntax/script-imports.ts";
export { isFunction, staticKey, type Tree, withoutComma } from "../../../c-api/src/closure/syntax/tree.ts";
