/**
 * What one file asks the pool file to hold. It is written into the file's own code, where the end of the build finds it
 * again, so that it survives whatever cache the bundler keeps.
 */
import type { Access } from "../../../c-api/src/closure/bundle-format.ts";

export interface Request {
  readonly location: string;
  readonly access: Access;
  readonly specifier: string;
  /** The exports to keep. Undefined for all. */
  readonly names?: readonly string[];
  /** The file names it by a URL, so the bundler has not followed it. */
  readonly isUrl?: boolean;
}

const PREFIX = "gcdjs-requests:";

export function encodeRequests(requests: readonly Request[]): string {
  return PREFIX + Buffer.from(JSON.stringify(requests)).toString("base64url");
}

export function requestsIn(code: string): Request[] {
  const encoded = code.includes(PREFIX) ? new RegExp(`${PREFIX}([\\w-]+)`).exec(code)?.[1] : undefined;
  return encoded === undefined ? [] : (JSON.parse(Buffer.from(encoded, "base64url").toString()) as Request[]);
}
