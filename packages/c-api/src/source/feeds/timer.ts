import type { RecordAddress } from "../../memory/addresses.ts";
import { lock, unlock } from "../../memory/lock.ts";
import { now } from "../../platform/clock.ts";
import type { Task } from "../../task/task.ts";
import { WALL_RECHECK_MS } from "../../thread/deadline.ts";
import { Timer } from "../../thread/timers.ts";
import { aligned, clockOf, isOnWallClock, isRepeating, leewayOf, nextTick } from "../schedule.ts";
import { type Member, TimerGroup } from "../timer-group.ts";
import type { Feed, FeedListener } from "./feed.ts";

/** Waits for the next tick in a timer group if it can, and otherwise with a deadline of its own. */
export class TimerFeed extends Timer implements Feed, Member {
  body: Task["body"];
  context: unknown;
  scope: Task["scope"];
  timerGroup: TimerGroup | undefined;
  earlier: Member = this;
  later: Member = this;

  constructor(
    readonly source: RecordAddress,
    private readonly listener: FeedListener,
  ) {
    super();
  }

  get canFire(): boolean {
    return nextTick(this.source) !== Infinity;
  }

  poll(): boolean {
    const { source } = this;
    lock();
    const tick = nextTick(source);
    const wait = tick - clockOf(source);
    const isWall = isOnWallClock(source);
    const task = !isWall && isRepeating(source) ? this.listener.plainCall() : undefined;
    unlock();
    this.timerGroup?.leave(this);
    const waits = wait > 0 && wait !== Infinity;
    if (!waits || task) this.stop();
    else this.start(aligned(isWall ? now() + Math.min(wait, WALL_RECHECK_MS) : tick, leewayOf(source)));
    if (waits && task) TimerGroup.join(this, task, tick);
    return wait <= 0;
  }

  fire(): void {
    this.listener.review();
  }

  pause(): void {
    this.stop();
    this.timerGroup?.leave(this);
  }

  close(): void {
    this.pause();
  }
}
