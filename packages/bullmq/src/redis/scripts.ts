/** The two things that a caller does to many jobs at once, for which BullMQ has only a command for each job. */
import type { Queue } from "bullmq";
import type { Outcome } from "../transport/contract.ts";
import type { Client } from "./connection.ts";

/** `Queue.getJob` would also fetch each argument, and cannot say where the events end. */
const LOOK_UP = `
local last = redis.call("XREVRANGE", KEYS[1], "+", "-", "COUNT", 1)[1]
local reply = { last and last[1] or "0-0" }
for i, key in ipairs(ARGV) do
  local job = redis.call("HMGET", key, "timestamp", "finishedOn", "returnvalue", "failedReason", "stacktrace")
  if not job[1] then reply[i + 1] = { "missing" }
  elseif not job[2] then reply[i + 1] = { "pending" }
  elseif job[3] then reply[i + 1] = { "completed", job[3] }
  else reply[i + 1] = { "failed", job[4] or "", job[5] or "[]" } end
end
return reply`;

/** Only for completed jobs that are part of no flow. `Queue.remove` costs about as much as adding the job did. */
const REMOVE_COMPLETED = `
for i = 2, #ARGV do
  local key = ARGV[1] .. ARGV[i]
  if redis.call("ZREM", KEYS[1], ARGV[i]) == 1 then redis.call("DEL", key, key .. ":logs") end
end
return 0`;

const SCRIPTS = { gcdjsLookUp1: LOOK_UP, gcdjsRemoveCompleted1: REMOVE_COMPLETED };

export type JobState = "missing" | "pending" | Outcome;

/** All as of one instant. */
export interface Snapshot {
  readonly lastEventId: string;
  readonly states: readonly JobState[];
}

function lastTrace(traces: string): string | undefined {
  try {
    const last = (JSON.parse(traces) as unknown[]).at(-1);
    return typeof last === "string" ? last : undefined;
  } catch {
    return undefined;
  }
}

function stateFrom([state, text, traces]: string[]): JobState {
  if (state === "completed") return { result: text };
  if (state === "failed") return { failure: { reason: text, trace: lastTrace(traces) } };
  return state as JobState;
}

export function defineScripts(client: Client): void {
  for (const [name, lua] of Object.entries(SCRIPTS)) client.defineCommand(name, { numberOfKeys: 1, lua });
}

function run(client: Client, name: keyof typeof SCRIPTS, parameters: string[]): Promise<unknown> {
  const ofIoredis = client as unknown as Record<string, (parameters: string[]) => Promise<unknown>>;
  return client.runCommand?.(name, parameters) ?? ofIoredis[name](parameters);
}

/** The command is sent before this returns, so Redis runs it before any later one of the same client. */
export async function lookUp(client: Client, queue: Queue, ids: readonly string[]): Promise<Snapshot> {
  const reply = await run(client, "gcdjsLookUp1", [queue.keys.events, ...ids.map((id) => queue.toKey(id))]);
  const [lastEventId, ...jobs] = reply as [string, ...string[][]];
  return { lastEventId, states: jobs.map(stateFrom) };
}

export async function removeCompleted(client: Client, queue: Queue, ids: readonly string[]): Promise<void> {
  await run(client, "gcdjsRemoveCompleted1", [queue.keys.completed, queue.toKey(""), ...ids]);
}
