/** An argument or a result as the JSON text that is stored. */
import { DispatchError } from "@gcdjs/c-api";
import { describe, messageOf } from "../support/reporting.ts";
import { explainRefusal, flatten, revive } from "./flatten.ts";
import { isPlainJson } from "./plain.ts";

const MARK = "$gcdjs";
const VERSION = 1;

/** Which value it is, for messages. */
export interface Subject {
  readonly role: "argument" | "result" | "error";
  readonly task: string;
}

const nameOf = ({ role, task }: Subject): string => `The ${role} of task ${describe(task)}`;

function isEnvelope(value: unknown): value is { [MARK]: unknown; value: unknown } {
  return typeof value === "object" && value !== null && Object.hasOwn(value, MARK);
}

function tooLarge(subject: Subject, size: string, maxBytes: number): DispatchError {
  return new DispatchError(
    "ERR_DISPATCH_LIMIT",
    `${nameOf(subject)} takes ${size}, and the limit is ${maxBytes}. ` +
      "Pass the name of a file or an object instead, or raise maxBytes in both serve and remoteQueue",
  );
}

export function exceeds(text: string, maxBytes: number): boolean {
  return text.length * 3 > maxBytes && Buffer.byteLength(text) > maxBytes;
}

function checkSize(text: string, subject: Subject, maxBytes: number): void {
  if (exceeds(text, maxBytes)) throw tooLarge(subject, `${Buffer.byteLength(text)} bytes as stored`, maxBytes);
}

export function encode(value: unknown, subject: Subject, maxBytes: number): string {
  let text: string;
  try {
    const isPlain = isPlainJson(value) && !isEnvelope(value);
    text = isPlain ? JSON.stringify(value) : `{"${MARK}":${VERSION},"value":${flatten(value)}}`;
  } catch (cause) {
    const refusal = explainRefusal(cause);
    const reason = refusal ? `${subject.role}${refusal.path} ${refusal.problem}` : messageOf(cause);
    const message = `${nameOf(subject)} cannot be stored: ${reason}`;
    throw new DispatchError("ERR_DISPATCH_NOT_SENDABLE", message, refusal ? undefined : { cause });
  }
  checkSize(text, subject, maxBytes);
  return text;
}

/** The text may be anything. No code that it holds is run, and no class that it names is looked up. */
export function decode(text: string, subject: Subject, maxBytes: number): unknown {
  checkSize(text, subject, maxBytes);
  try {
    const stored: unknown = JSON.parse(text);
    if (!isEnvelope(stored)) return stored;
    if (stored[MARK] !== VERSION) {
      throw new DispatchError(
        "ERR_DISPATCH_UNSUPPORTED",
        `${nameOf(subject)} is stored in format ${describe(stored[MARK])}, and this release reads only format ` +
          `${VERSION}. Upgrade @gcdjs/bullmq`,
      );
    }
    let total = 0;
    return revive(stored.value, (bytes) => {
      if ((total += bytes) > maxBytes) throw tooLarge(subject, `at least ${total} bytes once decoded`, maxBytes);
    });
  } catch (cause) {
    if (cause instanceof DispatchError) throw cause;
    const message = `${nameOf(subject)} is malformed: ${messageOf(cause).slice(0, 200)}`;
    throw new DispatchError("ERR_DISPATCH_BAD_DATA", message);
  }
}
