/**
 * A pause costs V8 a copy of every scope of every frame on the stack. So the session is a bundle of its own, whose scope
 * is small.
 */
import { evaluate } from "../../platform/evaluate.ts";
import type * as Session from "./session.ts";
import sessionSource from "./session.ts?bundle";

export type { Inspection, Inspector, Scope, ScriptHeader } from "./session.ts";

type Opened = Session.Inspector | { readonly failure: unknown };

let opened: Opened | undefined;

/** This thread's inspector, or why it has none. */
export function openInspector(): Opened {
  const load = (name: string): unknown => process.getBuiltinModule(name);
  try {
    return (opened ??= new (evaluate<typeof Session>(sessionSource(), "gcdjs:session").bundle(load).Inspector)());
  } catch (failure) {
    return (opened = { failure });
  }
}

export function isOpen(inspector: Opened): inspector is Session.Inspector {
  return !("failure" in inspector);
}
