/**
 * The stack of an error that comes back from a sendable: the sendable's frames, then those of whoever waited for it,
 * without the scheduler's in between. Nothing is recorded at submission, so only a failure pays.
 */
import { stackProbe } from "../platform/stack-probe.ts";
import { DispatchError } from "../support/errors.ts";
import { withoutStores } from "../thread/no-store.ts";
import { inFrame } from "./in-frame.ts";

type Resolve = (value: never) => unknown;

const FRAME = /^\s+at /;
/** A frame in one of our bundles, or in the source that its map names. Code that we evaluate names us too, but not last. */
const OURS = /[( ](gcdjs:\w+|@gcdjs\/[\w-]+@[^:/]+):\d+:\d+\)?$|[\\/]@gcdjs[\\/][\w-]+[\\/]src[\\/][^()]+\)?$/;
/** A frame of Node's or V8's own, or of the scripts that start a thread and time a block. */
const HOST = /[( ](node:|<anonymous>\)|evalmachine\.<anonymous>:)|\[worker eval\]|\[eval\d*\]-wrapper/;

/** Errors that lack the frames of whoever waits for them. */
const unfinished = new WeakSet<Error>();

/** Drops our frames, and those of the host that come after one of ours. */
function withoutInternals(frames: readonly string[]): string[] {
  let isInside = false;
  return frames.filter((frame) => !(isInside = OURS.test(frame) || (isInside && HOST.test(frame))));
}

/** `own` is where gcdjs itself threw, if it did: the frames before the first of the program's. */
function split(error: Error): { head: string[]; own: string[]; rest: string[] } {
  const lines = String(error.stack).split("\n");
  // A message may quote another error's stack.
  const headLength = error.message.split("\n").length;
  let start = lines.length;
  while (start > headLength && FRAME.test(lines[start - 1])) start--;
  let end = start;
  while (end < lines.length && (OURS.test(lines[end]) || (end > start && HOST.test(lines[end])))) end++;
  return { head: lines.slice(0, start), own: lines.slice(start, end), rest: lines.slice(end) };
}

/** The error matters more than its stack, which may be frozen, a getter that throws, or too deep to add to. */
function editStack(thrown: unknown, edit: (error: Error) => string[] | undefined): void {
  try {
    if (!process.getBuiltinModule("node:util").types.isNativeError(thrown) || typeof thrown.stack !== "string") return;
    const lines = edit(thrown);
    if (lines) thrown.stack = lines.join("\n");
  } catch {
    // It stays as it was.
  }
}

/** As Node or the program formats frames, so with source maps where they are on. */
function format(sites: NodeJS.CallSite[]): string[] {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- a call site prints as its frame
  const plain = sites.map((site) => `    at ${String(site)}`);
  const kept = sites.filter((_, index) => !OURS.test(plain[index]) && !HOST.test(plain[index]));
  kept.length = Math.min(kept.length, Error.stackTraceLimit);
  if (kept.length === 0) return [];
  const text: unknown = (Error as Partial<ErrorConstructor>).prepareStackTrace?.(new Error(), kept);
  if (typeof text === "string") return text.split("\n").filter((line) => FRAME.test(line));
  return kept.map((site) => plain[sites.indexOf(site)]);
}

/** For an error that a sendable's job ended with. */
export function trimStack(thrown: unknown): void {
  editStack(thrown, (error) => {
    unfinished.add(error);
    const { head, own, rest } = split(error);
    // A timeout or a death is reported from wherever it was noticed. Any other error of ours alone may be our bug.
    if (rest.length === 0 && error instanceof DispatchError) return head;
    return [...head, ...own, ...withoutInternals(rest)];
  });
}

/** Stands in a function that wraps a promise's `resolve`, for that `resolve`. */
export interface WrapsResolve {
  readonly wrapped?: Resolve;
}

/**
 * Call this before rejecting a promise with an error from a sendable, with that promise's `resolve`, which is not
 * called. It adds the async functions that await the promise to the error's stack, once. Other errors stay as they are.
 */
export function addAwaiterFrames(error: unknown, resolve: ((value: never) => unknown) | null | undefined): void {
  if (!resolve || !unfinished.has(error as Error)) return;
  editStack(error, (error) => {
    const probe = (): NodeJS.CallSite[] => stackProbe().awaitersOf((resolve as WrapsResolve).wrapped ?? resolve);
    // A microtask that ends takes the current stores and the running block with it, so the probe has neither.
    const frames = format(inFrame(undefined, () => withoutStores(probe)));
    if (frames.length === 0) return undefined;
    unfinished.delete(error);
    return [String(error.stack), ...frames];
  });
}

/** For the error of a loop that blocked its caller, whether another thread threw it or this one. */
export function addCallerFrames(thrown: unknown): void {
  editStack(thrown, (error) => {
    if (unfinished.delete(error)) return [String(error.stack), ...format(stackProbe().callers())];
    // Thrown here: our frames have pushed the caller's past the limit.
    const { head, own, rest } = split(error);
    const end = rest.findIndex((frame) => OURS.test(frame));
    return end < 0 ? undefined : [...head, ...own, ...rest.slice(0, end), ...format(stackProbe().callers())];
  });
}
