import { DispatchError } from "@gcdjs/c-api";
import { clearInterval, clearTimeout, setInterval, setTimeout } from "../support/timers.ts";
import type { Producer, QueueSettings, Request, Withdraw } from "../transport/contract.ts";
import { type LocalJob, LocalQueue } from "./queue.ts";

/** Sends jobs to a `serve` on this thread. */
export class LocalProducer implements Producer {
  readonly address = "this process";
  /** The calls that await an outcome, each with a test of whether it has had no server for two checks. */
  readonly #calls = new Map<Request, { readonly isOverdue: () => boolean; readonly withdraw: Withdraw }>();
  /** Runs while there are calls. It keeps the process alive, so that a call to nobody ends in an error. */
  #watch: NodeJS.Timeout | undefined;

  constructor(private readonly settings: QueueSettings) {
    if (settings.width !== undefined) LocalQueue.of(settings).setWidth(settings.width);
  }

  submit(request: Request): Withdraw {
    const { attempts = 1, delay = 0 } = request.options;
    let isAwaited = true;
    const stopWaiting = (): boolean => {
      const was = isAwaited;
      isAwaited = false;
      if (this.#calls.delete(request) && this.#calls.size === 0) clearInterval(this.#watch);
      return was;
    };
    const job: LocalJob = {
      job: request,
      attemptsLeft: attempts,
      finish(outcome) {
        if (stopWaiting()) request.succeed(outcome);
      },
    };
    const add = (): void => {
      LocalQueue.of(this.settings).add(job);
    };
    const timer = delay > 0 ? setTimeout(add, Math.min(delay, 2 ** 31 - 1)) : undefined;
    if (!timer) add();

    const withdraw: Withdraw = (removesJob) => {
      stopWaiting();
      if (!removesJob) return;
      clearTimeout(timer);
      job.attemptsLeft = 0;
      LocalQueue.of(this.settings).remove(job);
    };
    if (!request.awaitsOutcome) {
      void Promise.resolve().then(() => {
        if (stopWaiting()) request.succeed();
      });
      return withdraw;
    }
    if (this.#calls.size === 0) this.#watch = setInterval(this.#failUnserved, this.settings.connectTimeout / 2);
    let checks = 0;
    const isOverdue = (): boolean => (checks = LocalQueue.isStranded(this.settings, job) ? checks + 1 : 0) > 1;
    this.#calls.set(request, { isOverdue, withdraw });
    return withdraw;
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  readonly #failUnserved = (): void => {
    for (const [request, { isOverdue, withdraw }] of this.#calls) {
      if (!isOverdue()) continue;
      withdraw(true);
      request.fail(
        new DispatchError(
          "ERR_DISPATCH_UNREACHABLE",
          `Nothing on this thread serves queue "${this.settings.name}". ` +
            "Call serve here, or give remoteQueue a connection to reach other processes",
        ),
      );
    }
  };
}
