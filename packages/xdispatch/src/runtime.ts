/** What a pool thread needs besides the public names. */
export * from "./index.ts";
export { reviveSource } from "./sources/source.ts";
export { runBatch } from "./collections/batch.ts";
export { closeGenerator, openGenerator, stepGenerator } from "./collections/steps.ts";
