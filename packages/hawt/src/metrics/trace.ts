import { expectOptions, invalidArgument, now, observeBlocks, stopObservingBlocks } from "@gcdjs/c-api/spi";
import { DispatchError } from "@gcdjs/c-api";
import { invalidState } from "../support/check.ts";
import { Recorder, SLOT_BYTES } from "./recorder.ts";

/** What `startTrace` takes. */
export interface TraceOptions {
  /** How many of the latest tasks are kept, at 128 bytes each. The default is 100,000. */
  readonly maxTasks?: number;
}

/** An event in Chrome's trace format. Times are microseconds from the start of the trace. */
export interface TraceEvent {
  /** The queue's label, or the kind of metadata. */
  readonly name: string;
  /** "task" for time on a thread, and "async" for all the time for which an async task kept its queue. */
  readonly cat: string;
  /** A whole slice (X), the two ends of an async one (b, e), or metadata (M). */
  readonly ph: "X" | "b" | "e" | "M";
  /** The process. */
  readonly pid: number;
  /** The thread: 1 is the main thread, and 2 the first of the pool. */
  readonly tid: number;
  /** When it began. */
  readonly ts: number;
  /** How long a whole slice took. */
  readonly dur?: number;
  /** Pairs the ends of an async slice. */
  readonly id?: number;
  /** For a task: `queue`, `waitMs` unless it was submitted before the trace, and `unfinished` if it was cut off. */
  readonly args: Readonly<Record<string, string | number | boolean>>;
}

/** A recording of every task, of any layer and on any thread. */
export interface Trace {
  /** How many older tasks have made room for newer ones. */
  readonly dropped: number;
  /** Stops recording. Calling it again does nothing. */
  stop(): void;
  /** Writes what has been recorded to a file that Perfetto and DevTools open. It does not stop the recording. */
  save(path: string | URL): Promise<void>;
  /** The contents of that file. */
  toJSON(): { traceEvents: TraceEvent[] };
}

const MOST_TASKS = 10_000_000;
const CHUNK_LENGTH = 65_536;

function* eventsOf(recorder: Recorder, start: number, end: number): Generator<TraceEvent> {
  const { pid } = process;
  const microseconds = (time: number): number => Math.round((time - start) * 1e6) / 1e3;
  const metadata = (name: string, tid: number, args: TraceEvent["args"]): TraceEvent => {
    return { name, cat: "__metadata", ph: "M", pid, tid, ts: 0, args };
  };
  const threads = new Set<number>();
  yield metadata("process_name", 1, { name: "gcdjs" });
  for (const { serial, label, thread, submitted, started, paused, ended } of recorder.tasks()) {
    if (started > end) continue;
    const tid = thread + 1;
    if (!threads.has(thread)) {
      threads.add(thread);
      yield metadata("thread_name", tid, { name: thread === 0 ? "main thread" : `pool thread ${thread}` });
      yield metadata("thread_sort_index", tid, { sort_index: thread });
    }
    const args = {
      queue: label,
      ...(Number.isNaN(submitted) ? {} : { waitMs: Math.max(0, Math.round((started - submitted) * 1e6) / 1e6) }),
      ...(ended <= end ? {} : { unfinished: true }),
    };
    const slice = { name: label || "(unlabelled)", pid, tid, ts: microseconds(started), args };
    const last = ended <= end ? ended : end;
    const dur = Math.round((microseconds(paused <= end ? paused : last) - slice.ts) * 1e3) / 1e3;
    yield { ...slice, cat: "task", ph: "X", dur };
    // Async tasks overlap, which slices on one thread must not.
    if (!(paused <= end)) continue;
    yield { ...slice, cat: "async", ph: "b", id: serial };
    yield { ...slice, cat: "async", ph: "e", id: serial, ts: microseconds(last), args: {} };
  }
}

function* textOf(events: Iterable<TraceEvent>): Generator<string> {
  let chunk = '{"traceEvents":[';
  let separator = "\n";
  for (const event of events) {
    chunk += separator + JSON.stringify(event);
    separator = ",\n";
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}\n]}\n`;
}

function allocate(maxTasks: number): SharedArrayBuffer {
  try {
    return new SharedArrayBuffer((maxTasks + 1) * SLOT_BYTES);
  } catch (cause) {
    throw new DispatchError("ERR_DISPATCH_LIMIT", `startTrace: there is no memory for ${maxTasks} tasks`, { cause });
  }
}

/** Starts recording, in a fixed amount of memory. One trace can record at a time, and it keeps no process alive. */
export function startTrace(options: TraceOptions = {}): Trace {
  const { maxTasks = 100_000 } = expectOptions("startTrace", options, ["maxTasks"]);
  if (!Number.isInteger(maxTasks) || maxTasks < 1 || maxTasks > MOST_TASKS) {
    throw invalidArgument("startTrace", "options.maxTasks", `an integer from 1 to ${MOST_TASKS}`, maxTasks);
  }
  const recorder = new Recorder(allocate(maxTasks));
  const start = now();
  let end: number | undefined;
  if (!observeBlocks(recorder)) throw invalidState("startTrace", "another trace is recording. Stop that one first");
  return {
    get dropped(): number {
      return Math.max(0, recorder.claims - maxTasks);
    },
    stop(): void {
      if (end === undefined) stopObservingBlocks();
      end ??= now();
    },
    async save(path): Promise<void> {
      if (typeof path !== "string" && !(path instanceof URL)) {
        throw invalidArgument("Trace.save", "path", "a string or a URL", path);
      }
      // A ring that is still recording would come round while the file is written.
      const source = end === undefined ? recorder.snapshot() : recorder;
      await process.getBuiltinModule("node:fs/promises").writeFile(path, textOf(eventsOf(source, start, end ?? now())));
    },
    toJSON: () => ({ traceEvents: [...eventsOf(recorder, start, end ?? now())] }),
  };
}
