import type { Socket } from "node:net";
import { immediateCalls, type ImmediateCalls } from "./immediate.ts";

/** The part of a socket's native handle that `net` itself drives. */
interface StreamHandle {
  readonly fd: number;
  reading: boolean;
  readStart(): number;
  readStop(): number;
}

const CHUNK = 65536;

const takeovers = new WeakMap<Socket, { users: number; returnToOwner: () => void }>();

function handleOf(socket: Socket): StreamHandle | null {
  return (socket as unknown as { _handle: StreamHandle | null })._handle;
}

let chunk: Buffer | undefined;

/** Moves what the kernel holds into the socket's own buffer. */
function pull(socket: Socket, calls: () => ImmediateCalls): void {
  chunk ??= Buffer.allocUnsafeSlow(CHUNK);
  let length: number | undefined;
  try {
    length = calls().read(chunk, null);
  } catch (error) {
    socket.destroy(error as Error);
  }
  if (length !== undefined) socket.push(length === 0 ? null : Buffer.from(chunk.subarray(0, length)));
}

function takeOver(socket: Socket, handle: StreamHandle): () => void {
  if (handle.reading) handle.readStop();
  // `net` goes on asking the handle to start and stop. Its last wish, kept in `reading`, is granted afterwards.
  handle.readStart = handle.readStop = () => 0;
  const read = socket.read.bind(socket);
  let made: ImmediateCalls | undefined;
  const calls = (): ImmediateCalls => (made ??= immediateCalls(handle.fd));
  socket.read = (size?: number): unknown => {
    const short = size === undefined ? socket.readableLength === 0 : socket.readableLength < size;
    if (short && socket.readable && handleOf(socket) === handle) pull(socket, calls);
    return read(size);
  };
  return () => {
    Reflect.deleteProperty(socket, "read");
    Reflect.deleteProperty(handle, "readStart");
    Reflect.deleteProperty(handle, "readStop");
    if (handle.reading && socket.readable && handleOf(socket) === handle) handle.readStart();
  };
}

/**
 * Stops Node from reading ahead on an open socket until the returned function is called, so that incoming bytes stay in
 * the kernel, where a watcher sees them. Meanwhile `socket.read()` fetches them on demand, after the
 * `socket.readableLength` bytes that Node had taken before. Takeovers are counted, and ending one twice is harmless.
 */
export function takeOverReading(socket: Socket): () => void {
  const handle = handleOf(socket);
  if (handle === null) return () => undefined;
  const takeover = takeovers.get(socket) ?? { users: 0, returnToOwner: takeOver(socket, handle) };
  takeovers.set(socket, takeover);
  takeover.users++;
  let ended = false;
  return () => {
    if (ended) return;
    ended = true;
    if (--takeover.users > 0) return;
    takeovers.delete(socket);
    takeover.returnToOwner();
  };
}
