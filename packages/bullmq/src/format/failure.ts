/** What a task threw, as the two texts that BullMQ keeps of an error. */
import { isError, messageOf } from "../support/reporting.ts";
import { decode, encode } from "./value.ts";

export interface Failure {
  /** The job's `failedReason`. */
  readonly reason: string;
  /** The last entry of the job's `stacktrace`. */
  readonly trace?: string | undefined;
}

/** Starts the trace's last line. JSON has no line break of its own. */
const DETAILS = "\ngcdjs error: ";

/** So that the text of an error that is over the limit still says something. */
const SHORTENED_LENGTH = 2000;

export function encodeFailure(thrown: unknown, task: string, maxBytes: number): Failure {
  let reason = "The task threw something that cannot be read";
  let stack = reason;
  try {
    stack = reason = messageOf(thrown);
    if (isError(thrown) && typeof thrown.stack === "string") stack = thrown.stack;
    return { reason, trace: stack + DETAILS + encode(thrown, { role: "error", task }, maxBytes) };
  } catch {
    return { reason: reason.slice(0, SHORTENED_LENGTH), trace: stack.slice(0, SHORTENED_LENGTH) };
  }
}

/** Without details that it can read, as from a plain BullMQ worker, it makes an error of the reason and the stack. */
export function decodeFailure({ reason, trace = "" }: Failure, task: string, maxBytes: number): unknown {
  const start = trace.lastIndexOf(DETAILS);
  try {
    if (start >= 0) return decode(trace.slice(start + DETAILS.length), { role: "error", task }, maxBytes);
  } catch {
    // That the task failed, and why, matters more than what is wrong with the details.
  }
  const error = new Error(reason);
  const stack = start >= 0 ? trace.slice(0, start) : trace;
  if (stack) error.stack = stack;
  const name = /^\w*Error(?=: )/.exec(stack)?.[0];
  return name ? Object.defineProperty(error, "name", { value: name, writable: true, configurable: true }) : error;
}
