import type { FileHandle } from "node:fs/promises";
import type { Server, Socket } from "node:net";
import { invalidArgument } from "../../support/errors.ts";

/** A descriptor, or one of Node's objects that owns one. */
export type DescriptorLike = number | Socket | Server | FileHandle | { readonly fd: number };

interface Owner {
  readonly fd?: unknown;
  readonly encrypted?: unknown;
  readonly _handle?: { readonly fd?: unknown } | null;
}

const MAX_DESCRIPTOR = 2 ** 31 - 1;

function isDescriptor(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_DESCRIPTOR;
}

/** Undefined unless the object has an open descriptor. */
export function descriptorOf(owner: object): number | undefined {
  const { _handle: handle, fd } = owner as Owner;
  const found = handle === undefined ? fd : handle?.fd;
  return isDescriptor(found) ? found : undefined;
}

/**
 * The descriptor behind a number, a `net.Socket`, a `net.Server`, a `FileHandle` or a stream with an `fd`, such as
 * `process.stdin`. A number is not checked for being open. An object still owns its descriptor: it closes it, a socket
 * goes on reading from it unless {@link takeOverReading} is used, and a server goes on accepting from it.
 *
 * @param caller - The function to name in errors, and `name` the argument.
 * @throws DispatchError `ERR_DISPATCH_INVALID_ARGUMENT` for anything else, for a TLS socket, and for an object that is
 * closed or not yet open.
 */
export function resolveDescriptor(caller: string, name: string, value: DescriptorLike): number {
  if (isDescriptor(value)) return value;
  const owner = Object(value) as Owner;
  if (owner.encrypted === true) {
    throw invalidArgument(caller, name, "a plain socket (the descriptor of a TLS socket carries ciphertext)", value);
  }
  const fd = descriptorOf(owner);
  if (fd !== undefined) return fd;
  const isOwner = "_handle" in owner || "fd" in owner;
  const expected = isOwner ? "open (connected, listening, and not yet closed)" : "a descriptor, socket or FileHandle";
  throw invalidArgument(caller, name, expected, value);
}

/**
 * For a plain socket that Node has closed because of its other end, which can happen between any two turns of the event
 * loop: 0 after the end of the stream, or the errno of the failure. Undefined for anything else.
 */
export function endOfConnection(value: unknown): number | undefined {
  const { _handle: handle, encrypted } = Object(value) as Owner;
  if (handle !== null || encrypted === true) return undefined;
  if (!(value instanceof process.getBuiltinModule("node:net").Socket) || !value.destroyed) return undefined;
  if (value.readableEnded) return 0;
  const { errno, code = "" } = (value.errored ?? {}) as NodeJS.ErrnoException;
  const known: Partial<Record<string, number>> = process.getBuiltinModule("node:os").constants.errno;
  return errno === undefined ? undefined : known[code];
}
