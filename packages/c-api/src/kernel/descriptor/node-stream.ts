import type { Duplex } from "node:stream";
import { isMainThread } from "node:worker_threads";
import { isNode } from "../../platform/other-runtimes.ts";
import { hasDescriptorSupport } from "../libc.ts";

/**
 * The value, if it is a Node stream that must be used as one and not through a descriptor: it has none, its descriptor
 * carries ciphertext, or descriptors cannot be watched here. It may lack either half of a `Duplex`.
 */
export function asNodeStream(value: unknown): Duplex | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  // By its methods, as the readable-stream package has classes of its own.
  const { on, pipe } = value as Partial<Duplex>;
  if (typeof on !== "function" || typeof pipe !== "function") return undefined;
  // Deno and Bun have streams of other classes for pipes and for standard input and output.
  if (!isNode) return value as Duplex;
  const isSocket = value instanceof process.getBuiltinModule("node:net").Socket;
  const usesDescriptor = isSocket ? !("encrypted" in value) && hasDescriptorSupport() : "fd" in value;
  return usesDescriptor ? undefined : (value as Duplex);
}

/** Node's stream for descriptor 1 or 2, if that is the only way to tell when it has room. */
export function standardOutput(fd: number): Duplex | undefined {
  if ((fd !== 1 && fd !== 2) || !isMainThread || hasDescriptorSupport()) return undefined;
  return asNodeStream(fd === 1 ? process.stdout : process.stderr);
}
