/** Makes the records of queues, and finds the ones that always exist. */
import type { RecordAddress } from "../memory/addresses.ts";
import { isMain, MAIN, threadAt, words } from "../memory/arena.ts";
import { createEntry, Entry, findEntry, freeEntry } from "../memory/entries.ts";
import { Gate, Global, Limit, Rec, Thread } from "../memory/layout.ts";
import { append } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { isGate } from "../records/gate.ts";
import { unshard } from "../records/queue-lock.ts";
import { adjust, createRecord, isFlagged, Kind, RecFlag, releaseTarget, retainTarget } from "../records/record.ts";
import { DEFAULT_LEVEL, QOS_BY_LEVEL } from "../run-queue/priority.ts";
import { Handle, handleAt } from "./handle.ts";

const LEVEL_NAMES = ["user-interactive", "high", "default", "low", "background"];

/** Makes the record of a private queue, or of something else that jobs pass through as they do a queue. */
export function createGate(kind: Kind, width: number, target: RecordAddress, flags: number): RecordAddress {
  const gate = createRecord(kind);
  words[gate + Gate.Width] = width;
  words[gate + Rec.Flags] = kind === Kind.Queue && !isGate(target) ? flags | RecFlag.Sharded : flags;
  words[gate + Rec.Target] = target;
  lock();
  retainTarget(target);
  unshard(target);
  unlock();
  return gate;
}

function createPinnedGate(thread: number): RecordAddress {
  const gate = createGate(Kind.Queue, 1, words[Global.GlobalQueues + DEFAULT_LEVEL], RecFlag.Permanent);
  words[gate + Gate.Pin] = thread + 1;
  return gate;
}

/** Its record has a reference that nobody drops. */
function permanent(record: RecordAddress, label: string): Handle {
  const handle = handleAt(record);
  handle.label = label;
  return handle;
}

/** Every thread can reach these without being sent them, so they are published from the start. */
function createStandardQueues(): void {
  for (const [level, qos] of QOS_BY_LEVEL.entries()) {
    const record = (words[Global.GlobalQueues + level] = createRecord(Kind.GlobalQueue));
    words[record + Rec.Flags] = RecFlag.Permanent | RecFlag.Published;
    words[record + Gate.Qos] = qos;
  }
  words[Global.MainQueue] = createPinnedGate(MAIN);
  words[words[Global.MainQueue] + Rec.Flags] |= RecFlag.Published;
  words[words[Global.MainQueue] + Gate.Qos] = QOS_BY_LEVEL[0];
}

if (isMain) createStandardQueues();

export const globalQueues: readonly Handle[] = LEVEL_NAMES.map((name, level) =>
  permanent(words[Global.GlobalQueues + level], `gcdjs.global.${name}`),
);
export const defaultQueue: Handle = globalQueues[DEFAULT_LEVEL];
export const mainQueue: Handle = permanent(words[Global.MainQueue], "gcdjs.main");

const threadQueues = new Map<number, Handle>();

/** The serial queue whose sendables all run on one pool thread. */
export function queueOfThread(thread: number): Handle {
  let queue = threadQueues.get(thread);
  if (!queue) {
    const word = threadAt(thread) + Thread.Queue;
    if (Atomics.load(words, word) === 0) {
      const gate = createPinnedGate(thread);
      if (Atomics.compareExchange(words, word, 0, gate) !== 0) adjust(gate, Rec.References, -1);
    }
    threadQueues.set(thread, (queue = permanent(words[word], `gcdjs.thread.${thread}`)));
  }
  return queue;
}

function bucketOf(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return Global.NameBuckets + (hash & (Limit.NameBuckets - 1));
}

/** The serial queue that every thread gets for `name`. It lasts while any thread has it or work is pending on it. */
export function queueNamed(name: string): Handle {
  const bucket = bucketOf(name);
  const entry = createEntry(name, 0);
  const fresh = createGate(Kind.Queue, 1, defaultQueue.address, 0);
  lock();
  const found = findEntry(bucket, name);
  const record = found === 0 ? fresh : words[found + Entry.Value];
  if (found === 0) {
    words[entry + Entry.Value] = fresh;
    words[entry + Entry.Stamp] = bucket;
    words[fresh + Rec.Name] = entry;
    append(bucket, entry);
  } else {
    words[record + Rec.References]++;
    freeEntry(entry);
    adjust(fresh, Rec.References, -1);
  }
  unlock();
  const handle = handleAt(record);
  adjust(record, Rec.References, -1);
  handle.label = name;
  return handle;
}

/** For an object that is not a queue, and so has no jobs that the change must wait for. */
export function replaceTarget({ address }: Handle, given: Handle | undefined): void {
  const target = given ?? defaultQueue;
  if (isFlagged(address, RecFlag.Published)) target.publish();
  else target.pin();
  lock();
  const old = words[address + Rec.Target];
  retainTarget((words[address + Rec.Target] = target.address));
  if (old !== 0) releaseTarget(old);
  unlock();
}
