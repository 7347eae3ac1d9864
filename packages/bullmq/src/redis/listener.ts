/** Follows a queue's stream of events, which is how a caller hears of its outcome without delay. */
import type { QueueEvents } from "bullmq";
import { ignore } from "../support/reporting.ts";
import type { Outcome, QueueSettings } from "../transport/contract.ts";
import { type Client, clientOf, drop, optionsFor } from "./connection.ts";
import { loadBullMQ } from "./load.ts";

interface JobEvent {
  readonly jobId: string;
  readonly returnvalue?: unknown;
  readonly failedReason?: string;
}

export interface Audience {
  awaits(jobId: string): boolean;
  hear(jobId: string, outcome: Outcome): void;
  onConnect(): void;
}

export class Listener {
  client: Client | undefined;
  readonly #events: QueueEvents;

  /** It starts after `position`, and not "from now", so nothing is missed while it connects or reconnects. */
  constructor(
    settings: QueueSettings,
    /** The id of the last event that it has read. */
    public position: string,
    audience: Audience,
  ) {
    const { QueueEvents } = loadBullMQ();
    // A read that never times out needs no timer, which would keep the process alive.
    const overrides = { commandTimeout: undefined, socketTimeout: undefined };
    const options = { ...optionsFor(settings, { overrides }), lastEventId: position, blockingTimeout: 0 };
    this.#events = new QueueEvents(settings.name, options);
    // Only here do events of every name pass, each with its id last. Errors show as a position that stands still.
    this.#events.emit = (event: string, ...parameters: unknown[]): boolean => {
      const id = parameters.at(-1);
      if (typeof id !== "string") return true;
      this.position = id;
      if (event !== "completed" && event !== "failed") return true;
      const { jobId, returnvalue = null, failedReason: reason = "" } = parameters[0] as JobEvent;
      if (!audience.awaits(jobId)) return true;
      audience.hear(jobId, event === "failed" ? { failure: { reason } } : { result: JSON.stringify(returnvalue) });
      return true;
    };
    clientOf(this.#events).then((client) => {
      this.client = client;
      audience.onConnect();
    }, ignore);
  }

  hasRead(eventId: string): boolean {
    const [time, sequence] = this.position.split("-").map(Number);
    const [otherTime, otherSequence] = eventId.split("-").map(Number);
    return time === otherTime ? sequence >= otherSequence : time > otherTime;
  }

  close(): Promise<void> {
    return drop(this.#events);
  }
}
