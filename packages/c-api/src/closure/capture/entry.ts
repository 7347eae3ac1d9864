/** The entry of the bundle behind `capturing.ts`. The runtime may import only types from the files that only this reaches. */
export { describeClass, findClass } from "../classes/descriptions.ts";
export { isLentMethod, Privates } from "../classes/privates.ts";
export { loadedClass } from "../classes/search.ts";
export { blueprintOf } from "./blueprints.ts";
export { capture } from "./index.ts";
export { siteOf } from "./lineage.ts";
export { Recurring } from "./recurring.ts";
