/** How long a finished job stays in Redis. */
import type { JobOptions } from "../api/types.ts";
import type { Request } from "../transport/contract.ts";

/**
 * In seconds. BullMQ applies one job's age to all finished jobs of the queue, so every job must have the same. It is far
 * longer than a caller can be cut off and still be waiting.
 */
export const DEFAULT_RETENTION = { removeOnComplete: { age: 3600 }, removeOnFail: { age: 24 * 3600 } };

/** Whether other callers may be waiting for the same job. */
export function isShared({ jobId, deduplication }: JobOptions): boolean {
  return jobId !== undefined || deduplication !== undefined;
}

/** BullMQ would remove the job as it finishes. */
function isImmediate(retention: JobOptions["removeOnComplete"]): boolean {
  return retention === true || retention === 0 || (typeof retention === "object" && retention.count === 0);
}

/** The options that are stored with the job. One that is awaited stays until its caller has read the outcome. */
export function retentionOf({ options, awaitsOutcome }: Request): JobOptions {
  const stored = (key: keyof typeof DEFAULT_RETENTION): JobOptions[typeof key] =>
    awaitsOutcome && isImmediate(options[key]) ? undefined : options[key];
  const isForgotten = !awaitsOutcome && !isShared(options);
  return {
    removeOnComplete: stored("removeOnComplete") ?? (isForgotten || DEFAULT_RETENTION.removeOnComplete),
    removeOnFail: stored("removeOnFail") ?? DEFAULT_RETENTION.removeOnFail,
  };
}

/** Whether the caller removes the job, once it has the outcome. */
export function isRemovedByCaller(options: JobOptions, hasFailed: boolean): boolean {
  if (hasFailed) return isImmediate(options.removeOnFail);
  return options.removeOnComplete === undefined ? !isShared(options) : isImmediate(options.removeOnComplete);
}
