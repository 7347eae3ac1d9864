import { createUnplugin } from "unplugin";

export const plugin = createUnplugin<undefined, false>(() => ({ name: "gcdjs" }));
