/** Ends a cycle by failing one of its waits, on the thread that has that wait's promise. */
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate, Job, Rec } from "../memory/layout.ts";
import { find } from "../memory/list.ts";
import { unlock } from "../memory/lock.ts";
import { lockRecord } from "../records/queue-lock.ts";
import { adjust } from "../records/record.ts";
import { Flag, ownerOf } from "../run-queue/job.ts";
import { markCanceled } from "../run-queue/job-state.ts";
import { DispatchError } from "../support/errors.ts";
import { taskOf } from "../task/task.ts";
import { defineMail } from "../thread/mail.ts";
import { Names } from "./names.ts";
import { isUnfinished, type Run, runOf } from "./proof.ts";
import type { Cycle } from "./wait-graph.ts";

/** One wait of a cycle, as it was under the lock. It has a reference to the queue and to the gate. */
export interface Step {
  readonly run: Run;
  readonly owner: number;
  readonly queue: RecordAddress;
  readonly gate: RecordAddress;
}

const MOST_STEPS_SHOWN = 12;

/** Called under the lock. The steps must be given to `refuse` or `describe`. */
export function stepsOf(cycle: Cycle): Step[] {
  return cycle.map(({ job, gate }) => {
    const queue = words[job + Job.Queue];
    adjust(queue, Rec.References, 1);
    adjust(gate, Rec.References, 1);
    return { run: runOf(job), owner: ownerOf(job), queue, gate };
  });
}

/** Gives up the references of the steps. */
export function describe(steps: readonly Step[]): string {
  const names = new Names(steps.map(({ run }) => run[0]));
  const clauses = steps.slice(0, MOST_STEPS_SHOWN).map(({ queue, gate }, index) => {
    const held = (steps.at(index - 1) as Step).gate;
    if (steps.length === 1 && queue === gate)
      return `the blocks that hold ${names.withWidth(held)} wait for a turn on it`;
    const holds = `a block that holds ${names.withWidth(held)}`;
    return `${holds} waits for ${names.of(queue)}${queue === gate ? "" : `, which needs its target, ${names.of(gate)}`}`;
  });
  if (steps.length > MOST_STEPS_SHOWN) clauses.push(`and so on, through ${steps.length} waits`);
  for (const { queue, gate } of steps) for (const record of [queue, gate]) adjust(record, Rec.References, -1);
  return clauses.join("; ");
}

/** Says whether the job was still in line. It stays there, and is passed over in its turn. */
function cancel({ run, gate }: Step): boolean {
  const [job] = run;
  lockRecord(gate);
  const isInLine = isUnfinished(run) && find(gate + Gate.Waiting, (waiting) => waiting === job) !== 0;
  if (isInLine) {
    words[job + Job.Flags] |= Flag.Cancelable;
    markCanceled(job);
  }
  unlock();
  return isInLine;
}

const sendRefusal = defineMail<readonly Step[]>("deadlock", (steps) => {
  const task = cancel(steps[0]) ? taskOf(steps[0].run[0]) : undefined;
  const cycle = describe(steps);
  if (!task) return;
  const remedy =
    steps.length === 1
      ? "Put the inner work on another queue, or submit it with dispatch_async"
      : "The first of these waits was refused. Take them in one order everywhere, or submit with dispatch_async";
  task.reject?.(new DispatchError("ERR_DISPATCH_DEADLOCK", `This wait would never end: ${cycle}. ${remedy}`));
  task.resolve = task.reject = undefined;
});

/** Fails the first wait of a cycle. Its block never runs. */
export function refuse(steps: readonly Step[]): void {
  sendRefusal(steps[0].owner, steps);
}
