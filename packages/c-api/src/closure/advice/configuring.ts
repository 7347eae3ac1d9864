/** Tells by their names the calls that change a library's settings from those that only use it. */
import type { ScriptFacts } from "../syntax/script-facts.ts";
import type { Statement } from "../syntax/statements.ts";

const ORDINARY =
  /^((log|info|warn|warning|error|debug|trace|fatal|verbose|silly|notice|success|print|println|write|emit|send|assert|expect|ok|fail|equal|throws|rejects|test|it|describe|before|after|close|end|destroy|dispose|exit|listen|on|once|off|flush|time|then|catch|forEach|each|sleep|dispatch)(?![a-z])|(not|deep|strict)\w*Equal$|\$$|perThread$|onEveryThread$)/;
const CONFIGURING =
  /^(set|use|extend|register|unregister|config|configure|init|initialize|initialise|setup|install|add|define|enable|disable|load|update|locale|lang|mixin|plugin|seed|options|defaults|override|patch|apply|assign|reset|remove|delete|clear|push|unshift|alias|import|provide)(?![a-z])/;
const MARKS_POOL_CODE = /^(dispatch_(sendable|per_thread|thread_setup)|\$|task|perThread|onEveryThread)$/;
/** Their `set`, `extend` and kin change an argument, and not the package. */
const TOOLBOXES = /^(lodash|underscore|ramda|es-toolkit|remeda)\b/;

export function isOrdinary({ calls }: Statement): boolean {
  return calls.length > 0 && ORDINARY.test(calls[0]);
}

export function isConfiguring({ role, calls }: Statement): boolean {
  return role === "assigned" || calls.some((name) => CONFIGURING.test(name));
}

export function isInMarkedClosure({ passedTo }: Statement): boolean {
  return passedTo.some(({ imported, name }) => MARKS_POOL_CODE.test(imported?.path.at(-1) ?? name));
}

/** A function that nothing mentions has not run. */
export function mayHaveRun({ exports, declarations }: ScriptFacts, { within }: Statement): boolean {
  if (within?.name === undefined || exports.has(within.name)) return true;
  return declarations.get(within.name)?.some(({ isRead }) => isRead) ?? true;
}

/** Whether the functions of a module can change what the module holds. */
export function hasSettableState(facts: ScriptFacts | undefined): boolean {
  if (!facts) return false;
  const { declarations, statements } = facts;
  return (
    [...declarations.values()]
      .flat()
      .some(({ isAssignedByFunction, isTopLevel }) => isAssignedByFunction && isTopLevel) ||
    statements.some(
      (each) =>
        each.within && each.subject.declaredAt < each.within.span[0] && each.role !== "argument" && isConfiguring(each),
    )
  );
}

/** `own` is set if the module is one of the program's. `callsChanger` decides for a package where the names do not. */
export function configures(
  statement: Statement,
  module: string,
  own: ScriptFacts | undefined,
  callsChanger: () => boolean,
): boolean {
  const { role, calls, subject } = statement;
  if (isOrdinary(statement)) return false;
  if (TOOLBOXES.test(module)) return role === "assigned" || (role === "called" && calls[0] === "mixin");
  if (isConfiguring(statement)) return true;
  if (role === "argument") return !own && subject.imported?.path.every((key) => key === "default") === true;
  return own ? subject.keys.length > 1 || hasSettableState(own) : callsChanger();
}
