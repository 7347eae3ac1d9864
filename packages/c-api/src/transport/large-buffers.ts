/** Chooses the way for a large buffer, so that its receiver need not wait for the main thread. See README.md. */
import { Uncopied } from "../codec/bytes.ts";
import { storeChunks } from "./chunks.ts";
import { Link } from "./payload.ts";
import { putInRelay, relayState, requestRelay } from "./relay/client.ts";
import { State } from "./relay/protocol.ts";

/** Of the arena. Its pages are never given back, so chunks get more only where the main thread is the other way. */
const USUAL_SHARE = 1 / 16;
const LARGEST_SHARE = 1 / 4;

/** Copying this much in and out costs about as much as starting the relay. */
const WORTH_A_RELAY = 32 * 2 ** 20;
let bytesCopiedToMove = 0;

/** Undefined if the buffer has to go through the main thread. An ArrayBuffer is the caller's to give away. */
export function linkToBuffer(buffer: ArrayBuffer | Uncopied): [Link, number] | undefined {
  const isOwned = !(buffer instanceof Uncopied);
  const relayed = (): [Link, number] => [Link.Relayed, putInRelay(isOwned ? buffer : buffer.copy())];
  if (isOwned && relayState() === State.Serving) return relayed();
  const bytes = isOwned ? new Uint8Array(buffer) : buffer.bytes;
  const maxSize = isOwned && buffer.resizable ? buffer.maxByteLength : -1;
  if (isOwned && (bytesCopiedToMove += bytes.length) > WORTH_A_RELAY) requestRelay();
  let chunks = storeChunks(bytes, maxSize, USUAL_SHARE);
  if (chunks === 0) {
    requestRelay();
    const state = relayState();
    if (state === State.Booting || state === State.Serving) return relayed();
    chunks = storeChunks(bytes, maxSize, LARGEST_SHARE);
  }
  return chunks === 0 ? undefined : [Link.Chunks, chunks];
}
