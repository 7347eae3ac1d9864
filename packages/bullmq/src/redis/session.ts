/**
 * A caller's two connections, from its first request until it is closed, has long been idle, or loses the server. They
 * keep the process alive only while there is work. Time is counted in ticks, so a blocked event loop is not taken for a
 * silent server.
 */
import { DispatchError } from "@gcdjs/c-api";
import type { Queue } from "bullmq";
import { ignore, messageOf } from "../support/reporting.ts";
import { clearInterval, setInterval, setTimeout } from "../support/timers.ts";
import type { QueueSettings, Request, Withdraw } from "../transport/contract.ts";
import { type Call, Calls, type Server } from "./calls.ts";
import {
  addressOf,
  type Client,
  clientOf,
  drop,
  openQueue,
  restoreWidthOnReconnect,
  storeWidth,
  writeTogether,
} from "./connection.ts";
import { Listener } from "./listener.ts";
import { defineScripts, lookUp, removeCompleted, type Snapshot } from "./scripts.ts";

const LONGEST_TICK_MS = 1000;
const IDLE_MS = 30_000;
/** Completed jobs are removed this long after the first of them, in batches of at most this many. */
const DISCARD_MS = 20;
const DISCARDS_AT_ONCE = 1000;

export class Session implements Server {
  readonly queue: Queue;
  /** Resolves when the connections have been closed. */
  readonly ended: Promise<unknown>;
  hasEnded = false;

  readonly #calls: Calls = new Calls(this);
  readonly #tickMs: number;
  readonly #ticker: NodeJS.Timeout;
  #resolveEnded: (closing: Promise<unknown>) => void = ignore;
  /** Once it is ready for jobs. */
  #client: Client | undefined;
  #listener: Listener | undefined;
  #needsListener = false;
  #lastEventId = "0-0";
  #commands = 0;
  #discarded: string[] | undefined;
  #isSweeping = false;
  #isBusy = true;
  #isClosing = false;
  #lastError: unknown;
  #silentMs = 0;
  #idleMs = 0;
  /** For how many sweeps the listener has stood at one position, though there are later events. */
  #stall = { position: "", sweeps: 0 };

