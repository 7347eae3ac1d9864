/** A thread's reference to a record, which ends when a JavaScript object is collected, or when the thread dies. */
import type { RecordAddress } from "../memory/addresses.ts";
import { isMain } from "../memory/arena.ts";
import { Claim, claim, claimedBy, dropClaim, entriesOf } from "../memory/claims.ts";
import { Rec } from "../memory/layout.ts";
import { adjust } from "./record.ts";

/** Each is told of a lease that has ended, while the record is still there. */
export const leaseListeners: ((record: RecordAddress) => void)[] = [];

const registry = new FinalizationRegistry<number>((held) => {
  const record = isMain ? held : dropClaim(held);
  for (const listener of leaseListeners) listener(record);
  adjust(record, Rec.References, -1);
});

/** Makes one reference, which the caller has counted, last as long as `holder`. */
export function lease(holder: object, record: RecordAddress): void {
  registry.register(holder, isMain ? record : claim(Claim.Record, record));
}

export function leasedBy(deadThread: number): RecordAddress[] {
  return entriesOf(deadThread, Claim.Record).map(claimedBy);
}

export function endLeasesOf(deadThread: number): void {
  for (const entry of entriesOf(deadThread, Claim.Record)) adjust(dropClaim(entry), Rec.References, -1);
}
