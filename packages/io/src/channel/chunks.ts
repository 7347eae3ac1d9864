import { flatten } from "../data/bytes.ts";
import { Data } from "../data/data.ts";
import { ReadMode } from "../operation/read.ts";
import { failure, readOutcome } from "./awaited.ts";
import type { ChannelHandle } from "./handle.ts";

/** One read for each chunk that is asked for, so nothing is read ahead and a consumer that leaves early loses nothing. */
export async function* chunksOf(
  caller: string,
  handle: ChannelHandle,
  offset: number,
  length: number,
  signal?: AbortSignal,
): AsyncGenerator<Buffer, void> {
  for (let taken = 0; taken < length;) {
    const [data, error] = await readOutcome(caller, handle, offset + taken, length - taken, ReadMode.Chunk, signal);
    const region = flatten(Data.ropeOf(caller, "data", data));
    taken += region.size;
    if (region.size > 0) yield region.view();
    if (error !== 0) throw failure(error, "read", Data.empty, signal);
    if (region.size === 0) return;
  }
}
