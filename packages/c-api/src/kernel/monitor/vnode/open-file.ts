import type { BigIntStats } from "node:fs";
import { closeIfThreadDies } from "../../../memory/owned-descriptors.ts";
import { pathOfDescriptor } from "../../descriptor/portable/facts.ts";
import type { Monitor } from "../monitor.ts";
import { ChangeTracker, Vnode, type FileState } from "./changes.ts";
import { Hint, monitorEntries, monitorHints } from "./hints.ts";

/** Opens a file for neither reading nor writing. Closing such a descriptor releases none of the process's locks. */
const O_PATH = 0o10000000;
const UNLINKED_SUFFIX = " (deleted)";

const onLinux = process.platform === "linux";

/** Follows one file through renames and deletion, by a descriptor of its own. Throws a system error if it cannot. */
export class OpenFileMonitor implements Monitor {
  readonly #fs = process.getBuiltinModule("node:fs");
  readonly #fd: number;
  readonly #tracker: ChangeTracker;
  readonly #disown: () => void;
  #hints: Monitor | undefined;
  #parent: Monitor | undefined;
  /** The file's status when the watch began. */
  readonly stats: BigIntStats;
  isDeleted = false;

  constructor(
    path: string,
    private readonly onFlags: (flags: number) => void,
  ) {
    const fs = this.#fs;
    this.#fd = fs.openSync(path, onLinux ? O_PATH : fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      this.#hints = monitorHints(onLinux ? pathOfDescriptor(this.#fd) : path, Hint.OfFile, (hints) => {
        this.#look(hints);
      });
    } catch (error) {
      fs.closeSync(this.#fd);
      throw error;
    }
    this.#disown = closeIfThreadDies(this.#fd);
    const state = this.#state();
    this.stats = state.stats;
    this.#tracker = new ChangeTracker(state);
    this.#watchParent(state);
  }

  /** Whatever has changed since the last look, which will not be reported again. */
  changes(hints: number): number {
    let state: FileState;
    try {
      state = this.#state();
    } catch {
      // The file system no longer answers for the file, as after ESTALE.
      return Vnode.Revoke;
    }
    const flags = this.#tracker.advance(state, hints);
    if (flags & Vnode.Rename) this.#watchParent(state);
    if (flags & Vnode.Delete) this.isDeleted = true;
    return flags;
  }

  close(): void {
    if (this.#hints === undefined) return;
    this.#parent?.close();
    this.#hints.close();
    this.#hints = undefined;
    this.#disown();
    this.#fs.closeSync(this.#fd);
  }

  #look(hints: number): void {
    const flags = this.changes(hints);
    if (flags !== 0) this.onFlags(flags);
  }

  #state(): FileState {
    const link = onLinux ? this.#fs.readlinkSync(pathOfDescriptor(this.#fd)) : undefined;
    const stats = this.#fs.fstatSync(this.#fd, { bigint: true });
    const unlinked = link !== undefined && link.endsWith(UNLINKED_SUFFIX) && !this.#fs.existsSync(link);
    return { stats, unlinked, name: unlinked ? link.slice(0, -UNLINKED_SUFFIX.length) : link };
  }

  /** While a directory is open, only its parent hears of its removal. */
  #watchParent({ stats, name }: FileState): void {
    if (!stats.isDirectory() || name === undefined) return;
    const previous = this.#parent;
    this.#parent = monitorEntries(process.getBuiltinModule("node:path").dirname(name), () => {
      this.#look(0);
    });
    previous?.close();
  }
}
