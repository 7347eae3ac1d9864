import { isThenable } from "./blocks.ts";
import type { StreamOptions } from "./options.ts";
import { clearImmediate, setImmediate } from "./timers.ts";

/** Counts the items that are done, and reports once for all that end in one turn of the event loop. */
export class Progress {
  #done = 0;
  #report: NodeJS.Immediate | undefined;

  constructor(
    private onProgress: StreamOptions["onProgress"],
    private readonly total: number | undefined,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(count: number): void {
    this.#done += count;
    if (this.onProgress && count > 0) this.#report ??= setImmediate(this.flush);
  }

  readonly flush = (): void => {
    if (!this.#report) return;
    clearImmediate(this.#report);
    this.#report = undefined;
    const { onProgress } = this;
    try {
      const result = onProgress?.(this.#done, this.total);
      if (isThenable(result)) result.then(undefined, this.onError);
    } catch (error) {
      this.onError(error);
    }
  };

  stop(): void {
    this.onProgress = undefined;
    this.flush();
  }
}
