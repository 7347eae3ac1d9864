import { dispatch_shared } from "@gcdjs/c-api";

export const totals = dispatch_shared(Int32Array, 1);
