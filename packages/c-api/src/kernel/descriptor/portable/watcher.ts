import { clearTimeout, setImmediate, setTimeout } from "../../../platform/clock.ts";
import { fileIdentity } from "../identity.ts";
import type { DescriptorWatcher, Readiness } from "../watcher.ts";
import type { ReadPoll } from "./read-poll.ts";

/** Calls when the poll does, or after a delay, whichever comes first. */
export class PortableWatcher implements DescriptorWatcher {
  readonly #identity: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isArmed = false;
  #isClosed = false;
  /** Tells an immediate whether it is still wanted. */
  #round = 0;

  /** `delay` gives milliseconds: 0 for the next turn of the event loop, and undefined to leave it to the poll. */
  constructor(
    private readonly fd: number,
    private readonly poll: ReadPoll | undefined,
    private readonly delay: () => number | undefined,
    private readonly onReady: (readiness: Readiness, wasPolled: boolean) => void,
  ) {
    this.#identity = fileIdentity(fd);
  }

  arm(): void {
    if (this.#isArmed || this.#isClosed) return;
    this.#isArmed = true;
    const { poll } = this;
    const round = this.#round;
    const onTime = (): void => {
      if (round === this.#round) this.#wake(false);
    };
    const start = (): void => {
      if (round !== this.#round) return;
      const isOver = poll !== undefined && (poll.hasEnded || this.hasVanished);
      if (!isOver) poll?.wait(this.#onPolled);
      const delay = isOver ? 0 : this.delay();
      if (delay === 0) setImmediate(onTime);
      else if (delay !== undefined) this.#timer = setTimeout(onTime, delay);
    };
    // libuv aborts if a number is closed just before it comes to poll it, so the caller's own is checked last of all.
    if (poll?.fd === this.fd) setImmediate(start);
    else start();
  }

  disarm(): void {
    if (!this.#isArmed) return;
    this.#isArmed = false;
    this.#round++;
    this.poll?.stopWaiting(this.#onPolled);
    clearTimeout(this.#timer);
  }

  close(): void {
    this.disarm();
    this.#isClosed = true;
  }

  /** Whether the descriptor has been closed, or its number reused. */
  get hasVanished(): boolean {
    return fileIdentity(this.fd) !== this.#identity;
  }

  readonly #onPolled = (): void => {
    this.#wake(true);
  };

  #wake(wasPolled: boolean): void {
    this.disarm();
    this.onReady({ hangUp: this.poll?.hasEnded === true, error: false, closed: this.hasVanished }, wasPolled);
  }
}
