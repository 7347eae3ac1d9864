/** Node does not close a pool thread's descriptors when it dies, as those that a block opens may have other users. */
import { isMainThread } from "node:worker_threads";
import { Claim, claim, claimsOf, dropClaim } from "./claims.ts";

/**
 * The exception, on a main thread that is itself a Worker: its threads would inherit Node's tracking, whatever it asked
 * for.
 */
export const NODE_CLOSES_DESCRIPTORS = !isMainThread;

/**
 * Has a descriptor closed if this pool thread dies. Gives the function that undoes this, to be called once, just before
 * the descriptor is closed.
 */
export function closeIfThreadDies(fd: number): () => void {
  const entry = claim(Claim.Descriptor, fd);
  return () => {
    if (entry !== 0) dropClaim(entry);
  };
}

/** Gives the function that closes them, for when the thread's reads and writes have ended too. */
export function takeDescriptorsOf(deadThread: number): () => void {
  const descriptors = [...claimsOf(deadThread, Claim.Descriptor).values()].map(dropClaim);
  return () => {
    if (NODE_CLOSES_DESCRIPTORS) return;
    for (const fd of descriptors) process.getBuiltinModule("node:fs").close(fd, () => undefined);
  };
}
