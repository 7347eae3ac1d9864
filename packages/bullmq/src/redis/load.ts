/** BullMQ takes long to load, and a program that has no connection, or a pool thread, never needs it. */
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { DispatchError } from "@gcdjs/c-api";
import type * as BullMQ from "bullmq";

let base: string | undefined;
let loaded: typeof BullMQ | undefined;

/** The bundle cannot name its own file, so its entry point says where it is. */
export function setResolutionBase(fileOrUrl: string | undefined): void {
  base ??= fileOrUrl;
}

/** A bundler may have moved this package away from its peers, so the main script and the working directory count too. */
export function loadBullMQ(): typeof BullMQ {
  let cause: unknown;
  for (const from of [base, process.argv.at(1), resolve("index.js")]) {
    try {
      if (from !== undefined) return (loaded ??= createRequire(from)("bullmq") as typeof BullMQ);
    } catch (failure) {
      cause ??= failure;
    }
  }
  throw new DispatchError(
    "ERR_DISPATCH_UNSUPPORTED",
    "A connection needs BullMQ, which could not be loaded. Run: npm install bullmq ioredis",
    { cause },
  );
}
