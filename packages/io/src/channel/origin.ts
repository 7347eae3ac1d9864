/** The three ways to come by a descriptor. What the system refuses becomes an errno; what gcdjs refuses is thrown. */
import { DispatchError } from "@gcdjs/c-api";
import {
  asNodeStream,
  type DescriptorLike,
  endOfConnection,
  hasDescriptorSupport,
  invalidArgument,
  resolveDescriptor,
  threadIndex,
} from "@gcdjs/c-api/spi";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { Descriptor } from "../descriptor/descriptor.ts";
import { checkKind, positionOf } from "../descriptor/kinds.ts";
import { asSocket } from "../descriptor/owner.ts";
import { PathOpener, type PathRequest } from "../descriptor/path.ts";
import { AT_FILE_POSITION } from "../operation/operation.ts";
import { errno, errnoOf } from "../support/errno.ts";
import type { Channel, Origin } from "./channel.ts";

function retained(descriptor: Descriptor, base: number): Origin {
  descriptor.retain();
  return { descriptor, base };
}

function withoutPosition(descriptor: Descriptor, isRandom: boolean): Origin {
  return isRandom ? errno("ESPIPE") : retained(descriptor, AT_FILE_POSITION);
}

/** Without the Linux engine these go through Node's own streams, which works on Windows too. */
function standardStream(given: DescriptorLike): Duplex | undefined {
  const name = typeof given === "number" ? (["stdin", "stdout", "stderr"] as const)[given] : undefined;
  if (name === undefined || threadIndex !== 0 || hasDescriptorSupport()) return undefined;
  return asNodeStream(process[name]);
}

function inspect(caller: string, fd: number, isRandom: boolean, shared: Descriptor | DescriptorLike): Origin {
  try {
    const stats = process.getBuiltinModule("node:fs").fstatSync(fd, { bigint: true });
    const error = checkKind(stats, isRandom);
    if (error !== 0) return error;
    const base = isRandom ? positionOf(caller, fd) : AT_FILE_POSITION;
    if (shared instanceof Descriptor) return retained(shared, base);
    return retained(Descriptor.of(caller, fd, stats, typeof shared === "number" ? undefined : shared), base);
  } catch (failure) {
    if (failure instanceof DispatchError) throw failure;
    return errnoOf(failure);
  }
}

export function fromDescriptor(caller: string, given: DescriptorLike, isRandom: boolean, mayRead: boolean): Origin {
  // What a failed `open` returns in C.
  if (Number.isInteger(given) && (given as number) < 0) return errno("EBADF");
  const stream = asNodeStream(given) ?? standardStream(given);
  const encoding = mayRead && (stream ?? asSocket(given))?.readableEncoding;
  if (encoding) throw invalidArgument(caller, "fd", "a stream that gives bytes, without setEncoding", encoding);
  if (stream) return isRandom ? errno("ESPIPE") : retained(Descriptor.ofStream(stream, mayRead), AT_FILE_POSITION);
  const ending = endOfConnection(given);
  if (ending !== undefined) return withoutPosition(Descriptor.ofEnded(given as Socket, ending), isRandom);
  const origin = inspect(caller, resolveDescriptor(caller, "fd", given), isRandom, given);
  const owner = typeof origin === "number" ? undefined : origin.descriptor.owner;
  // A socket that the program reads itself is left to it until the first read.
  if (mayRead && owner?.isBeingRead === false) owner.takeOverReading();
  return origin;
}

const WINDOWS_PIPE = /^[\\/]{2}[.?][\\/]pipe[\\/]/i;

/** Even a look at its status would use up one of the server's connections. */
function fromNamedPipe(path: string): Origin {
  const socket = process.getBuiltinModule("node:net").connect(path);
  const descriptor = Descriptor.ofStream(socket, true, true);
  descriptor.whenFree(() => {
    socket.on("error", () => undefined).destroySoon();
  });
  return retained(descriptor, AT_FILE_POSITION);
}

export function fromPath(caller: string, request: PathRequest, isRandom: boolean): Origin {
  if (process.platform === "win32" && WINDOWS_PIPE.test(String(request.path))) {
    return isRandom ? errno("ESPIPE") : fromNamedPipe(String(request.path));
  }
  const opener = new PathOpener(request);
  return opener.check(caller, isRandom) || retained(new Descriptor(opener), isRandom ? 0 : AT_FILE_POSITION);
}

export function fromChannel(caller: string, { access }: Channel, isRandom: boolean): Origin {
  if (typeof access === "number") return access;
  if (access.opener) return fromPath(caller, access.opener.request, isRandom);
  if (access.hasEnded || access.stream) return withoutPosition(access, isRandom);
  if (access.owner?.isGone) return errno("EBADF");
  return access.error || inspect(caller, access.fd, isRandom, access);
}
