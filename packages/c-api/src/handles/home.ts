/** A closure that is written inside a sendable and goes home is a block object, whose body only its home can make. */
import { handleHooks } from "../closure/hooks.ts";
import { BY_REFERENCE, travelsByReference } from "../codec/by-reference.ts";
import { MAIN, self, words } from "../memory/arena.ts";
import { BlockWord } from "../records/counters.ts";
import { Kind } from "../records/record.ts";
import { pinOf } from "../run-queue/ready.ts";
import { sendableOf } from "../sendable/filled.ts";
import type { Callable } from "../support/callable.ts";
import { pack, type Portable, referenceOf, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";
import { type BlockHandle, createBlock, createBlockForHome } from "./block.ts";
import { Handle } from "./handle.ts";

handleHooks.isMainQueue = (value): boolean => {
  if (typeof value !== "object" || value === null || !(BY_REFERENCE in value)) return false;
  const reference = referenceOf(value);
  const handle = reference instanceof Handle ? reference : (reference as Portable | undefined)?.state;
  return handle instanceof Handle && handle.kind <= Kind.Queue && pinOf(handle.address) === MAIN;
};

handleHooks.anchor = (make): object => createBlock(make as Callable);

handleHooks.sendHome = (anchor, index, variables): object => {
  for (const [name, value] of Object.entries(variables))
    if (typeof value === "function" && !travelsByReference(value)) variables[name] = sendableOf(value).face;
  const home = words[(referenceOf(anchor) as BlockHandle).address + BlockWord.Home];
  return createBlockForHome(home, anchor, index, home === self ? copyOf(variables) : variables);
};

function copyOf(variables: object): object {
  const payload = pack(variables, { name: "the sendable's variables" });
  try {
    return unpack(payload) as object;
  } finally {
    releasePayload(payload);
  }
}
