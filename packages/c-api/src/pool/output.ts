/**
 * What pool threads print is written by the main thread, in one order for all of them. Node's own relay sends a chunk
 * only once the main thread has acknowledged the last, and loses the rest at exit.
 */
import { isMain, MAIN, words } from "../memory/arena.ts";
import { Global } from "../memory/layout.ts";
import { warn, type Warning, warnings } from "../support/warnings.ts";
import { defineMail, mailHooks } from "../thread/mail.ts";

type StreamName = "stdout" | "stderr";
type Output = [turn: number, stream: StreamName, chunk: string | Uint8Array];

/**
 * A thread that is so many chunks ahead of the main thread pauses. Not for long, as the main thread may be waiting for
 * it.
 */
const MOST_AHEAD = 1024;
const PAUSE_MS = 20;

const arrived: Output[] = [];
const prepared = new Set<StreamName>();
const sent = { count: 0 };

const sendOutput = defineMail<Output>("output", (output) => arrived.push(output));

/** `last` was read before the ports were, so whatever was printed before one of the chunks up to it has arrived. */
mailHooks.afterReading = (last): void => {
  if (arrived.length === 0) return;
  arrived.sort(([a], [b]) => (a - b) | 0);
  const later = arrived.findIndex(([turn]) => ((turn - last) | 0) > 0);
  for (const [, name, chunk] of arrived.splice(0, later < 0 ? arrived.length : later)) streamNamed(name).write(chunk);
  Atomics.store(words, Global.Written, last);
  Atomics.notify(words, Global.Written);
};

/** What does not fit a pipe would otherwise wait in memory, and be lost at `process.exit`. */
function streamNamed(name: StreamName): NodeJS.WriteStream {
  if (!prepared.has(name)) {
    prepared.add(name);
    (process[name] as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  }
  return process[name];
}

function print(name: StreamName, chunk: string | Uint8Array): void {
  const turn = (Atomics.add(words, Global.Printed, 1) + 1) | 0;
  sendOutput(MAIN, [turn, name, chunk]);
  if (++sent.count % MOST_AHEAD !== 0) return;
  const written = Atomics.load(words, Global.Written);
  if (((turn - written) | 0) > MOST_AHEAD) Atomics.wait(words, Global.Written, written, PAUSE_MS);
}

/** Called on a pool thread. */
export function relayOutput(name: StreamName): void {
  const original = Object.getOwnPropertyDescriptor(process, name);
  let relayed: NodeJS.WriteStream | undefined;
  const relay = (): NodeJS.WriteStream => {
    const stream = (original?.get?.call(process) ?? original?.value) as NodeJS.WriteStream;
    stream._writev = (chunks: { chunk: string | Buffer; encoding: BufferEncoding }[], done): void => {
      for (const { chunk, encoding } of chunks) {
        const isText = typeof chunk === "string" && encoding === "utf8";
        print(name, isText ? chunk : new Uint8Array(Buffer.from(chunk as string, encoding)));
      }
      done();
    };
    return stream;
  };
  Object.defineProperty(process, name, { configurable: true, enumerable: true, get: () => (relayed ??= relay()) });
}

const sendWarning = defineMail<Warning>("warning", (warning) => {
  warn(...warning);
});

if (!isMain) {
  warnings.emit = (warning): void => {
    sendWarning(MAIN, warning);
  };
}
