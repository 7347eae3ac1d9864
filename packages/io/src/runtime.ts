/** What other threads find by name, besides the public API. */
export * from "./index.ts";
export { reviveData } from "./data/data.ts";
export { reviveChannel } from "./channel/handle.ts";
export { RemoteCallback } from "./operation/callback.ts";
