/** The context and the result of a job. The commonest values fit in the cell; any other is a payload. */
import type { EncodeOptions } from "../codec/index.ts";
import type { JobAddress } from "../memory/addresses.ts";
import { doubles, MAIN, words } from "../memory/arena.ts";
import { Job } from "../memory/layout.ts";
import { ownerOf } from "../run-queue/job.ts";
import { pack, unpack } from "./pack.ts";
import { linkCountOf, releasePayload } from "./payload.ts";

/** No payload has so low an address. */
const enum Inline {
  Undefined,
  Number,
  Null,
  False,
  True,
}

type Slot = Job.Context | Job.Result;

export function writeValue(job: JobAddress, slot: Slot, value: unknown, options: EncodeOptions): void {
  if (typeof value === "number" && options.transfer === undefined) {
    doubles[(job + Job.Number) >> 1] = value;
    words[job + slot] = Inline.Number;
  } else if (options.transfer !== undefined) writePayload(job, slot, value, options);
  else if (value === undefined) words[job + slot] = Inline.Undefined;
  else if (value === null) words[job + slot] = Inline.Null;
  else if (typeof value === "boolean") words[job + slot] = value ? Inline.True : Inline.False;
  else writePayload(job, slot, value, options);
}

function writePayload(job: JobAddress, slot: Slot, value: unknown, options: EncodeOptions): void {
  words[job + slot] = pack(value, options, slot === Job.Result && ownerOf(job) === MAIN);
}

/** Lets the result take the context's block, which is in this core's cache and goes back to the thread that it came from. */
export function dropPlainContext(job: JobAddress): void {
  const context = words[job + Job.Context];
  if (context > Inline.True && linkCountOf(context) === 0) clearValue(job, Job.Context);
}

export function readValue(job: JobAddress, slot: Slot): unknown {
  const word = words[job + slot];
  if (word === Inline.Number) return doubles[(job + Job.Number) >> 1];
  if (word > Inline.True) return unpack(word);
  if (word === Inline.Undefined) return undefined;
  return word === Inline.Null ? null : word === Inline.True;
}

/** Gives a `Later` while what the context needs is loading. */
export function readContext(job: JobAddress, fn: object): unknown {
  const word = words[job + Job.Context];
  return word > Inline.True && linkCountOf(word) !== 0
    ? unpack(word, { fn, mayWait: true })
    : readValue(job, Job.Context);
}

export function clearValue(job: JobAddress, slot: Slot): void {
  const word = words[job + slot];
  words[job + slot] = Inline.Undefined;
  if (word > Inline.True) releasePayload(word);
}
