/** The checks of the handle and the mask that each type of source is created with. */
import type { Duplex } from "node:stream";
import { isMainThread, MessagePort } from "node:worker_threads";
import { expectInteger } from "../handles/check.ts";
import { expectPortableLevel } from "../kernel/descriptor/portable/level.ts";
import { isOpenFor } from "../kernel/descriptor/queries.ts";
import {
  asNodeStream,
  type DescriptorLike,
  endOfConnection,
  hasDescriptorSupport,
  resolveDescriptor,
} from "../kernel/index.ts";
import { signalName, signalNumber } from "../kernel/monitor/signal.ts";
import { absolutePath } from "../kernel/monitor/vnode/lookup.ts";
import { words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { DispatchError, invalidArgument } from "../support/errors.ts";
import * as constants from "./constants.ts";
import { Type, TYPE_NAMES } from "./record.ts";

const CALLER = "dispatch_source_create";
const UINT64_LIMIT = 2n ** 64n;
const LARGEST_PID = 2 ** 31 - 1;

/** What a source watches. */
export interface Watched {
  /** A descriptor, a signal or a pid. */
  readonly number?: number;
  readonly subject?: object;
  readonly stream?: Duplex;
  readonly path?: string;
}

/** With `isBits`, a negative 32-bit number is taken for what JavaScript's bit operators make of bit 31. */
export function expectUint64(caller: string, name: string, value: unknown, isBits: boolean): bigint {
  const number = isBits && typeof value === "number" && value === (value | 0) ? value >>> 0 : value;
  const integer = Number.isInteger(number) ? BigInt(number as number) : number;
  if (typeof integer === "bigint" && integer >= 0n && integer < UINT64_LIMIT) return integer;
  throw invalidArgument(caller, name, "an integer from 0 to 2^64 - 1", value);
}

const PREFIXES: Partial<Record<Type, string>> = {
  [Type.Proc]: "DISPATCH_PROC_",
  [Type.Vnode]: "DISPATCH_VNODE_",
  [Type.MemoryPressure]: "DISPATCH_MEMORYPRESSURE_",
  [Type.MachSend]: "DISPATCH_MACH_SEND_",
  [Type.Timer]: "DISPATCH_TIMER_",
};

const UNSUPPORTED = ["DISPATCH_PROC_FORK", "DISPATCH_PROC_EXEC", "DISPATCH_PROC_SIGNAL", "DISPATCH_VNODE_FUNLOCK"];

export function expectMask(type: Type, given: unknown): bigint {
  const mask = expectUint64(CALLER, "mask", given ?? 0, true);
  const prefix = PREFIXES[type];
  const optional = prefix === undefined || type === Type.Timer || type === Type.MachSend;
  if (type === Type.Or || (mask === 0n && optional)) return mask;
  if (prefix === undefined) throw invalidArgument(CALLER, "mask", `0 for ${TYPE_NAMES[type]}`, given);
  const flags = Object.entries(constants).filter(([name]) => name.startsWith(prefix));
  if (mask === 0n || flags.reduce((rest, [, flag]) => rest & ~BigInt(flag), mask) !== 0n) {
    throw invalidArgument(CALLER, "mask", `made of ${prefix}* flags for ${TYPE_NAMES[type]}`, given);
  }
  const refused = flags.filter(([name, flag]) => UNSUPPORTED.includes(name) && mask & BigInt(flag));
  if (refused.length === 0) return mask;
  const names = refused.map(([name]) => name).join(" and ");
  throw unsupported(`${names} cannot be watched. Take it out of the mask`);
}

const UNCATCHABLE = ["SIGKILL", "SIGSTOP"];
/** Returning from the handler of a real one runs the faulting instruction again, for ever. */
const FAULTS = ["SIGSEGV", "SIGBUS", "SIGFPE", "SIGILL"];

/** libuv accepts a listener for the others, which nothing ever calls. */
const ON_WINDOWS = ["SIGINT", "SIGBREAK", "SIGHUP", "SIGWINCH"];

function unsupported(why: string): DispatchError {
  return new DispatchError("ERR_DISPATCH_UNSUPPORTED", `${CALLER}: ${why}`);
}

function expectSignal(handle: unknown): number {
  const signal = typeof handle === "string" ? signalNumber(handle) : expectInteger(CALLER, "handle", handle, 1);
  const name = signal === undefined ? undefined : signalName(signal);
  if (signal === undefined || name === undefined) {
    throw invalidArgument(CALLER, "handle", "a signal in os.constants.signals", handle);
  }
  if (UNCATCHABLE.includes(name) || FAULTS.includes(name)) {
    const how = FAULTS.includes(name) ? " safely in JavaScript" : "";
    throw new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", `${CALLER}: ${name} cannot be caught${how}`);
  }
  if (process.platform === "win32" && !ON_WINDOWS.includes(name)) {
    throw unsupported(`Windows never delivers ${name}. It has ${ON_WINDOWS.join(", ")}`);
  }
  if (words[Global.GetsSignals] === 0) {
    throw unsupported(`Node delivers ${name} to the main thread only, and gcdjs was loaded in a Worker`);
  }
  return signal;
}

if (isMainThread) words[Global.GetsSignals] = 1;

function probe(what: string, attempt: () => unknown): void {
  try {
    attempt();
  } catch (cause) {
    const message = `${CALLER}: ${what} cannot be watched (${(cause as Error).message})`;
    throw new DispatchError("ERR_DISPATCH_INVALID_ARGUMENT", message, { cause });
  }
}

/** Only Linux says which name a descriptor has now. */
function expectVnodeSupport(mask: bigint): void {
  if (process.platform === "win32") throw unsupported("Windows cannot watch a file by its descriptor. Give its path");
  if (process.platform !== "linux" && mask & BigInt(constants.DISPATCH_VNODE_RENAME)) {
    throw unsupported("DISPATCH_VNODE_RENAME on a descriptor needs Linux. Give the path, or take it out of the mask");
  }
}

function expectDescriptor(type: Type, handle: unknown, mask: bigint): Watched {
  const stream = type === Type.Vnode ? undefined : asNodeStream(handle);
  if (stream) {
    const [method, kind] = type === Type.Read ? ["read", "readable"] : ["write", "writable"];
    if (method in stream) return { number: -1, subject: stream, stream };
    throw invalidArgument(CALLER, "handle", `a ${kind} stream for ${TYPE_NAMES[type]}`, handle);
  }
  // As if it had closed just after this call: the source is cancelled when it is activated.
  if (type !== Type.Vnode && endOfConnection(handle) !== undefined) return { number: -1, subject: handle as object };
  const fd = resolveDescriptor(CALLER, "handle", handle as DescriptorLike);
  const subject = typeof handle === "object" ? (handle as object) : undefined;
  if (subject && subject instanceof process.getBuiltinModule("node:net").Server) {
    throw invalidArgument(CALLER, "handle", "something other than a net.Server, which accepts for itself", handle);
  }
  probe(`descriptor ${fd}`, () => {
    const stats = process.getBuiltinModule("node:fs").fstatSync(fd);
    if (type === Type.Vnode && stats.isSocket()) throw new Error("it is a socket, not a file");
    if (type === Type.Read && !isOpenFor(fd, "read")) throw new Error("it is not open for reading");
    if (type === Type.Write && !isOpenFor(fd, "write")) throw new Error("it is not open for writing");
  });
  if (type === Type.Vnode) expectVnodeSupport(mask);
  else if (!hasDescriptorSupport()) {
    expectPortableLevel(`${CALLER}: ${TYPE_NAMES[type]}`, fd, type === Type.Read ? "read" : "write");
  }
  return { number: fd, subject };
}

function expectPath(handle: string | URL): Watched {
  let path = "";
  probe(`the path "${String(handle)}"`, () => {
    process.getBuiltinModule("node:fs").statSync(handle);
    const name = handle instanceof URL ? process.getBuiltinModule("node:url").fileURLToPath(handle) : handle;
    path = absolutePath(name);
  });
  return { path };
}

export function expectHandle(type: Type, handle: unknown, mask: bigint): Watched {
  switch (type) {
    case Type.Signal:
      return { number: expectSignal(handle) };
    case Type.Proc:
      return { number: expectInteger(CALLER, "handle (a pid)", handle, 1, LARGEST_PID) };
    case Type.Vnode:
      return typeof handle === "string" || handle instanceof URL
        ? expectPath(handle)
        : expectDescriptor(type, handle, mask);
    case Type.Read:
    case Type.Write:
      return expectDescriptor(type, handle, mask);
    case Type.MachRecv:
    case Type.MachSend:
      if (handle instanceof MessagePort) return { subject: handle };
      throw invalidArgument(CALLER, "handle", "a MessagePort", handle);
    default:
      if (handle === 0 || handle === 0n || handle === null || handle === undefined) return {};
      throw invalidArgument(CALLER, "handle", `0 for ${TYPE_NAMES[type]}`, handle);
  }
}
