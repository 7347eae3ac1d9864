import { standardOutput } from "../../kernel/descriptor/node-stream.ts";
import { descriptorOf } from "../../kernel/descriptor/resolve.ts";
import { words } from "../../memory/arena.ts";
import { Type, typeOf, Word } from "../record.ts";
import type { Source } from "../source.ts";
import { AccumulatingFeed } from "./accumulating.ts";
import { DescriptorFeed } from "./descriptor.ts";
import type { Feed, FeedListener } from "./feed.ts";
import { PortFeed } from "./port.ts";
import { ReadableFeed, WritableFeed } from "./stream.ts";
import { TimerFeed } from "./timer.ts";
import { ValueFeed } from "./values.ts";

/** Undefined if the owner of the source's descriptor has closed it. Throws if the system refuses. */
export function openFeed(source: Source, listener: FeedListener): Feed | undefined {
  const { address, subject } = source;
  const type = typeOf(address);
  if (subject instanceof ValueFeed) return subject;
  if (type === Type.Timer) return new TimerFeed(address, listener);
  if (type === Type.MachRecv) return new PortFeed(source, listener);
  const stream =
    source.stream ?? (type === Type.Write && !subject ? standardOutput(words[address + Word.Handle]) : undefined);
  if (stream && type === Type.Read) return stream.destroyed ? undefined : new ReadableFeed(address, stream, listener);
  if (stream)
    return stream.destroyed || stream.writableFinished ? undefined : new WritableFeed(address, stream, listener);
  if (subject && type !== Type.MachSend && descriptorOf(subject) !== words[address + Word.Handle]) return undefined;
  return new (type === Type.Read || type === Type.Write ? DescriptorFeed : AccumulatingFeed)(source, listener);
}
