/** The checks of arguments and options. */
import { DispatchError } from "@gcdjs/c-api";
import { expectOptions, invalidArgument } from "@gcdjs/c-api/spi";
import { isClient } from "../redis/connection.ts";
import type { QueueSettings } from "../transport/contract.ts";
import type { CallOptions, ConnectionOptions, JobOptions } from "./types.ts";

const DAY_MS = 86_400_000;
const SHARED_OPTIONS = ["connection", "prefix", "width", "maxBytes", "connectTimeout"];
const JOB_OPTIONS = Object.keys({
  attempts: 0,
  backoff: 0,
  delay: 0,
  priority: 0,
  lifo: 0,
  jobId: 0,
  deduplication: 0,
  removeOnComplete: 0,
  removeOnFail: 0,
  stackTraceLimit: 0,
  keepLogs: 0,
  sizeLimit: 0,
  timestamp: 0,
  parent: 0,
  failParentOnFailure: 0,
  continueParentOnFailure: 0,
  ignoreDependencyOnFailure: 0,
  removeDependencyOnFailure: 0,
  telemetry: 0,
} satisfies Record<keyof JobOptions, 0>);
const CALL_OPTIONS = [...JOB_OPTIONS, "signal", "timeout"];

export function expectObject(caller: string, name: string, value: unknown): Readonly<Record<string, unknown>> {
  if (typeof value !== "object" || value === null) throw invalidArgument(caller, name, "an object", value);
  return value as Record<string, unknown>;
}

export function expectCount(caller: string, name: string, value: unknown, least = 1): number | undefined {
  if (value === undefined || (Number.isSafeInteger(value) && (value as number) >= least)) return value as number;
  throw invalidArgument(caller, `options.${name}`, `an integer from ${least}`, value);
}

/** The bound catches most durations that were given in nanoseconds, as the flat API takes them. */
function expectMilliseconds(caller: string, name: string, value: unknown): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 1 && value <= DAY_MS)) return value;
  throw invalidArgument(caller, `options.${name}`, "milliseconds, from 1 up to a day", value);
}

function expectConnection(caller: string, value: unknown): QueueSettings["connection"] {
  if (value === undefined) return undefined;
  if (value instanceof URL || (typeof value === "string" && value !== "")) return { url: String(value) };
  if (typeof value !== "object" || value === null) {
    throw invalidArgument(caller, "options.connection", "a URL, an object such as { host, port }, or a client", value);
  }
  const connection = value as Record<string, unknown>;
  const { keyPrefix } = ((isClient(connection) && connection.options) || connection) as { keyPrefix?: unknown };
  if (keyPrefix) throw invalidArgument(caller, "the connection's keyPrefix", "left out for options.prefix", keyPrefix);
  return connection;
}

export function expectSettings(
  caller: string,
  name: unknown,
  options: ConnectionOptions,
  more: string[],
): QueueSettings {
  if (typeof name !== "string" || name === "" || name.includes(":")) {
    throw invalidArgument(caller, "the queue's name", "a string that is not empty and has no colon", name);
  }
  expectOptions(caller, options, [...SHARED_OPTIONS, ...more]);
  const { connection, prefix = "bull", width, maxBytes, connectTimeout } = options;
  if (typeof prefix !== "string") throw invalidArgument(caller, "options.prefix", "a string", prefix);
  return {
    name,
    connection: expectConnection(caller, connection),
    prefix,
    width: width === Infinity ? width : expectCount(caller, "width", width),
    maxBytes: expectCount(caller, "maxBytes", maxBytes) ?? 32 * 2 ** 20,
    connectTimeout: expectMilliseconds(caller, "connectTimeout", connectTimeout) ?? 10_000,
  };
}

export function expectTaskName(caller: string, task: unknown): void {
  if (typeof task !== "string") throw invalidArgument(caller, "the task", "its name in the table", task);
}

/** Leaves out those that are undefined, so that they hide no default. */
export function expectJobOptions(caller: string, options: object): JobOptions {
  expectOptions(caller, options, JOB_OPTIONS);
  const job: JobOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const { attempts, delay, jobId } = job;
  expectCount(caller, "attempts", attempts, 0);
  if (delay !== undefined && !Number.isFinite(delay))
    throw invalidArgument(caller, "options.delay", "milliseconds", delay);
  if (jobId !== undefined && (typeof jobId !== "string" || /^(\d*|.*:.*)$/s.test(jobId))) {
    throw invalidArgument(caller, "options.jobId", "a string that is not a number and has no colon", jobId);
  }
  return job;
}

export interface CheckedCallOptions {
  readonly signal: AbortSignal | undefined;
  readonly timeout: number | undefined;
  readonly job: JobOptions;
}

export function expectCallOptions(
  caller: string,
  options: CallOptions | undefined,
  defaults: JobOptions,
): CheckedCallOptions {
  if (options === undefined) return { signal: undefined, timeout: undefined, job: defaults };
  const { signal, timeout, ...job } = expectOptions(caller, options, CALL_OPTIONS);
  return {
    signal,
    timeout: timeout === Infinity ? undefined : expectMilliseconds(caller, "timeout", timeout),
    job: { ...defaults, ...expectJobOptions(caller, job) },
  };
}

/** For options that many jobs would share. */
export function refuseOptions(caller: string, options: object, keys: readonly string[]): void {
  const key = keys.find((each) => Reflect.get(options, each) !== undefined);
  if (key) throw new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", `${caller}: ${key} can be given only to one call`);
}
