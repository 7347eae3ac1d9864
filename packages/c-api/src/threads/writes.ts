/** Follows the I/O that a pool thread's blocks have left under way, so that the process can wait for it at its end. */
import { enlistment, self } from "../memory/arena.ts";
import { clearTimeout, setTimeout } from "../platform/clock.ts";
import { Bell, bellOf } from "./bell.ts";
import { Duty, setDuty } from "./ending.ts";
import { forwardExitCode } from "./exit-code.ts";

/** Node's names for operations that end by themselves, unlike timers, servers and open sockets. */
const REQUEST = /Req|(?:Write|Shutdown|Connect|Send)Wrap/;
const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 50;

const watch = { timer: undefined as NodeJS.Timeout | undefined };

/** A loop that lives with nothing to show has work that Node does not list, such as zlib's between two writes. */
function mayBeWriting(): boolean {
  enlistment?.port.unref();
  const resources = process.getActiveResourcesInfo();
  // While the thread is awake, the pump has an immediate.
  const isPumps = (name: string): boolean => name === "Immediate" && bellOf(self) === Bell.Awake;
  return resources.every(isPumps) || resources.some((name) => REQUEST.test(name));
}

/** Has `Duty.Writes` set for as long as I/O may be under way. */
export function watchWrites(): void {
  if (watch.timer || !mayBeWriting()) return;
  setDuty(Duty.Writes, true);
  lookAfter(SHORTEST_PAUSE_MS);
}

/** Meanwhile the thread's port must not keep its event loop alive, as an empty loop is the surest sign of the end. */
export function isWatchingWrites(): boolean {
  return watch.timer !== undefined;
}

function lookAfter(pause: number): void {
  watch.timer = setTimeout(() => {
    if (bellOf(self) < Bell.Resting || mayBeWriting()) lookAfter(Math.min(2 * pause, LONGEST_PAUSE_MS));
    else stopWatchingWrites();
  }, pause).unref();
}

export function stopWatchingWrites(): void {
  if (!watch.timer) return;
  clearTimeout(watch.timer);
  watch.timer = undefined;
  forwardExitCode();
  setDuty(Duty.Writes, false);
}
