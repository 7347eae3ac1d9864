/** Operations whose outcome is a promise. */
import { dispatch_get_global_queue, dispatch_retain } from "@gcdjs/c-api";
import { threadIndex } from "@gcdjs/c-api/spi";
import { Data } from "../data/data.ts";
import type { Rope } from "../data/rope.ts";
import { type Callback, createCallback } from "../operation/callback.ts";
import type { ReadMode } from "../operation/read.ts";
import { errno, systemError } from "../support/errno.ts";
import type { ChannelHandle } from "./handle.ts";

/** More than there can be threads, so that ids from different threads differ. */
const ABORT_ID_STRIDE = 4096;

let abortIds = 0;

export function nextAbortId(): number {
  return ++abortIds * ABORT_ID_STRIDE + threadIndex;
}

/** `data` is what was read before the failure, or what was not written. */
export function failure(error: number, syscall: string, data: Data, signal?: AbortSignal): Error {
  const isAbort = signal?.aborted === true && error === errno("ECANCELED");
  return Object.assign(systemError(error, syscall), { data }, isAbort ? { cause: signal.reason as unknown } : {});
}

/** Calls `abort` if the signal fires before the promise has settled. */
export function abortable<T>(outcome: Promise<T>, signal: AbortSignal | undefined, abort: () => void): Promise<T> {
  if (!signal) return outcome;
  signal.addEventListener("abort", abort, { once: true });
  return outcome.finally(() => {
    signal.removeEventListener("abort", abort);
  });
}

/** What an operation's last call passes. */
export type Outcome = [data: Data | null, error: number];

function awaitOperation(
  caller: string,
  handle: ChannelHandle,
  signal: AbortSignal | undefined,
  submit: (callback: Callback, abortId: number) => void,
): Promise<Outcome> {
  handle.refuseWait(caller, false);
  const abortId = signal ? nextAbortId() : 0;
  let isOver = false;
  const outcome = new Promise<Outcome>((resolve) => {
    const handler = (done: boolean, data: Data | null, error: number): void => {
      if (!done) return;
      isOver = true;
      // It outlives this call.
      if (data && error !== 0) dispatch_retain(data);
      resolve([data, error]);
    };
    submit(createCallback(caller, "handler", dispatch_get_global_queue(0, 0), handler), abortId);
  });
  return abortable(outcome, signal, () => {
    if (!isOver) handle.send(caller, ["abort", undefined, abortId]);
  });
}

export function readOutcome(
  caller: string,
  handle: ChannelHandle,
  offset: number,
  length: number,
  mode: ReadMode,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  if (signal?.aborted) return Promise.resolve([Data.empty, errno("ECANCELED")]);
  return awaitOperation(caller, handle, signal, (callback, abortId) => {
    handle.send(caller, ["read", callback, offset, length, mode, abortId]);
  });
}

export async function writeAll(
  caller: string,
  handle: ChannelHandle,
  offset: number,
  rope: Rope,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (signal?.aborted) throw failure(errno("ECANCELED"), "write", Data.of(rope), signal);
  const [unwritten, error] = await awaitOperation(caller, handle, signal, (callback, abortId) => {
    handle.write(caller, offset, rope, callback, abortId);
  });
  if (error !== 0) throw failure(error, "write", unwritten ?? Data.empty, signal);
}

/** Resolves to the errno that a clean-up handler would get. */
export function closeOutcome(caller: string, handle: ChannelHandle, stops: boolean): Promise<number> {
  return new Promise((resolve) => {
    handle.refuseWait(caller, true);
    handle.send(caller, ["close", createCallback(caller, "handler", dispatch_get_global_queue(0, 0), resolve), stops]);
  });
}
