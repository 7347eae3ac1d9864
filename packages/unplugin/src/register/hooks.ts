/** Runs on Node's thread for module hooks, where Node has no synchronous ones. */
import type { LoadHook } from "node:module";
import { withTransform } from "./load.ts";

export const load: LoadHook = async (url, context, nextLoad) => withTransform(url, await nextLoad(url, context));
