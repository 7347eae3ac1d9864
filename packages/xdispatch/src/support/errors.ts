/** The flat API does the checking. This makes its refusals speak of classes and members. */
import { DispatchError } from "@gcdjs/c-api";

/** What stands here for the flat names that messages give as remedies. */
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/dispatch_async_f\(queue, value, block\)/g, "queue.async(block, value)"],
  [/dispatch_time_t, such as dispatch_time\(DISPATCH_TIME_NOW, /g, "Date or a Time, such as asDelayedTime("],
  [/the context of an _f call|an _f context/g, "the block's argument"],
  [/been created with DISPATCH_QUEUE_CONCURRENT/g, "been created as concurrent"],
  [/dispatch_async\(dispatch_get_main_queue\(\), /g, "mainQueue().async("],
  [/\bdispatch_per_thread\b/g, "perThread"],
  [/\bdispatch_home\b/g, "home"],
  [/\bdispatch_apply_async\b/g, "Queue.applyAsync"],
  [/\bdispatch_apply\b/g, "Queue.apply"],
  [/\bdispatch_async\b/g, "Queue.async"],
  [/\bdispatch_block_create\b/g, "block()"],
  [/\bdispatch_semaphore_wait\b/g, "Semaphore.acquire"],
  [/\bdispatch_sendable_import\b/g, "importSendable()"],
  [/\bdispatch_sendable\b/g, "$$()"],
  [/\bdispatch_shared\b/g, "shared()"],
];

const CALLER = /^(new \w+|[\w$.]+)(?=:| on )/;

/** Rewords an error that the flat API threw for a call of `member`, in place. It gives any other back as it is. */
export function reworded(member: string, error: unknown): unknown {
  if (!(error instanceof DispatchError)) return error;
  const { message, stack } = error;
  const rest = CALLER.test(message) ? message.replace(CALLER, "") : `: ${message}`;
  error.message = member + NAMES.reduce((text, [flat, ours]) => text.replace(flat, ours), rest);
  error.stack = stack?.replace(message, () => error.message);
  return error;
}

/** For a flat call that also passes on what the user's block throws, which must stay as it is. */
export function rewordedIfFrom(flatName: string, member: string, error: unknown): unknown {
  return error instanceof DispatchError && CALLER.exec(error.message)?.[0] === flatName
    ? reworded(member, error)
    : error;
}

/** Makes a flat call on behalf of `member`. The hot paths spell this out, to spare the closure. */
export function callAs<Result>(member: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw reworded(member, error);
  }
}

/** Like `callAs`, for a flat call that gives a promise and runs no block of the user's. */
export async function awaitAs<Result>(member: string, call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    throw reworded(member, error);
  }
}
