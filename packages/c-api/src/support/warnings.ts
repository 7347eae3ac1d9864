/** What a process warning of gcdjs is about. Codes are stable; messages are not. */
export type WarningCode =
  | "DISPATCH_LOST_SETUP"
  | "DISPATCH_LOST_CLASS"
  | "DISPATCH_COPIED_STATE"
  | "DISPATCH_CAUGHT_REFUSAL"
  | "DISPATCH_UNREADABLE_FILE"
  | "DISPATCH_INEXACT_SOURCE"
  | "DISPATCH_POSSIBLE_DEADLOCK"
  | "DISPATCH_STRANDED";

export type Warning = readonly [code: WarningCode, subject: string, message: string];

const issued = new Set<string>();

export const warnings = {
  /** A pool thread passes its warnings to the main thread, which has the program's listeners. */
  emit([code, , message]: Warning): void {
    process.emitWarning(message, { type: "DispatchWarning", code });
  },
};

/** Warns once about each subject. */
export function warn(...warning: Warning): void {
  const key = `${warning[0]} ${warning[1]}`;
  if (issued.has(key)) return;
  issued.add(key);
  warnings.emit(warning);
}
