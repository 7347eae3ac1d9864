/** Makes a pool thread the same program as the main thread. The environment needs no copy, as the threads share it. */
import { isMain } from "../memory/arena.ts";

/** Reading the environment costs as much as a short job, so in a stream of them only so many are checked for a slice. */
const CHECKS = 16;

let taken: string[] | undefined;

/** On the main thread. They are taken once, so that threads agree whenever they start. */
export function programArguments(): string[] {
  return (taken ??= process.argv.map(String));
}

export function adoptArguments(argv: readonly string[]): void {
  process.argv.splice(0, Infinity, ...argv);
}

export const timeZone = {
  /** Jobs to come before which `followTimeZone` is due. */
  checks: CHECKS,
  name: isMain ? undefined : process.env.TZ,
};

/** V8 keeps the time zone for each thread, and Node resets it only on a thread that assigns to `TZ`. */
export function followTimeZone(): void {
  timeZone.checks--;
  const name = process.env.TZ;
  if (name === timeZone.name) return;
  if (name === undefined) delete process.env.TZ;
  else process.env.TZ = name;
  timeZone.name = name;
}

export function doubtTimeZone(): void {
  timeZone.checks = CHECKS;
}
