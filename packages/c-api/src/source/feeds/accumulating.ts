/** The feeds whose events pile up in the source's pending data, even while it is suspended or busy. */
import type { MessagePort } from "node:worker_threads";
import { getAttribute } from "../../handles/attributes.ts";
import { pathOfDescriptor } from "../../kernel/descriptor/portable/facts.ts";
import { monitorMemoryPressure } from "../../kernel/monitor/memory-pressure.ts";
import { monitorPortClose } from "../../kernel/monitor/message-port.ts";
import type { Monitor } from "../../kernel/monitor/monitor.ts";
import { monitorProcessExit } from "../../kernel/monitor/process-exit.ts";
import { monitorSignal } from "../../kernel/monitor/signal.ts";
import { OpenFileMonitor } from "../../kernel/monitor/vnode/open-file.ts";
import { PathMonitor } from "../../kernel/monitor/vnode/path.ts";
import { words } from "../../memory/arena.ts";
import { DISPATCH_MACH_SEND_DEAD, DISPATCH_PROC_EXIT } from "../constants.ts";
import { addNarrow, hasData, orNarrow } from "../data.ts";
import { Type, typeOf, Word } from "../record.ts";
import { PATH, type Source } from "../source.ts";
import type { Feed, FeedListener } from "./feed.ts";

export class AccumulatingFeed implements Feed {
  canFire = true;
  readonly #monitor: Monitor | undefined;

  constructor(
    private readonly source: Source,
    private readonly listener: FeedListener,
  ) {
    this.#monitor = this.#open();
  }

  poll(): boolean {
    return hasData(this.source.address);
  }

  close(): void {
    this.#monitor?.close();
  }

  #open(): Monitor | undefined {
    const { source, listener } = this;
    const handle = words[source.address + Word.Handle];
    const raise = (flags: number): void => {
      if (orNarrow(source.address, flags)) listener.review();
    };
    const raiseLast = (flags: number) => (): void => {
      this.canFire = false;
      orNarrow(source.address, flags);
      listener.review();
    };
    switch (typeOf(source.address)) {
      case Type.Signal:
        return monitorSignal(handle, () => {
          if (addNarrow(source.address, 1)) listener.review();
        });
      case Type.Proc:
        return monitorProcessExit(handle, raiseLast(DISPATCH_PROC_EXIT));
      case Type.MachSend:
        return monitorPortClose(source.subject as MessagePort, raiseLast(DISPATCH_MACH_SEND_DEAD));
      case Type.MemoryPressure:
        return monitorMemoryPressure(raise);
      case Type.Vnode: {
        const path = getAttribute(source, PATH) as string | undefined;
        return path === undefined ? new OpenFileMonitor(pathOfDescriptor(handle), raise) : new PathMonitor(path, raise);
      }
      default:
        return undefined;
    }
  }
}
