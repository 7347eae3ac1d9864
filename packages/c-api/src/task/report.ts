/** Where an error goes that nobody awaits: to the nearest handler on the target chain, else it is uncaught. */
import { type Handle, handleAt } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { MAIN, self, words } from "../memory/arena.ts";
import { Gate, Rec } from "../memory/layout.ts";
import { queueMicrotask } from "../platform/clock.ts";
import { adjust } from "../records/record.ts";
import type { Callable } from "../support/callable.ts";
import { defineMail } from "../thread/mail.ts";
import { withoutStores } from "../thread/no-store.ts";
import { turns } from "../thread/turns.ts";
import { packThrown, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";

/** The key of a queue's handler, among the attributes on the thread that set it. */
export const ERROR_HANDLER = Symbol("error handler");

const sendError = defineMail<[queue: RecordAddress, error: number]>("error", ([queue, payload]) => {
  const handle = queue === 0 ? undefined : handleAt(queue);
  if (queue !== 0) adjust(queue, Rec.References, -1);
  const error = unpack(payload);
  releasePayload(payload);
  reportError(handle, error);
});

export function reportError(queue: Handle | undefined, error: unknown): void {
  report(queue, queue?.address ?? 0, error);
}

function report(queue: Handle | undefined, from: number, error: unknown): void {
  let gate = from;
  while (gate !== 0 && words[gate + Gate.Handler] === 0) gate = words[gate + Rec.Target];
  const thread = gate === 0 ? MAIN : words[gate + Gate.Handler] - 1;
  if (thread !== self) {
    sendError(thread, [gate !== 0 && queue ? queue.share() : 0, packThrown(error)]);
    return;
  }
  const holder = gate === 0 || gate === queue?.address ? queue : handleAt(gate);
  const handler = gate === 0 ? undefined : (holder?.attributes?.get(ERROR_HANDLER)?.value as Callable | undefined);
  // The thread that had set this handler has died.
  if (gate !== 0 && !handler) report(queue, words[gate + Rec.Target], error);
  else callSoon(handler, queue, error);
}

/** The pump yields, so the handler runs before the queue's next block on this thread. */
function callSoon(handler: Callable | undefined, queue: Handle | undefined, error: unknown): void {
  turns.mustYield = true;
  queueMicrotask(() => {
    turns.errorsDue--;
    if (!handler) throw error;
    try {
      const outcome = withoutStores(() => handler(error, queue));
      if (outcome instanceof Promise) outcome.catch(reportUncaught);
    } catch (failure) {
      reportUncaught(failure);
    }
  });
  turns.errorsDue++;
}

export function reportUncaught(error: unknown): void {
  report(undefined, 0, error);
}

export function hasErrorHandler(queue: Handle): boolean {
  for (let gate = queue.address; gate !== 0; gate = words[gate + Rec.Target]) {
    if (words[gate + Gate.Handler] !== 0) return true;
  }
  return false;
}
