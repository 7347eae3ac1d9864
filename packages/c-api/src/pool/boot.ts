/** How a pool thread gets the runtime, with no file to load. */
import type { Script } from "node:vm";
import type { MessagePort } from "node:worker_threads";
import { RUNTIME_FILE, RUNTIME_NAME } from "../support/runtime-key.ts";

export interface RuntimeCode {
  readonly source: string;
  readonly script: Script | undefined;
}

/**
 * Short, as Node parses it more than once, and valid both as CommonJS and as a module, whichever `--input-type` says.
 * A preloaded module may have started the runtime already.
 */
export const BOOT_SCRIPT = `{
  const { receiveMessageOnPort, workerData } = process.getBuiltinModule("node:worker_threads");
  const { Script } = process.getBuiltinModule("node:vm");
  const { source, livenessPort } = workerData["${RUNTIME_NAME}"];
  const options = { filename: "${RUNTIME_FILE}", cachedData: receiveMessageOnPort(livenessPort)?.message };
  const start = () => new Script(source, options).runInThisContext()(process.getBuiltinModule);
  (globalThis[Symbol.for("${RUNTIME_NAME}")] ??= start()).serve();
}`;

let compiled: Buffer | undefined;

/** Called while the thread starts Node. Reading compiled code is many times quicker than parsing the source again. */
export function sendCompiledCode({ script }: RuntimeCode, livenessPort: MessagePort): void {
  if (script) livenessPort.postMessage((compiled ??= script.createCachedData()));
}
