/**
 * A queue's rate limit: a sliding window of the times at which its jobs started, as a ring of buckets in the arena.
 * Starts that share a bucket all count from the latest of them, so rounding can delay a job but never lets one in early.
 * A window is used under the lock, and made and freed outside it.
 */
import { allocate, free, sizeClassFor } from "../memory/allocator.ts";
import { doubles, words } from "../memory/arena.ts";
import { now } from "../platform/clock.ts";

const enum Window {
  /** The most starts in a period. */
  Limit,
  /** The starts in all the buckets. */
  Starts,
  Capacity,
  /** The index of the oldest bucket, and how many are in use. */
  Oldest,
  Length,
  /** Doubles: the period in milliseconds, and the time for which the queue's timer is set, or 0. */
  Period = 6,
  Due = 8,
  Buckets = 10,
}

const enum Bucket {
  /** A double. */
  Time = 0,
  Starts = 2,
  Size = 4,
}

/** Fills 4 KiB. Up to this limit, each start has a bucket of its own. */
const MOST_BUCKETS = 253;

function sizeClassOf(capacity: number): number {
  return sizeClassFor(Window.Buckets + capacity * Bucket.Size);
}

export function createWindow(limit: number, period: number): number {
  const capacity = Math.min(limit, MOST_BUCKETS);
  const window = allocate(sizeClassOf(capacity));
  words.fill(0, window, window + Window.Buckets);
  words[window + Window.Limit] = limit;
  words[window + Window.Capacity] = capacity;
  doubles[(window + Window.Period) >> 1] = period;
  return window;
}

export function freeWindow(window: number): void {
  free(window, sizeClassOf(words[window + Window.Capacity]));
}

function periodOf(window: number): number {
  return doubles[(window + Window.Period) >> 1];
}

/** 0 is the oldest. */
function bucketAt(window: number, index: number): number {
  const place = (words[window + Window.Oldest] + index) % words[window + Window.Capacity];
  return window + Window.Buckets + place * Bucket.Size;
}

function timeOf(bucket: number): number {
  return doubles[(bucket + Bucket.Time) >> 1];
}

function removeOldest(window: number, starts: number): void {
  words[window + Window.Starts] -= starts;
  if ((words[bucketAt(window, 0) + Bucket.Starts] -= starts) !== 0) return;
  words[window + Window.Oldest] = (words[window + Window.Oldest] + 1) % words[window + Window.Capacity];
  words[window + Window.Length]--;
}

function expire(window: number, time: number): void {
  while (words[window + Window.Length] !== 0 && timeOf(bucketAt(window, 0)) + periodOf(window) <= time) {
    removeOldest(window, words[bucketAt(window, 0) + Bucket.Starts]);
  }
}

function joinsNewest(window: number, time: number): boolean {
  const length = words[window + Window.Length];
  if (length === words[window + Window.Capacity]) return true;
  if (length === 0 || words[window + Window.Limit] <= MOST_BUCKETS) return false;
  const span = periodOf(window) / (MOST_BUCKETS - 1);
  return Math.floor(time / span) === Math.floor(timeOf(bucketAt(window, length - 1)) / span);
}

function add(window: number, time: number, starts: number): void {
  expire(window, time);
  if (!joinsNewest(window, time)) words[bucketAt(window, words[window + Window.Length]++) + Bucket.Starts] = 0;
  const bucket = bucketAt(window, words[window + Window.Length] - 1);
  doubles[(bucket + Bucket.Time) >> 1] = time;
  words[bucket + Bucket.Starts] += starts;
  words[window + Window.Starts] += starts;
}

export function addStart(window: number): void {
  add(window, now(), 1);
}

/** Counts from now a start that was added at about `since`. It takes the place of the oldest, which is no later. */
export function postponeStart(window: number, since: number): void {
  const time = now();
  expire(window, time);
  if (time - since < periodOf(window) && words[window + Window.Length] !== 0) removeOldest(window, 1);
  add(window, time, 1);
}

/** So that setting a rate again gives no fresh allowance. */
export function copyStarts(from: number, to: number): void {
  expire(from, now());
  for (let index = 0; index < words[from + Window.Length]; index++) {
    const bucket = bucketAt(from, index);
    add(to, timeOf(bucket), words[bucket + Bucket.Starts]);
  }
}

function isFull(window: number, reserved: number): boolean {
  return words[window + Window.Starts] + reserved >= words[window + Window.Limit];
}

/** Whether one more job may start, besides `reserved` that are about to. */
export function hasRoom(window: number, reserved: number): boolean {
  if (isFull(window, reserved)) expire(window, now());
  return !isFull(window, reserved);
}

/**
 * When a full window next loses a start, or 0. It does not read the clock, and so agrees with the last `hasRoom`: a job
 * that was refused there always gets a timer.
 */
export function nextExpiry(window: number, reserved: number): number {
  if (!isFull(window, reserved) || words[window + Window.Length] === 0) return 0;
  return timeOf(bucketAt(window, 0)) + periodOf(window);
}

export function dueOf(window: number): number {
  return doubles[(window + Window.Due) >> 1];
}

export function setDue(window: number, due: number): void {
  doubles[(window + Window.Due) >> 1] = due;
}
