import type { BigIntStats } from "node:fs";
import type { Monitor } from "../monitor.ts";
import { Vnode } from "./changes.ts";
import { Hint, monitorEntries } from "./hints.ts";
import { traceLookup } from "./lookup.ts";
import { OpenFileMonitor } from "./open-file.ts";

const LOST = Vnode.Delete | Vnode.Rename;

/**
 * Follows a name. When the file leaves it, that is a deletion or a rename; when another file takes it, that is a write,
 * and later events are the new file's. Every entry on the way is watched, also where symbolic links lead, because any
 * of them can be replaced.
 * Throws a system error if the absolute `path` cannot be watched to begin with.
 */
export class PathMonitor implements Monitor {
  #file: OpenFileMonitor | undefined;
  #directories: (Monitor | undefined)[] = [];

  constructor(
    private readonly path: string,
    private readonly onFlags: (flags: number) => void,
  ) {
    this.#watchDirectories();
    try {
      this.#file = this.#open();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.#file?.close();
    for (const directory of this.#directories.splice(0)) directory?.close();
  }

  #open(): OpenFileMonitor {
    return new OpenFileMonitor(this.path, (flags) => {
      // Whether the name was lost is for `#follow` to say: the file may have others.
      this.#report(flags & LOST ? (flags & ~LOST) | this.#follow() : flags);
    });
  }

  #report(flags: number): void {
    if (flags !== 0) this.onFlags(flags);
  }

  #watchDirectories(): void {
    const previous = this.#directories;
    this.#directories = [];
    traceLookup(this.path, (directory, entry) => {
      const monitor = monitorEntries(directory, (concerns) => {
        if (!concerns(entry)) return;
        this.#watchDirectories();
        this.#report(this.#follow());
      });
      this.#directories.push(monitor);
    });
    for (const directory of previous) directory?.close();
  }

  /** Moves the watch to whatever has the name now, and returns the flags that describe the move. */
  #follow(): number {
    const old = this.#file;
    const now = this.#statName();
    if (old !== undefined && old.stats.ino === now?.ino && old.stats.dev === now.dev) return 0;
    let flags = old?.changes(Hint.Unknown) ?? 0;
    if (old !== undefined) flags = (flags & ~LOST) | (old.isDeleted ? Vnode.Delete : Vnode.Rename);
    try {
      this.#file = this.#open();
      flags |= Vnode.Write | (this.#file.stats.size > 0n ? Vnode.Extend : 0);
    } catch {
      this.#file = undefined;
    }
    old?.close();
    return flags;
  }

  #statName(): BigIntStats | undefined {
    try {
      return process.getBuiltinModule("node:fs").statSync(this.path, { bigint: true });
    } catch {
      return undefined;
    }
  }
}
