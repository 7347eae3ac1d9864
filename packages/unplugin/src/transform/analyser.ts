/** The runtime's own analyser, which the build of this package bundles. */
export { version as ANALYSER_VERSION } from "../../../c-api/package.json";
export { isOrdinary } from "../../../c-api/src/closure/advice/configuring.ts";
export * from "../../../c-api/src/closure/handover/protocol.ts";
export { WRITE_REMEDY } from "../../../c-api/src/closure/paths.ts";
export { HANDOVER_VARIABLE, THIS_VARIABLE } from "../../../c-api/src/closure/plan.ts";
export { declaringClass } from "../../../c-api/src/closure/syntax/classes.ts";
export { isTarget } from "../../../c-api/src/closure/syntax/escapes.ts";
export { analyseFunction, type FunctionFacts } from "../../../c-api/src/closure/syntax/function-facts.ts";
export { privateKeysAt } from "../../../c-api/src/closure/syntax/private-keys.ts";
export type { Handoff } from "../../../c-api/src/closure/syntax/handoffs.ts";
export { factsOfTree, parseScript, type ScriptFacts } from "../../../c-api/src/closure/syntax/script-facts.ts";
export {
  type Imported,
  importOf,
  loadedBy,
  sourceOfVariable,
} from "../../../c-api/src/closure/syntax/script-imports.ts";
export { isFunction, type Span, staticKey, type Tree, withoutComma } from "../../../c-api/src/closure/syntax/tree.ts";
