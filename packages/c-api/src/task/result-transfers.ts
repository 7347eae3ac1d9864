/** The buffers that running blocks have offered to move with their results. */
import { resolveTransfers } from "../codec/transfer.ts";
import { isDetached } from "../codec/views.ts";
import { isArrayBuffer } from "node:util/types";
import type { JobAddress } from "../memory/addresses.ts";
import { currentBlockJob } from "./current-queue.ts";

/** By job. */
export const resultTransfers = new Map<number, object[]>();

/** Checks the list even where nothing will cross threads, so that a block fails in the same way wherever it runs. */
export function offerTransfers(list: readonly object[]): void {
  resolveTransfers(list, false);
  const job = currentBlockJob();
  if (job === 0) return;
  const offered = resultTransfers.get(job) ?? [];
  for (const entry of list) offered.push(entry);
  resultTransfers.set(job, offered);
}

function isGone(entry: object): boolean {
  const buffer = ArrayBuffer.isView(entry) ? entry.buffer : entry;
  return isArrayBuffer(buffer) && isDetached(buffer);
}

/** Called as a block ends. Leaves out what the block has moved elsewhere meanwhile. */
export function takeTransfers(job: JobAddress): object[] | undefined {
  const offered = resultTransfers.get(job);
  resultTransfers.delete(job);
  return offered?.filter((entry) => !isGone(entry));
}
