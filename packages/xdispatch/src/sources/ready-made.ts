/** Types for the events of the operating system. */
import {
  DISPATCH_PROC_EXIT,
  dispatch_source_create,
  type dispatch_source_handle_t,
  type dispatch_source_t,
  DISPATCH_SOURCE_TYPE_PROC,
  DISPATCH_SOURCE_TYPE_READ,
  DISPATCH_SOURCE_TYPE_SIGNAL,
  type dispatch_source_type_t,
  DISPATCH_SOURCE_TYPE_VNODE,
  DISPATCH_SOURCE_TYPE_WRITE,
} from "@gcdjs/c-api";
import { hasDescriptorSupport, invalidArgument } from "@gcdjs/c-api/spi";
import { callAs } from "../support/errors.ts";
import { FILE_FLAGS, type FileEvent } from "./data.ts";
import { NativeSource } from "./native-source.ts";

/** A descriptor, a socket, a `FileHandle`, a Node stream, or anything with an `fd`. */
export type Descriptor = dispatch_source_handle_t<typeof DISPATCH_SOURCE_TYPE_READ>;

function create(member: string, type: dispatch_source_type_t, handle: unknown, mask = 0): dispatch_source_t {
  return callAs(member, () => dispatch_source_create(type, handle as number, mask));
}

/** Whether `ReadSource` and `WriteSource` are exact on any descriptor, which needs Linux and `koffi`. On a stream they always are. */
export function hasDescriptorSources(): boolean {
  return hasDescriptorSupport();
}

/** Fires for as long as a descriptor is readable. The data is the bytes available, and 0 at the end. */
export class ReadSource<Data = number> extends NativeSource<Data> {
  /** Close the descriptor in the cancel handler, not before. */
  constructor(descriptor: Descriptor) {
    super(create("new ReadSource", DISPATCH_SOURCE_TYPE_READ, descriptor));
  }
}

/** Fires for as long as a descriptor is writable. The data is an estimate of the space, and 0 once it is broken. */
export class WriteSource<Data = number> extends NativeSource<Data> {
  /** Close the descriptor in the cancel handler, not before. */
  constructor(descriptor: Descriptor) {
    super(create("new WriteSource", DISPATCH_SOURCE_TYPE_WRITE, descriptor));
  }
}

/** Catches a signal. The data is the number of deliveries since the last call. */
export class SignalSource<Data = number> extends NativeSource<Data> {
  /** Takes the signal's name or number. */
  constructor(signal: NodeJS.Signals | number) {
    super(create("new SignalSource", DISPATCH_SOURCE_TYPE_SIGNAL, signal));
  }
}

/** Fires when a process exits. The data is its pid. */
export class ProcessSource<Data = number> extends NativeSource<Data> {
  /** Takes the pid of any process, or a `ChildProcess`. */
  constructor(process: number | { readonly pid?: number | undefined }) {
    const pid = (process as { pid?: unknown } | undefined)?.pid ?? process;
    super(create("new ProcessSource", DISPATCH_SOURCE_TYPE_PROC, pid, DISPATCH_PROC_EXIT));
  }
}

function maskOf(events: unknown): number {
  const flags = Array.isArray(events) ? events.map((event) => FILE_FLAGS.get(event as FileEvent) ?? 0) : [];
  if (flags.length > 0 && !flags.includes(0)) return flags.reduce((mask, flag) => mask | flag);
  throw invalidArgument("new FileSource", "events", `a list of some of ${[...FILE_FLAGS.keys()].join(", ")}`, events);
}

/** Watches a file or a directory. The data is the list of what has happened since the last call. */
export class FileSource<Data = FileEvent[]> extends NativeSource<Data> {
  /** Takes a path, a URL, a descriptor or a `FileHandle`, and the events to report. The default is all of them. */
  constructor(
    file: dispatch_source_handle_t<typeof DISPATCH_SOURCE_TYPE_VNODE>,
    events: readonly FileEvent[] = [...FILE_FLAGS.keys()],
  ) {
    super(create("new FileSource", DISPATCH_SOURCE_TYPE_VNODE, file, maskOf(events)));
  }
}
