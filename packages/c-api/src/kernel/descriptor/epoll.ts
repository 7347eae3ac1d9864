/**
 * This thread's epoll set. It is the only descriptor that the event loop ever polls for us: libuv aborts on a regular
 * file or on a descriptor that it already polls, and makes whatever it polls non-blocking, whereas `epoll_ctl` changes
 * nothing and fails with an errno. The set exists only while it has members.
 *
 * Every entry is one-shot and carries a token in place of its descriptor. An entry whose descriptor was closed cannot be
 * removed while a duplicate keeps the file open; it then fires at most once more, under a token that nobody holds.
 */
import { checked, libc, O_CLOEXEC } from "../libc.ts";
import { pollOnLoop } from "./loop-poll.ts";

export const enum Epoll {
  In = 0x1,
  Out = 0x4,
  Error = 0x8,
  HangUp = 0x10,
  ReadHangUp = 0x2000,
  OneShot = 1 << 30,
}

export const enum Control {
  Add = 1,
  Delete = 2,
  Modify = 3,
}

/** `struct epoll_event` in 32-bit words. Only x86 packs it. */
const EVENT_WORDS = process.arch === "x64" || process.arch === "ia32" ? 3 : 4;
const TOKEN_WORD = EVENT_WORDS - 2;
const EVENTS_PER_TURN = 256;

export class EpollSet {
  static #current: EpollSet | undefined;

  readonly #libc = libc();
  readonly #poll = pollOnLoop(checked("epoll_create1", this.#libc.epoll_create1(O_CLOEXEC)), () => {
    this.#deliver();
  });
  readonly #fd = this.#poll.fd;
  readonly #members = new Map<number, (events: number) => void>();
  readonly #request = new Int32Array(new ArrayBuffer(4 * EVENT_WORDS));
  readonly #events = new Int32Array(EVENT_WORDS * EVENTS_PER_TURN);
  #lastToken = 0;
  #waiters = 0;

  static get current(): EpollSet {
    return (EpollSet.#current ??= new EpollSet());
  }

  /** Returns the token under which `onEvents`, which must not throw, is called. */
  join(onEvents: (events: number) => void): number {
    do this.#lastToken = (this.#lastToken + 1) | 0;
    while (this.#members.has(this.#lastToken));
    this.#members.set(this.#lastToken, onEvents);
    return this.#lastToken;
  }

  leave(token: number): void {
    if (!this.#members.delete(token) || this.#members.size > 0) return;
    EpollSet.#current = undefined;
    this.#poll.close();
  }

  /** Returns 0 or an errno. */
  control(operation: Control, fd: number, events: number, token: number): number {
    this.#request[0] = events | Epoll.OneShot;
    this.#request[TOKEN_WORD] = token;
    return this.#libc.epoll_ctl(this.#fd, operation, fd, this.#request) < 0 ? this.#libc.errno() : 0;
  }

  /** The set keeps the thread alive while it has waiters. */
  addWaiter(): void {
    if (this.#waiters++ === 0) this.#poll.ref();
  }

  removeWaiter(): void {
    if (--this.#waiters === 0) this.#poll.unref();
  }

  #deliver(): void {
    const events = this.#events;
    const count = this.#libc.epoll_wait(this.#fd, events, EVENTS_PER_TURN, 0);
    for (let at = 0; at < count * EVENT_WORDS; at += EVENT_WORDS) {
      this.#members.get(events[at + TOKEN_WORD])?.(events[at]);
    }
  }
}
