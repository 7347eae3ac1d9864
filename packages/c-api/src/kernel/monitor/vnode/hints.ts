/** What the platform says happened to a file. It takes a look at the file's status to turn hints into vnode flags. */
import { watchInBackground } from "../../descriptor/watcher.ts";
import { checked, hasDescriptorSupport, libc, O_CLOEXEC, O_NONBLOCK } from "../../libc.ts";
import { type Monitor, sampleEvery } from "../monitor.ts";

/** inotify's own bits, and one of ours. */
export const enum Hint {
  Modified = 0x2,
  Attributes = 0x4,
  /** An entry of the directory was made, removed or renamed. */
  Entries = 0x40 | 0x80 | 0x100 | 0x200,
  Moved = 0x800,
  Unmounted = 0x2000,
  /** Something may have happened: events overflowed, or came from `fs.watch`, which does not say what. */
  Unknown = 0x4000,
  OfFile = Modified | Attributes | Entries | Moved,
}

/** `entries` names the entries of a directory that the hints are about, if they are known. */
export type OnHints = (hints: number, entries: ReadonlySet<string>) => void;

const IN_MASK_ADD = 0x20000000;
const HEADER_BYTES = 16;
const SAMPLE_MILLISECONDS = 500;

interface Subscriber {
  readonly wanted: number;
  readonly onHints: OnHints;
}

/** One for each thread, because a user may have only 128. It exists only while it has subscribers. */
class Inotify {
  static #current: Inotify | undefined;

  readonly #buffer = Buffer.allocUnsafeSlow(65536);
  readonly #subscribers = new Map<number, Set<Subscriber>>();
  readonly #watcher = watchInBackground(checked("inotify_init1", libc().inotify_init1(O_NONBLOCK | O_CLOEXEC)), () => {
    this.#watcher.arm();
    this.#deliver();
  });
  readonly #fd = this.#watcher.fd;

  static subscribe(path: string, subscriber: Subscriber): Monitor {
    const inotify = (Inotify.#current ??= new Inotify());
    try {
      return inotify.#subscribe(path, subscriber);
    } finally {
      inotify.#closeIfUnused();
    }
  }

  #subscribe(path: string, subscriber: Subscriber): Monitor {
    const mask = subscriber.wanted | IN_MASK_ADD;
    const watch = checked("inotify_add_watch", libc().inotify_add_watch(this.#fd, path, mask));
    const subscribers = this.#subscribers.get(watch) ?? new Set();
    this.#subscribers.set(watch, subscribers.add(subscriber));
    this.#watcher.arm();
    return {
      close: () => {
        if (!subscribers.delete(subscriber) || subscribers.size > 0) return;
        this.#subscribers.delete(watch);
        libc().inotify_rm_watch(this.#fd, watch);
        this.#closeIfUnused();
      },
    };
  }

  #closeIfUnused(): void {
    if (this.#subscribers.size > 0) return;
    Inotify.#current = undefined;
    this.#watcher.close();
  }

  /** Sums up one buffer of events for each watch, so that a burst costs one look at the file. */
  #read(): Map<number, { hints: number; entries: Set<string> }> {
    const batches = new Map<number, { hints: number; entries: Set<string> }>();
    const buffer = this.#buffer;
    const length = process.getBuiltinModule("node:fs").readSync(this.#fd, buffer);
    for (let at = 0; at < length;) {
      const hints = buffer.readInt32LE(at + 4);
      const end = at + HEADER_BYTES + buffer.readInt32LE(at + 12);
      const entry = buffer.toString("utf8", at + HEADER_BYTES, end).replace(/\0+$/, "");
      for (const watch of hints & Hint.Unknown ? this.#subscribers.keys() : [buffer.readInt32LE(at)]) {
        const batch = batches.get(watch) ?? { hints: 0, entries: new Set() };
        batches.set(watch, batch);
        // A write to a file in a directory is no event of the directory.
        if (entry === "" || hints & Hint.Entries) batch.hints |= hints;
        if (hints & Hint.Entries) batch.entries.add(entry);
      }
      at = end;
    }
    return batches;
  }

  #deliver(): void {
    for (const [watch, { hints, entries }] of this.#read()) {
      const subscribers = this.#subscribers.get(watch);
      for (const subscriber of [...(subscribers ?? [])]) {
        const relevant = hints & (subscriber.wanted | Hint.Unmounted | Hint.Unknown);
        if (relevant !== 0 && subscribers?.has(subscriber)) subscriber.onHints(relevant, entries);
      }
    }
  }
}

/** Reports hints about the file that `path` names now, wherever it goes. Throws a system error if it cannot. */
export function monitorHints(path: string, wanted: Hint, onHints: OnHints): Monitor {
  if (hasDescriptorSupport()) return Inotify.subscribe(path, { wanted, onHints });
  const report = (): void => {
    onHints(Hint.Unknown, new Set());
  };
  const watcher = process.getBuiltinModule("node:fs").watch(path, { persistent: false }, report).on("error", report);
  if (process.platform === "linux" || wanted !== Hint.OfFile) return watcher;
  // Elsewhere libuv announces no new link, nor every change to a directory itself.
  const sampler = sampleEvery(SAMPLE_MILLISECONDS, report);
  return {
    close() {
      sampler.close();
      watcher.close();
    },
  };
}

/** Reports changes among a directory's entries. Undefined if it cannot be watched: missing, say, or not ours to read. */
export function monitorEntries(
  directory: string,
  onChange: (concerns: (entry: string) => boolean) => void,
): Monitor | undefined {
  try {
    return monitorHints(directory, Hint.Entries, (hints, entries) => {
      onChange((entry) => (hints & Hint.Unknown) !== 0 || entries.has(entry));
    });
  } catch {
    return undefined;
  }
}
