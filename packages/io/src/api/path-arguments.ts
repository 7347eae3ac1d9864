import { invalidArgument } from "@gcdjs/c-api/spi";
import type { PathRequest } from "../descriptor/path.ts";

const MODE_BITS = 0o7777;

function expectPath(caller: string, value: unknown): string | Buffer {
  const isFileUrl = value instanceof URL && value.protocol === "file:";
  const path = isFileUrl ? process.getBuiltinModule("node:url").fileURLToPath(value) : value;
  if (typeof path === "string" || Buffer.isBuffer(path)) {
    // It is opened later, when the working directory may be another.
    const isAbsolute = process.getBuiltinModule("node:path").isAbsolute(path.toString());
    if (isAbsolute && !path.includes("\0")) return typeof path === "string" ? path : Buffer.from(path);
  }
  throw invalidArgument(caller, "path", "an absolute path (path.resolve gives one) or a file: URL", value);
}

/** `O_*` constants, or one of the strings that `fs.open` takes for them. */
function expectFlags(caller: string, value: unknown): number {
  if (typeof value === "number" && value === (value & 0x7fffffff)) return value;
  const parts = typeof value === "string" ? /^(r|rs|w|wx|a|ax|as)(\+?)$/.exec(value) : null;
  if (!parts) throw invalidArgument(caller, "oflag", 'O_* flags from fs.constants, or a string like "r" or "w"', value);
  const [, [letter, ...modifiers], plus] = parts;
  const c = process.getBuiltinModule("node:fs").constants;
  const access = plus ? c.O_RDWR : letter === "r" ? c.O_RDONLY : c.O_WRONLY;
  const creation = letter === "r" ? 0 : c.O_CREAT | (letter === "w" ? c.O_TRUNC : c.O_APPEND);
  return access | creation | (modifiers.includes("x") ? c.O_EXCL : 0) | (modifiers.includes("s") ? c.O_SYNC : 0);
}

export function expectPathRequest(caller: string, path: unknown, oflag: unknown, mode: unknown): PathRequest {
  const request = { path: expectPath(caller, path), flags: expectFlags(caller, oflag) };
  if (typeof mode === "number" && mode === (mode & MODE_BITS)) return { ...request, mode };
  throw invalidArgument(caller, "mode", "permission bits, such as 0o666", mode);
}
