/** Deno and Bun have Node's modules, but not all of their behaviour. */

export const isDeno: boolean = "deno" in process.versions;
export const isBun: boolean = "bun" in process.versions;
export const isNode: boolean = !isDeno && !isBun;

/** For messages. */
export const runtimeName: string = isDeno ? "Deno" : isBun ? "Bun" : "Node";
