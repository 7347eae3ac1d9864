import { isArrayBuffer, isSharedArrayBuffer } from "node:util/types";
import { describe, DispatchError } from "../support/errors.ts";
import { isDetached } from "./views.ts";

/** A transfer list, sorted by what becomes of each entry. */
export interface Transfers {
  /** What is detached and handed over. A view gives up its buffer only if it spans all of it. */
  readonly members: Set<object>;
  /** Views of part of a buffer. Their own bytes are copied, and the buffer stays as it is. */
  readonly parts: ReadonlySet<object>;
}

export function resolveTransfers(list: unknown, reuse: boolean): Transfers {
  if (!Array.isArray(list)) throw invalidTransfer(`transfer must be an array, but is ${describe(list)}`);
  const members = new Set<object>();
  const parts = new Set<object>();
  for (const [index, entry] of (list as unknown[]).entries()) {
    const refuse = (reason: string): DispatchError => invalidTransfer(`transfer[${index}] ${reason}`);
    if (typeof entry !== "object" || entry === null) {
      throw refuse(`must be an ArrayBuffer, a view of one or a MessagePort, but is ${describe(entry)}`);
    }
    const member = ArrayBuffer.isView(entry) ? entry.buffer : entry;
    if (isSharedArrayBuffer(member)) throw refuse("is shared memory, which every thread can use. Take it off the list");
    if (isArrayBuffer(member)) {
      if (isDetached(member)) throw refuse("has been transferred already");
      if (ArrayBuffer.isView(entry) && entry.byteLength < member.byteLength) {
        parts.add(entry);
        continue;
      }
      if (isPinned(member)) continue;
    } else if (reuse) {
      throw refuse("can have only one owner, but the value goes to many threads");
    }
    members.add(member);
  }
  return { members, parts };
}

/** Detaches all the members or none, and maps each to the object that now owns its contents. */
export function detach(members: ReadonlySet<object>): Map<object, object> {
  const transfer = [...members] as ArrayBuffer[];
  let owners: object[];
  try {
    owners = structuredClone(transfer, { transfer });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : describe(cause);
    throw invalidTransfer(`transfer holds something that cannot be transferred: ${reason}`, { cause });
  }
  const ownerByMember = new Map<object, object>();
  for (const [index, member] of transfer.entries()) {
    // Node 20 copies a pinned buffer and leaves it attached.
    if (!isArrayBuffer(member) || member.byteLength === 0) ownerByMember.set(member, owners[index]);
  }
  return ownerByMember;
}

let threads: { isMarkedAsUntransferable?: (value: object) => boolean } | undefined;

/** Node pins Buffer's pool, so that it is never detached. Node 20 cannot be asked. */
function isPinned(buffer: ArrayBuffer): boolean {
  threads ??= process.getBuiltinModule("node:worker_threads") as NonNullable<typeof threads>;
  return threads.isMarkedAsUntransferable?.(buffer) ?? false;
}

function invalidTransfer(message: string, options?: ErrorOptions): DispatchError {
  return new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", message, options);
}
