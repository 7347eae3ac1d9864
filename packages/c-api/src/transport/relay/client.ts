/** Starts the relay thread, leaves buffers with it, and takes them back on any thread. */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { allocate, free, SizeClass } from "../../memory/allocator.ts";
import { doubles, isMain, MAIN, self, uniqueId, words } from "../../memory/arena.ts";
import { Limit } from "../../memory/layout.ts";
import { whenUnlocked } from "../../memory/lock.ts";
import { isAddressSpaceShort } from "../../platform/address-space.ts";
import { isDeno } from "../../platform/other-runtimes.ts";
import { DispatchError } from "../../support/errors.ts";
import { defineMail, ports } from "../../thread/mail.ts";
import { awaitMailUntil } from "../port-transfer.ts";
import relaySource from "./entry.ts?bundle";
import { Action, type Answer, type Client, type Request, State, Word } from "./protocol.ts";

/** The cell that stands for a buffer which the relay holds. It belongs to one payload. */
const enum Ticket {
  /** A double. */
  Id = 0,
  IsTaken = 2,
}

interface Connection {
  readonly port: MessagePort;
  readonly shared: Int32Array;
}

let connection: Connection | undefined;
let wasRequested = false;
/** On the main thread. */
let relay: { readonly worker: Worker; readonly shared: Int32Array } | undefined;

const sendConnection = defineMail<Connection>("relay", (given) => (connection = given));
const sendStart = defineMail<undefined>("relay wanted", requestRelay);

/** On the main thread it starts the relay, unless the system refuses. Any other thread can only ask. */
export function requestRelay(): void {
  if (wasRequested) return;
  wasRequested = true;
  if (!isMain) sendStart(MAIN, undefined);
  // Deno cannot read a `parentPort` on demand.
  else if (!isAddressSpaceShort() && !isDeno) start();
}

function start(): void {
  const shared = new Int32Array(new SharedArrayBuffer(4 * (Word.Answers + Limit.Threads)));
  const script = `(${relaySource()}\n)(require).serve(require("node:worker_threads").workerData)`;
  let worker: Worker;
  try {
    // With no flags and no environment, it preloads none of the user's modules.
    worker = new Worker(script, { eval: true, name: "gcdjs relay", execArgv: [], env: {}, workerData: shared });
  } catch {
    return;
  }
  const end = (): void => {
    Atomics.store(shared, Word.State, State.Ended);
    for (let thread = 0; thread < Limit.Threads; thread++) {
      Atomics.add(shared, Word.Answers + thread, 1);
      Atomics.notify(shared, Word.Answers + thread);
    }
  };
  worker.on("error", end).on("exit", end).unref();
  // Anyone can get hold of it, from the "worker" event of the process.
  worker.terminate = (): Promise<number> => {
    end();
    return Worker.prototype.terminate.call(worker);
  };
  relay = { worker, shared };
  for (const thread of [MAIN, ...ports.keys()]) connectToRelay(thread);
  Atomics.store(shared, Word.State, State.Booting);
  Atomics.notify(shared, Word.State);
}

/** Called on the main thread. */
export function connectToRelay(thread: number): void {
  if (!relay) return;
  const { port1, port2 } = new MessageChannel();
  relay.worker.postMessage([thread, port1] satisfies Client, [port1]);
  sendConnection(thread, { port: port2, shared: relay.shared }, [port2]);
}

export function relayState(): State {
  return connection ? Atomics.load(connection.shared, Word.State) : State.Connecting;
}

/** Moves the buffer to a relay that is booting or serving, and gives its ticket. */
export function putInRelay(buffer: ArrayBuffer): number {
  const ticket = allocate(SizeClass.Smallest);
  const id = (doubles[(ticket + Ticket.Id) >> 1] = uniqueId());
  words[ticket + Ticket.IsTaken] = 0;
  connection?.port.postMessage([Action.Put, id, buffer] satisfies Request, [buffer]);
  return ticket;
}

function request(action: Action, id: number): Connection {
  // Its port was posted before any ticket was made, or as this thread was started.
  if (!connection) awaitMailUntil(() => connection !== undefined);
  const { port, shared } = connection as Connection;
  port.postMessage([action, id] satisfies Request);
  Atomics.add(shared, Word.Requests, 1);
  Atomics.notify(shared, Word.Requests);
  return connection as Connection;
}

/** Can be done once for each ticket. */
export function takeFromRelay(ticket: number): ArrayBuffer {
  const id = doubles[(ticket + Ticket.Id) >> 1];
  const { port, shared } = request(Action.Take, id);
  words[ticket + Ticket.IsTaken] = 1;
  for (;;) {
    const answers = Atomics.load(shared, Word.Answers + self);
    const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
    // A block that its timeout stopped in this loop has left its answer behind.
    if (answer && answer[0] !== id) continue;
    if (answer?.[1]) return answer[1];
    if (answer || relayState() === State.Ended) {
      throw new DispatchError(
        "ERR_DISPATCH_THREAD_DIED",
        "A buffer was lost on its way, as the relay thread has ended",
      );
    }
    Atomics.wait(shared, Word.Answers + self, answers);
  }
}

/** Frees the ticket, and its buffer if nobody has taken that. */
export function releaseTicket(ticket: number): void {
  const id = doubles[(ticket + Ticket.Id) >> 1];
  if (words[ticket + Ticket.IsTaken] === 0) whenUnlocked(() => request(Action.Drop, id));
  free(ticket, SizeClass.Smallest);
}
