/** Why a value cannot travel. Each refusal is a part of the plan, as it matters only if the value is read. */
import { isBun, isNode, runtimeName } from "../../platform/other-runtimes.ts";
import type { DispatchErrorCode } from "../../support/errors.ts";
import { variableName, WRITE_REMEDY } from "../paths.ts";
import type { Advice, Part, RefusalText } from "../plan.ts";
import type { Obstacle } from "../syntax/index.ts";
import { adviceFor, perThreadLine, whereDeclared } from "./remedies.ts";
import { spell, type Trail } from "./trail.ts";

export type Refused = Extract<Part, { kind: "refused" }>;

/** `subject` is the trail whose variable the user should look at. */
function refusal(subject: Trail | undefined, cause: string, remedy: string, code?: DispatchErrorCode): RefusalText {
  const advice = adviceFor(subject);
  if (advice?.inside) return packageRefusal(advice);
  return {
    code: code ?? "ERR_DISPATCH_NOT_SENDABLE",
    message: `dispatch_sendable: ${cause}. ${whereDeclared(subject)}${remedy}`,
  };
}

export function packageRefusal({ inside, text }: Advice): RefusalText {
  const cause = `${inside?.path ?? ""} holds state of the package ${inside?.name ?? ""}, which cannot cross threads`;
  return { code: "ERR_DISPATCH_NOT_SENDABLE", message: `dispatch_sendable: ${cause}. ${text}` };
}

function refused(text: RefusalText, isFunction = true): Refused {
  return { kind: "refused", refusal: text, isFunction };
}

export function ownPerThread(trail: Trail | undefined): string {
  return trail ? `Give each thread its own: ${perThreadLine(trail)}` : "Call it from an arrow function, and mark that";
}

export const USE_AT_HOME =
  "Copy what the sendable needs from it to a constant, or use it on its own thread: " +
  "dispatch_async(dispatch_get_main_queue(), () => …)";
const IMPORT_IT = "Or move the code to a module of its own, and name it with dispatch_sendable_import";

export function cannotTravel(trail: Trail | undefined, what: string, remedy: string, isFunction = false): Refused {
  return refused(refusal(trail, `${spell(trail)} is ${what}, which cannot cross threads`, remedy), isFunction);
}

export function sourceless(trail: Trail | undefined, what = "a native function"): Refused {
  return cannotTravel(trail, what, ownPerThread(trail), true);
}

const COPY_OUT = "Copy what it needs to constants outside the function, and use those";
const OBSTACLES: Record<Obstacle | "#private" | "key", [what: string, remedy: string]> = {
  arguments: ["the arguments of the function around it", COPY_OUT],
  "new.target": ["the new.target of the function around it", COPY_OUT],
  super: ["super outside a class that travels with it", COPY_OUT],
  "#private": isNode
    ? ["#private members that no method of their class lets gcdjs read", "Give the class a method or a getter"]
    : [`#private members, which gcdjs cannot read on ${runtimeName}`, "Make them ordinary members"],
  key: ["a computed key for a field, whose variable may have changed", "Set that field in the constructor"],
  eval: ["eval, which hides the variables that it needs", "Use new Function in its place"],
  sloppy: [
    "syntax that strict mode forbids, such as with or an octal literal",
    `Rewrite it for strict mode. ${IMPORT_IT}`,
  ],
};

export function obstructed(trail: Trail | undefined, obstacle: keyof typeof OBSTACLES): Refused {
  const [what, remedy] = OBSTACLES[obstacle];
  return refused(refusal(trail, `${spell(trail)} cannot cross threads, as it uses ${what}`, remedy));
}

/** `variable` is the trail of the variable itself. */
export function assigned(variable: Trail): RefusalText {
  const cause = `${spell(variable.via)} assigns to the captured variable ${variable.step()}, of which each thread has only a copy`;
  const remedy = `${WRITE_REMEDY}. A closure that is handed to the main queue can assign to it. What is only made on first use can be made with dispatch_per_thread${variable.via ? `. ${IMPORT_IT}` : ""}`;
  return refusal(variable, cause, remedy, "ERR_DISPATCH_READ_ONLY");
}

export function assignedAtHome(trail: Trail | undefined, name: string): Refused {
  const cause = `a closure that goes home from ${spell(trail)} assigns to the sendable's variable ${name}, of which it has only a copy`;
  return refused(refusal(trail, cause, "Return the value, and await dispatch_sync", "ERR_DISPATCH_READ_ONLY"));
}

export function notYetSet(trail: Trail): Refused {
  return refused(
    refusal(trail, `${spell(trail)} is captured before it has its value`, "Declare it above the sendable"),
  );
}

export function hidden(trail: Trail): Refused {
  const cause =
    `${spell(trail)} cannot be read, as V8 hides the name of a function expression from the functions inside it, ` +
    "and the variables that only a class's definition uses";
  const remedy = "Copy it to a constant that the sendable names, or make the function a declaration";
  return refused(refusal(trail, cause, remedy));
}

export function unreadableReceiver(trail: Trail): Refused {
  return refused(
    refusal(trail, `${spell(trail)} cannot be read here`, "Write const self = this above it, and use self"),
  );
}

export function rewrittenImport(trail: Trail): Refused {
  const remedy = "Import the module at the top of the file, or mark the import() with /* webpackIgnore: true */";
  return cannotTravel(trail, "webpack's stand-in for import() and require", remedy, true);
}

export function unseen(trail: Trail | undefined): Refused {
  const cause =
    `${spell(trail)} leads to a function that the build plugin has not handed over. Such a function is read through ` +
    `node:inspector, which ${isBun ? "cannot do that on Bun" : "this process lacks or forbids, as the permission model does"}`;
  const remedy = "Declare it in the sendable's file, or import it from another module";
  return refused(refusal(trail, cause, remedy, "ERR_DISPATCH_UNSUPPORTED"));
}

export function withoutInspector(name: string): string {
  if (isBun)
    return (
      `dispatch_sendable: the function captures ${variableName(name)}, but Bun has no way to read captures. Add the plugin ` +
      `of @gcdjs/unplugin/bun, or pass the value as the context of an _f call. ${IMPORT_IT}`
    );
  return (
    `dispatch_sendable: the function captures ${variableName(name)}, but captures are read through node:inspector, which ` +
    `this process lacks or forbids, as the permission model does. Use @gcdjs/unplugin, or pass the value as the context of an _f call. ${IMPORT_IT}`
  );
}
