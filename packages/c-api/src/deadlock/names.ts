/** How messages name queues, locks and the rest, when several may have no label. */
import { labelOf } from "../handles/attributes.ts";
import { nameOf } from "../handles/check.ts";
import { type Handle, handleAt } from "../handles/handle.ts";
import type { RecordAddress } from "../memory/addresses.ts";
import { words } from "../memory/arena.ts";
import { Gate } from "../memory/layout.ts";
import { GateFlag, UNBOUNDED } from "../records/gate.ts";
import { isFlagged, Kind, kindAt } from "../records/record.ts";
import { taskOf } from "../task/task.ts";

/** For one message. The caller keeps the records alive. */
export class Names {
  readonly #names = new Map<number, string>();
  readonly #handles = new Map<number, Handle>();
  readonly #unlabelled = new Map<string, number>();

  /** A handle that has never left its thread is found only through the tasks of `jobs`. */
  constructor(jobs: Iterable<number>) {
    for (const job of jobs) {
      const handle = taskOf(job)?.queue;
      if (handle) this.#handles.set(handle.address, handle);
    }
  }

  of(record: RecordAddress): string {
    let name = this.#names.get(record);
    if (name === undefined) this.#names.set(record, (name = this.#make(record)));
    return name;
  }

  /** Tells the width of a bounded concurrent queue too. */
  withWidth(gate: RecordAddress): string {
    const width = words[gate + Gate.Width];
    return isFlagged(gate, GateFlag.Concurrent) && width !== UNBOUNDED
      ? `${this.of(gate)} (of width ${width})`
      : this.of(gate);
  }

  #make(record: RecordAddress): string {
    const handle = this.#handles.get(record) ?? handleAt(record);
    const isLock = kindAt(record) === Kind.Queue && isFlagged(record, GateFlag.Lock);
    const name = isLock ? nameOf(handle).replace("queue", "lock") : nameOf(handle);
    if (labelOf(handle) !== "") return name;
    const number = (this.#unlabelled.get(name) ?? 0) + 1;
    this.#unlabelled.set(name, number);
    return `${name.replace(/^an /, "")} #${number}`;
  }
}
