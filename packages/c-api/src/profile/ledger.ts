/**
 * A queue's counters. Each thread adds to a stripe of its own, which needs neither atomics nor the lock. Stripes only
 * grow, and a reader subtracts what was read before. The ledger's own words are written under the lock.
 */
import { labelOf } from "../handles/attributes.ts";
import { type Handle, knownHandle } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { allocate, free, SizeClass } from "../memory/allocator.ts";
import { doubles, isMain, self, words } from "../memory/arena.ts";
import { Gate, Global } from "../memory/layout.ts";
import { lock, unlock } from "../memory/lock.ts";
import { isFlagged, Kind, kindAt, RecFlag, reclaimers } from "../records/record.ts";
import { pack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

/** The doubles of a stripe, and those of a ledger that say how much has been read. Times are nanoseconds. */
export const enum Total {
  Enqueued = 2,
  Dequeued = 4,
  Wait = 6,
  Run = 8,
}

const enum Stripe {
  Next = 0,
  Thread = 1,
}

export const enum Ledger {
  Stripes = 0,
  /** A payload, for the threads that cannot have the queue's handle. */
  Label = 1,
  /** When the queue's own switch was turned on, or Infinity. From here on all are doubles. */
  Since = 10,
  LastRead = 12,
  MaxWait = 14,
  MaxRun = 16,
  Size = 18,
}

const STRIPE_CLASS: SizeClass = SizeClass.Smallest + 1;
const LEDGER_CLASS: SizeClass = SizeClass.Smallest + 2;

if (isMain) doubles[Global.ProfiledSince >> 1] = doubles[Global.ObservedSince >> 1] = Infinity;

reclaimers.push((record) => {
  const ledger = kindAt(record) === Kind.Queue ? words[record + Gate.Ledger] : 0;
  if (ledger === 0) return;
  if (doubles[(ledger + Ledger.Since) >> 1] !== Infinity) Atomics.sub(words, Global.Profilers, 1);
  for (let stripe = words[ledger + Ledger.Stripes], next; stripe !== 0; stripe = next) {
    next = words[stripe + Stripe.Next];
    free(stripe, STRIPE_CLASS);
  }
  if (words[ledger + Ledger.Label] !== 0) releasePayload(words[ledger + Ledger.Label]);
  free(ledger, LEDGER_CLASS);
});

/** Since when the queue has been profiled, by its own switch or the general one. Infinity if it is not. */
export function profiledSince(queue: RecordAddress): number {
  const ledger = words[queue + Gate.Ledger];
  const general = doubles[Global.ProfiledSince >> 1];
  if (ledger === 0) return general;
  const own = doubles[(ledger + Ledger.Since) >> 1];
  return own < general ? own : general;
}

/** Never called under the lock. `handle` is the queue's, if the caller has it. */
export function ledgerOf(queue: RecordAddress, handle: Handle | undefined = knownHandle(queue)): number {
  handle?.remember();
  if (words[queue + Gate.Ledger] !== 0) return words[queue + Gate.Ledger];
  const label = handle && !isFlagged(queue, RecFlag.Published | RecFlag.Permanent) ? labelOf(handle) : "";
  const ledger = allocate(LEDGER_CLASS);
  words.fill(0, ledger, ledger + Ledger.Size);
  doubles[(ledger + Ledger.Since) >> 1] = Infinity;
  const earlier = Atomics.compareExchange(words, queue + Gate.Ledger, 0, ledger);
  if (earlier !== 0) free(ledger, LEDGER_CLASS);
  else if (label !== "") words[ledger + Ledger.Label] = pack(label, { name: "label", reuse: true });
  return earlier || ledger;
}

/** This thread's stripe of the queue. Never called under the lock. */
export function stripeOf(queue: RecordAddress, handle: Handle | undefined): number {
  const ledger = words[queue + Gate.Ledger];
  let stripe = ledger === 0 ? 0 : words[ledger + Ledger.Stripes];
  while (stripe !== 0 && words[stripe + Stripe.Thread] !== self) stripe = words[stripe + Stripe.Next];
  return stripe || addStripe(queue, handle);
}

/** Gives 0 if memory has run out, which must not fail the block that is being counted. */
function addStripe(queue: RecordAddress, handle: Handle | undefined): number {
  try {
    const ledger = ledgerOf(queue, handle);
    const stripe = allocate(STRIPE_CLASS);
    words.fill(0, stripe, stripe + Total.Run + 2);
    words[stripe + Stripe.Thread] = self;
    lock();
    words[stripe + Stripe.Next] = words[ledger + Ledger.Stripes];
    Atomics.store(words, ledger + Ledger.Stripes, stripe);
    unlock();
    return stripe;
  } catch {
    return 0;
  }
}

export function raiseMaximum(ledger: number, maximum: Ledger.MaxWait | Ledger.MaxRun, value: number): void {
  lock();
  doubles[(ledger + maximum) >> 1] = Math.max(value, doubles[(ledger + maximum) >> 1]);
  unlock();
}

/** What has been added since the last call. Called under the lock. */
export function takeTotal(ledger: number, total: Total): number {
  let sum = 0;
  for (let stripe = words[ledger + Ledger.Stripes]; stripe !== 0; stripe = words[stripe + Stripe.Next]) {
    sum += doubles[(stripe + total) >> 1];
  }
  return sum - exchange(ledger + total, sum);
}

/** Replaces a double of a ledger. Called under the lock. */
export function exchange(address: number, value: number): number {
  const old = doubles[address >> 1];
  doubles[address >> 1] = value;
  return old;
}
