import type { JobAddress, RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { Flag } from "./job.ts";

/** The classes of service, highest first. A class's index is its level. */
export const QOS_BY_LEVEL: readonly number[] = [0x21, 0x19, 0x15, 0x11, 0x09];
export const DEFAULT_LEVEL = 2;

const LEVEL_BY_QOS = Int8Array.from({ length: 0x22 }, (_, qos) => QOS_BY_LEVEL.indexOf(qos));

/** The level of the nearest queue on the target chain that has a class. Every chain ends in one that has. */
export function levelOfQueue(queue: RecordAddress): number {
  let gate = queue;
  while ((words[gate + Gate.Qos] & 0xff) === 0) gate = words[gate + Rec.Target];
  return LEVEL_BY_QOS[words[gate + Gate.Qos] & 0xff];
}

/** A block object's own class counts on a queue of the default class, and where it is enforced and higher. */
export function levelOfJob(job: JobAddress): number {
  const level = levelOfQueue(words[job + Job.Queue]);
  const flags = words[job + Job.Flags];
  const asked = ((flags & Flag.LevelMask) >> Flag.LevelShift) - 1;
  if (asked < 0) return level;
  return level === DEFAULT_LEVEL || (flags & Flag.EnforceLevel && asked < level) ? asked : level;
}