  constructor(private readonly settings: QueueSettings) {
    this.queue = openQueue(settings, (error) => (this.#lastError = error));
    this.ended = new Promise((resolve) => (this.#resolveEnded = resolve));
    this.#tickMs = Math.min(LONGEST_TICK_MS, settings.connectTimeout / 4);
    this.#ticker = setInterval(this.#tick, this.#tickMs);
    this.#connect().catch((error: unknown) => {
      this.#end((this.#lastError = error));
    });
  }

  submit(request: Request): Withdraw {
    const call = this.#calls.open(request);
    this.#update();
    if (this.#client) this.#send(call);
    return (removesJob) => {
      this.#calls.withdraw(call, removesJob);
    };
  }

  /** Ends it when its commands have been answered. */
  close(): void {
    this.#isClosing = true;
    this.#update();
  }

  track<Reply>(command: Promise<Reply>): Promise<Reply> {
    this.#commands++;
    command.then(this.#onReply, this.#onRejection);
    return command;
  }

  async lookUp(ids: readonly string[]): Promise<Snapshot> {
    const snapshot = await this.track(lookUp(this.#client as Client, this.queue, ids));
    if (this.#needsListener && !this.hasEnded) this.#listener ??= this.#listen(snapshot.lastEventId);
    this.#lastEventId = snapshot.lastEventId;
    return snapshot;
  }

  discard(id: string): void {
    if (this.#discarded && this.#discarded.length < DISCARDS_AT_ONCE) {
      this.#discarded.push(id);
      return;
    }
    const ids = (this.#discarded = [id]);
    const removal = new Promise((resolve) => setTimeout(resolve, DISCARD_MS)).then(() => {
      if (this.#discarded === ids) this.#discarded = undefined;
      return removeCompleted(this.#client as Client, this.queue, ids);
    });
    this.track(removal).catch(ignore);
  }

  hasRead(eventId: string): boolean {
    return this.#listener?.hasRead(eventId) ?? false;
  }

  explain(error: unknown, call: Call): unknown {
    return this.#client?.status === "end" ? this.#unreachable(call, this.#lastError ?? error) : error;
  }

  onEnd(): void {
    this.#update();
  }

  async #connect(): Promise<void> {
    const client = await clientOf(this.queue);
    await storeWidth(this.queue, this.settings.width);
    if (this.hasEnded) return;
    restoreWidthOnReconnect(this.queue, this.settings.width);
    defineScripts(client);
    this.#client = client;
    this.#silentMs = 0;
    this.#lastError = undefined;
    for (const call of this.#calls.all) this.#send(call);
  }

  #send(call: Call): void {
    if (call.request.awaitsOutcome && !this.#needsListener) {
      this.#needsListener = true;
      // The listener starts from this reply, which is from before the job.
      this.lookUp([]).catch((error: unknown) => {
        this.#end(error);
      });
    }
    writeTogether(this.#client);
    this.#calls.send(call);
  }

  #listen(position: string): Listener {
    return new Listener(this.settings, position, {
      awaits: (jobId) => this.#calls.awaits(jobId),
      hear: (jobId, outcome) => {
        this.#calls.hear(jobId, outcome);
      },
      onConnect: () => {
        this.#holdProcess();
      },
    });
  }

  readonly #onReply = (): void => {
    this.#silentMs = 0;
    this.#lastError = undefined;
    this.#commands--;
    this.#update();
  };

  readonly #onRejection = (error: unknown): void => {
    this.#lastError ??= error;
    this.#commands--;
    this.#update();
  };

  #update(): void {
    const isBusy = this.#calls.all.size + this.#commands > 0;
    // An attempt to connect would keep the process alive.
    if (!isBusy && (this.#isClosing || this.#client?.status !== "ready")) this.#end(undefined);
    if (isBusy === this.#isBusy || this.hasEnded) return;
    this.#isBusy = isBusy;
    this.#idleMs = this.#silentMs = 0;
    this.#holdProcess();
  }

  /** Gives false if a connection is of a kind, or in a state, that holds the process whatever is asked. */
  #holdProcess(): boolean {
    const method = this.#isBusy ? "ref" : "unref";
    this.#ticker[method]();
    const clients = this.#listener ? [this.#client, this.#listener.client] : [this.#client];
    // Those that BullMQ was lent are not ours to change, and none of them has a `stream`.
    for (const client of clients) client?.stream?.[method]();
    return clients.every((client) => client?.stream && client.status === "ready");
  }

  readonly #tick = (): void => {
    if (!this.#isBusy) {
      this.#idleMs += this.#tickMs;
      if (!this.#holdProcess() || this.#idleMs >= IDLE_MS) this.#end(undefined);
    } else if (this.#silentMs >= this.settings.connectTimeout) {
      this.#end(this.#lastError);
    } else {
      this.#silentMs += this.#tickMs;
      if (this.#client && !this.#isSweeping) void this.#sweep();
    }
  };

  /** It is also the heartbeat. */
  async #sweep(): Promise<void> {
    this.#isSweeping = true;
    try {
      await this.#calls.sweep();
      this.#replaceStalledListener();
    } catch {
      // The silence goes on.
    }
    this.#isSweeping = false;
  }

  /** Its connection can die with no sign. The sweeps find what the new one skips. */
  #replaceStalledListener(): void {
    const listener = this.#listener;
    if (!listener || this.hasEnded) return;
    const { position } = listener;
    const isStalled = position === this.#stall.position && !listener.hasRead(this.#lastEventId);
    this.#stall = { position, sweeps: isStalled ? this.#stall.sweeps + 1 : 0 };
    if (this.#stall.sweeps * this.#tickMs < this.settings.connectTimeout) return;
    void listener.close();
    this.#listener = this.#listen(this.#lastEventId);
  }

  #unreachable({ storing, isStored, id }: Call, cause: unknown): DispatchError {
    const { connection, name } = this.settings;
    const reason =
      cause === undefined ? `no answer in ${this.settings.connectTimeout} ms` : messageOf(cause).replace(/\.$/, "");
    const fate = storing
      ? `Job ${id} ${isStored ? "was" : "may have been"} stored, and may still run`
      : "No job was stored";
    return new DispatchError(
      "ERR_DISPATCH_UNREACHABLE",
      `Cannot reach Redis at ${addressOf(connection)} for queue "${name}": ${reason}. ${fate}`,
      cause === undefined ? undefined : { cause },
    );
  }

  /** What has not been sent by now never is. */
  #end(cause: unknown): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    clearInterval(this.#ticker);
    for (const call of this.#calls.all) this.#calls.fail(call, this.#unreachable(call, cause));
    this.#resolveEnded(Promise.all([drop(this.queue), this.#listener?.close()]));
  }
}
