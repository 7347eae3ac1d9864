/** The system calls that Node lacks, reached through koffi, which is loaded on first use. */
import { requireOptional } from "../platform/optional-package.ts";
import { isNode, runtimeName } from "../platform/other-runtimes.ts";
import { DispatchError } from "../support/errors.ts";

interface Koffi {
  load(path: null): { func(prototype: string): unknown };
  errno(): number;
  address(bytes: Uint8Array): bigint;
}

/** `preadv2` or `pwritev2`, with `struct iovec`s. */
export type VectorCall = (fd: number, vectors: BigUint64Array, count: number, offset: number, flags: number) => number;

/** Each call returns what its C original does; `errno` tells why the last one failed. */
export interface Libc {
  errno(): number;
  close(fd: number): number;
  dup3(from: number, to: number, flags: number): number;
  fcntl(fd: number, command: number, argument: number): number;
  ioctl(fd: number, request: number, result: Int32Array): number;
  poll(descriptors: Int32Array, count: number, timeout: number): number;
  lseek(fd: number, offset: number, whence: number): number | bigint;
  socket(domain: number, type: number, protocol: number): number;
  getsockopt(fd: number, level: number, name: number, result: Int32Array, size: Int32Array): number;
  accept4(fd: number, address: null, size: null, flags: number): number;
  sigaction(signal: number, action: Uint8Array | null, previous: Uint8Array | null): number;
  syscall(number: number, first: number, second: number): number;
  epoll_create1(flags: number): number;
  epoll_ctl(epoll: number, operation: number, fd: number, event: Int32Array): number;
  epoll_wait(epoll: number, events: Int32Array, capacity: number, timeout: number): number;
  inotify_init1(flags: number): number;
  inotify_add_watch(inotify: number, path: string, mask: number): number;
  inotify_rm_watch(inotify: number, watch: number): number;
  /** Bound on 64-bit systems whose libc has them. */
  readonly preadv2: VectorCall | undefined;
  readonly pwritev2: VectorCall | undefined;
  /** Where the bytes are. They stay there for as long as they are referred to. */
  addressOf(bytes: Uint8Array): bigint;
}

export const O_NONBLOCK = 0o4000;
export const O_CLOEXEC = 0o2000000;

/** The architectures that share the generic numbering of flags and requests, which this folder assumes. */
const ARCHITECTURES = ["x64", "arm64", "riscv64", "loong64", "ia32", "arm"];

export const isArchitecture32Bit = process.arch === "ia32" || process.arch === "arm";

let loaded: Libc | { reason: string; cause?: unknown } | undefined;

/** `fcntl`, `ioctl` and `syscall` are variadic, but these architectures pass them integers as to any other function. */
function bind(koffi: Koffi): Libc {
  const library = koffi.load(null);
  const func = (prototype: string): never => library.func(prototype) as never;
  const lseek = isArchitecture32Bit ? "lseek64" : "lseek";
  const vectorCall = (name: string): VectorCall | undefined => {
    try {
      return isArchitecture32Bit ? undefined : func(`long ${name}(int, void *, int, long, int)`);
    } catch {
      return undefined;
    }
  };
  return {
    errno: () => koffi.errno(),
    close: func("int close(int)"),
    dup3: func("int dup3(int, int, int)"),
    fcntl: func("int fcntl(int, int, long)"),
    ioctl: func("int ioctl(int, unsigned long, void *)"),
    poll: func("int poll(void *, unsigned long, int)"),
    lseek: func(`int64_t ${lseek}(int, int64_t, int)`),
    socket: func("int socket(int, int, int)"),
    getsockopt: func("int getsockopt(int, int, int, void *, void *)"),
    accept4: func("int accept4(int, void *, void *, int)"),
    sigaction: func("int sigaction(int, void *, void *)"),
    syscall: func("long syscall(long, long, long)"),
    epoll_create1: func("int epoll_create1(int)"),
    epoll_ctl: func("int epoll_ctl(int, int, int, void *)"),
    epoll_wait: func("int epoll_wait(int, void *, int, int)"),
    inotify_init1: func("int inotify_init1(int)"),
    inotify_add_watch: func("int inotify_add_watch(int, const char *, uint32_t)"),
    inotify_rm_watch: func("int inotify_rm_watch(int, int)"),
    preadv2: vectorCall("preadv2"),
    pwritev2: vectorCall("pwritev2"),
    addressOf: (bytes) => koffi.address(bytes),
  };
}

function load(): NonNullable<typeof loaded> {
  // Only Node can put a descriptor on its event loop without reading from it.
  if (!isNode) return { reason: `Node, but this is ${runtimeName}` };
  if (process.platform !== "linux" || !ARCHITECTURES.includes(process.arch)) {
    return { reason: `Linux on ${ARCHITECTURES.join(", ")}, but this is ${process.platform} on ${process.arch}` };
  }
  if (process.env.DISPATCH_ENGINE === "portable")
    return { reason: "the Linux engine, which DISPATCH_ENGINE has turned off" };
  try {
    return bind(requireOptional("koffi") as Koffi);
  } catch (cause) {
    const failure = String(cause instanceof Error ? cause.message : cause).split("\n")[0];
    // Next.js sets this in the server of its standalone output, which has only the files that it has seen a use for.
    const remedy = process.env.__NEXT_PRIVATE_STANDALONE_CONFIG
      ? 'In next.config, add outputFileTracingIncludes: { "/**": ["node_modules/{koffi,@koromix}/**"] }'
      : "Run `npm install koffi`, and allow native addons";
    return { reason: `the optional dependency koffi, which did not load (${failure}). ${remedy}`, cause };
  }
}

/** Whether descriptors can be watched and queried here, which takes Linux and the optional dependency koffi. */
export function hasDescriptorSupport(): boolean {
  loaded ??= load();
  return !("reason" in loaded);
}

/** What is missing for {@link hasDescriptorSupport}, to end a sentence with. */
export function missingSupport(): string {
  loaded ??= load();
  return "reason" in loaded ? loaded.reason : "";
}

/** Throws `ERR_DISPATCH_UNSUPPORTED`, saying what `caller` is missing, unless {@link hasDescriptorSupport}. */
export function requireDescriptorSupport(caller: string): void {
  libc(caller);
}

export function libc(caller = "Descriptor access"): Libc {
  loaded ??= load();
  if (!("reason" in loaded)) return loaded;
  throw new DispatchError("ERR_DISPATCH_UNSUPPORTED", `${caller} needs ${loaded.reason}`, { cause: loaded.cause });
}

/** An error shaped like Node's own, with `code`, `syscall` and a negative `errno`. */
export function systemError(syscall: string, errno = libc().errno()): NodeJS.ErrnoException {
  const [code, text] = process.getBuiltinModule("node:util").getSystemErrorMap().get(-errno) ?? ["UNKNOWN", errno];
  return Object.assign(new Error(`${code}: ${text}, ${syscall}`), { code, errno: -errno, syscall });
}

/** Passes on the result of a system call, or throws its failure. */
export function checked(syscall: string, result: number): number {
  if (result < 0) throw systemError(syscall);
  return result;
}

/**
 * Moves a descriptor to a number that `fs` opened, to be closed with `fs.closeSync`. Node closes those when a Worker of
 * the user's ends.
 */
export function adopt(fd: number): number {
  try {
    const tracked = process.getBuiltinModule("node:fs").openSync("/dev/null", "r");
    checked("dup3", libc().dup3(fd, tracked, O_CLOEXEC));
    return tracked;
  } finally {
    libc().close(fd);
  }
}
