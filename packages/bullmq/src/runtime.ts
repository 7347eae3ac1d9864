export * from "./index.ts";
export { setResolutionBase } from "./redis/load.ts";
