/** The relay thread. It runs no code of the user's, so it is always free to hand a buffer over. */
import { MessageChannel, type MessagePort, parentPort, receiveMessageOnPort } from "node:worker_threads";
import { Action, type Answer, type Client, type Request, State, Word } from "./protocol.ts";

const clients = new Map<number, MessagePort>();
const held = new Map<number, ArrayBuffer | undefined>();
const pending: [action: Action, id: number, ...Client][] = [];

function* messagesOn<Message>(port: MessagePort): Generator<Message> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message as Message;
}

function readClient(thread: number, port: MessagePort): void {
  for (const [action, id, buffer] of messagesOn<Request>(port)) {
    if (action === Action.Put) held.set(id, buffer);
    else pending.push([action, id, thread, port]);
  }
}

function readPorts(): void {
  for (const [thread, port] of messagesOn<Client>(parentPort as MessagePort)) {
    const earlier = clients.get(thread);
    if (earlier) readClient(thread, earlier);
    clients.set(thread, port);
  }
  for (const [thread, port] of clients) readClient(thread, port);
}

export function serve(words: Int32Array): void {
  // Posting a buffer to a closed port frees it at once. This thread's collector might never run.
  const closed = new MessageChannel().port1;
  closed.close();
  Atomics.wait(words, Word.State, State.Connecting);
  Atomics.compareExchange(words, Word.State, State.Booting, State.Serving);
  for (;;) {
    const requests = Atomics.load(words, Word.Requests);
    readPorts();
    for (const [action, id, thread, port] of pending) {
      // The buffer was posted before the request, but perhaps to a port that had just been read.
      if (!held.has(id)) readPorts();
      const buffer = held.get(id);
      held.delete(id);
      (action === Action.Take ? port : closed).postMessage([id, buffer] satisfies Answer, buffer && [buffer]);
      if (action !== Action.Take) continue;
      Atomics.add(words, Word.Answers + thread, 1);
      Atomics.notify(words, Word.Answers + thread);
    }
    pending.length = 0;
    Atomics.wait(words, Word.Requests, requests);
  }
}
