/** All of a thread's deadlines, in one heap behind one Node timer. */
import { clearTimeout, now, setTimeout } from "../platform/clock.ts";
import { keepAlive } from "./turns.ts";

/** Node fires a longer timer at once. */
export const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const heap: Timer[] = [];
const state = { sequence: 0, armedFor: Infinity, firing: false, timeout: undefined as NodeJS.Timeout | undefined };

/** A deadline that keeps the process alive while it is set. */
export abstract class Timer {
  /** On the clock of `now()`. */
  due = Infinity;
  /** Breaks ties in the order of `start`. */
  sequence = 0;
  /** The place in the heap, or -1. */
  index = -1;

  /** Never called early. It is also called while the thread is blocked, so it must not call user code. */
  abstract fire(): void;

  start(due: number): void {
    this.due = due;
    this.sequence = state.sequence++;
    if (this.index < 0) {
      this.index = heap.push(this) - 1;
      if (heap.length === 1 && !state.firing) keepAlive(1);
    }
    siftHeap(this, this.index);
    if (due < state.armedFor && !state.firing) arm();
  }

  stop(): void {
    if (this.index < 0) return;
    const last = heap.pop() as Timer;
    if (last !== this) siftHeap(last, this.index);
    this.index = -1;
    if (heap.length === 0 && !state.firing) {
      arm();
      keepAlive(-1);
    }
  }
}

export class CallbackTimer extends Timer {
  constructor(readonly fire: () => void) {
    super();
  }
}

function precedes(a: Timer, b: Timer): boolean {
  return a.due < b.due || (a.due === b.due && a.sequence < b.sequence);
}

function put(timer: Timer, index: number): void {
  heap[index] = timer;
  timer.index = index;
}

/** Moves a timer from `start`, up or down, to where it belongs. */
function siftHeap(timer: Timer, start: number): void {
  let index = start;
  for (let parent = (index - 1) >> 1; index > 0 && precedes(timer, heap[parent]); parent = (index - 1) >> 1) {
    put(heap[parent], index);
    index = parent;
  }
  for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1], heap[child])) child++;
    if (!precedes(heap[child], timer)) break;
    put(heap[child], index);
    index = child;
  }
  put(timer, index);
}

export function nextDeadline(): number {
  return heap.length === 0 ? Infinity : heap[0].due;
}

function arm(): void {
  clearTimeout(state.timeout);
  state.armedFor = nextDeadline();
  if (heap.length === 0) return;
  state.timeout = setTimeout(
    fireDueTimers,
    Math.min(Math.max(1, Math.ceil(state.armedFor - now())), LONGEST_TIMEOUT_MS),
  );
}

/** A timer that is started meanwhile waits for the next call, even if it is due. */
export function fireDueTimers(): void {
  if (state.firing || heap.length === 0) return;
  const time = now();
  const end = state.sequence;
  state.firing = true;
  try {
    while (heap.length > 0 && heap[0].due <= time && heap[0].sequence < end) {
      const timer = heap[0];
      timer.stop();
      timer.fire();
    }
  } finally {
    state.firing = false;
    arm();
    if (heap.length === 0) keepAlive(-1);
  }
}
