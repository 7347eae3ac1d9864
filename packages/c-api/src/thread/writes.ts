/** Follows the I/O that a pool thread's blocks have left under way, so that the process can wait for it at its end. */
import { self, threadStart } from "../memory/arena.ts";
import { clearTimeout, setTimeout } from "../platform/clock.ts";
import { ExitWork, setExitWork } from "./cleanups.ts";
import { forwardExitCode } from "./exit-code.ts";
import { ParkState, parkStateOf } from "./parker.ts";

/** Node's names for operations that end by themselves, unlike timers, servers and open sockets. */
const REQUEST = /Req|(?:Write|Shutdown|Connect|Send)Wrap/;
const SHORTEST_PAUSE_MS = 1;
const LONGEST_PAUSE_MS = 50;

const watch = { timer: undefined as NodeJS.Timeout | undefined };

/** A loop that lives with nothing to show has work that Node does not list, such as zlib's between two writes. */
function mayBeWriting(): boolean {
  threadStart?.port.unref();
  const resources = process.getActiveResourcesInfo();
  // While the thread is awake, the pump has an immediate.
  const isPumps = (name: string): boolean => name === "Immediate" && parkStateOf(self) === ParkState.Awake;
  return resources.every(isPumps) || resources.some((name) => REQUEST.test(name));
}

/** Has `ExitWork.Writes` set for as long as I/O may be under way. */
export function watchWrites(): void {
  if (watch.timer || !mayBeWriting()) return;
  setExitWork(ExitWork.Writes, true);
  lookAfter(SHORTEST_PAUSE_MS);
}

/** Meanwhile the thread's port must not keep its event loop alive, as an empty loop is the surest sign of the end. */
export function isWatchingWrites(): boolean {
  return watch.timer !== undefined;
}

function lookAfter(pause: number): void {
  watch.timer = setTimeout(() => {
    if (parkStateOf(self) < ParkState.Idle || mayBeWriting()) lookAfter(Math.min(2 * pause, LONGEST_PAUSE_MS));
    else stopWatchingWrites();
  }, pause).unref();
}

export function stopWatchingWrites(): void {
  if (!watch.timer) return;
  clearTimeout(watch.timer);
  watch.timer = undefined;
  forwardExitCode();
  setExitWork(ExitWork.Writes, false);
}
