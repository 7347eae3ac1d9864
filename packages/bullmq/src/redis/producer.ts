import type { Producer, QueueSettings, Request, Withdraw } from "../transport/contract.ts";
import { addressOf } from "./connection.ts";
import { loadBullMQ } from "./load.ts";
import { Session } from "./session.ts";

/** Sends jobs to Redis. It connects on the first request, and again on the next one after a session has ended. */
export class RedisProducer implements Producer {
  readonly address: string;
  #session: Session | undefined;

  constructor(private readonly settings: QueueSettings) {
    loadBullMQ();
    this.address = `Redis at ${addressOf(settings.connection)}`;
  }

  submit(request: Request): Withdraw {
    if (!this.#session || this.#session.hasEnded) this.#session = new Session(this.settings);
    return this.#session.submit(request);
  }

  async close(): Promise<void> {
    this.#session?.close();
    await this.#session?.ended;
  }
}
