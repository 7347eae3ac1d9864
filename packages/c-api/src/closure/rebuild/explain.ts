import { types } from "node:util";
import { travelsByReference } from "../../codec/index.ts";
import { DispatchError } from "../../support/errors.ts";
import { sideTable } from "../../support/side-table.ts";
import { warn } from "../../support/warnings.ts";
import { withPrivateNames } from "../../support/private-key.ts";
import { POOL_FILE } from "../bundle-format.ts";
import { contentStep, packageOf, propertyStep, variableName, WRITE_REMEDY } from "../paths.ts";
import { type Advice, type Origin } from "../plan.ts";
import { isObject, ownValue } from "../realm.ts";
import type { Compiled } from "./compile.ts";
import { heldValues } from "./read-only.ts";
import { noteHeard } from "./stand-ins.ts";

interface Suspect {
  readonly value: object;
  readonly path: string;
  /** The code writes through the variable that leads here. */
  readonly isWritten: boolean;
}

/** What V8 says when strict code changes a frozen object. The group is the property, where it is named. */
const FAILED_WRITE =
  /^Cannot (?:assign to read only|delete) property '(.*?)' of |^Cannot redefine property: (.*)|^Cannot (?:add|define) property .*, object is not extensible$|^Cannot (?:remove|add\/remove sealed)|^(?:#<[\w$]+>|\[object \w+\]) is not extensible$/;
const SUSPECTS_SHOWN = 3;

const explainers = new WeakMap<object, Explainer>();

/** For the functions that templates make, which are many: what makes an explainer, if one is ever needed. */
export const lazyExplainers = sideTable<() => Explainer>();

/** Puts what a rebuilt function threw in the user's terms: original lines, and captured variables by name. */
export function explainThrown(thrown: unknown, fn: object): unknown {
  const explainer = explainers.get(fn) ?? lazyExplainers.get(fn)?.();
  return explainer && types.isNativeError(thrown) ? explainer.explain(thrown) : thrown;
}

/** Knows the code and the variables of one rebuilt function. It does no work until something is thrown. */
export class Explainer {
  readonly #units: { compiled: Compiled; values: readonly unknown[]; origins: readonly (Origin | undefined)[] }[] = [];

  readonly #copies: object[] = [];
  readonly #advice: Advice[] = [];

  note(compiled: Compiled, values: readonly unknown[], origins: readonly (Origin | undefined)[]): void {
    this.#units.push({ compiled, values, origins });
  }

  serve(fn: object): void {
    explainers.set(fn, this);
  }

  advise(copy: object, advice: Advice): void {
    this.#copies.push(copy);
    this.#advice.push(advice);
  }

  #adviceOn(copy: object): Advice | undefined {
    return this.#advice[this.#copies.indexOf(copy)];
  }

  readonly refuse = (target: object, how: string): Error => {
    const path = this.#suspects().find(({ value }) => value === target)?.path;
    return readOnly(path ?? "an object", how, this.#adviceOn(target));
  };

  refuseElements(array: object, path: string): Error {
    const advice = this.#adviceOn(array);
    const text = `${/^.*? at .*?:\d+\. /.exec(advice?.text ?? "")?.[0] ?? ""}Allocate it with dispatch_shared, or change a copy made inside the sendable`;
    return readOnly(path, "its elements were changed", advice?.inside ? advice : { text });
  }

  explain(error: Error): Error {
    const seen = new Set<unknown>();
    for (let link: unknown = error; types.isNativeError(link) && !seen.has(link); link = ownValue(link, "cause")) {
      seen.add(link);
      noteHeard(link);
      if (typeof link.stack === "string")
        Reflect.set(link, "stack", this.#translate(link.stack, String(ownValue(link, "message"))));
    }
    const explained =
      error.name === "TypeError" ? (this.#failedAssignment(error) ?? this.#failedWrite(error)) : undefined;
    if (!explained) {
      if (error.name === "TypeError") this.#suspectPackageState(error);
      return error;
    }
    explained.stack = `${explained.name}: ${explained.message}${framesOf(error)}`;
    return explained;
  }

  /** A copy of a package's state may lack what ties it to the package. The error is the block's own, so it stays. */
  #suspectPackageState(error: Error): void {
    const top = framesOf(error).split("\n").at(1) ?? "";
    const thrower = packageOf(top);
    const advice = this.#advice.find(({ inside }) => inside && (inside.name === thrower || POOL_FILE.test(top)));
    if (!advice?.inside) return;
    const { name, path } = advice.inside;
    const cause = `A sendable failed inside the package ${name}, which may not work with the copy of ${path} that it has`;
    warn("DISPATCH_COPIED_STATE", advice.text, `${cause}. ${advice.text}`);
  }

  #failedAssignment(cause: Error): Error | undefined {
    if (cause.message !== "Assignment to constant variable.") return undefined;
    const [, top = ""] = framesOf(cause).split("\n");
    const codes = this.#units.map(({ compiled }) => compiled.code);
    const refusal = codes.find(
      ({ assignment, place }) => assignment && top.includes(place.map?.file ?? place.file),
    )?.assignment;
    return refusal && new DispatchError(refusal.code, refusal.message, { cause });
  }

  #failedWrite(error: Error): Error | undefined {
    const match = FAILED_WRITE.exec(error.message) as (string | undefined)[] | null;
    if (!match) return undefined;
    const key = match[1] ?? match[2];
    const className = /#<([\w$]+)>|\[object (\w+)\]/.exec(error.message)?.slice(1).join("");
    const possible = this.#suspects().filter(({ value }) => couldHaveFailed(value, key, className));
    const frames = framesOf(error).split("\n");
    const top = frames.find((frame) => /:\d+/.test(frame)) ?? "";
    // A pool file does not show which of its modules a frame is in.
    const writer = packageOf(top) ?? (POOL_FILE.test(top) ? "" : undefined);
    const advice = new Map(this.#copies.map((copy, index) => [copy, this.#advice[index]]));
    const likely = [
      possible.filter(({ value }) => writer !== undefined && advice.get(value)?.inside?.name === writer),
      possible.filter(({ isWritten }) => isWritten),
      possible.filter(({ value }) => (writer === undefined) === (advice.get(value)?.inside === undefined)),
      possible,
    ].find((list) => list.length > 0);
    if (!likely) return undefined;
    const paths = likely
      .slice(0, SUSPECTS_SHOWN)
      .map(({ path }) => path + (key === undefined ? "" : propertyStep(key)));
    const path = paths.join(" or ") + (likely.length > SUSPECTS_SHOWN ? " or the like" : "");
    const how = withPrivateNames(error.message);
    const known = advice.get(likely[0].value);
    const text = writer === undefined ? undefined : known?.ifPackageWrites;
    return text === undefined
      ? readOnly(path, how, known, error)
      : readOnly(path, `${writer ? `the package ${writer}` : "an import"} changes it`, { text }, error);
  }

  /** A message is only text, so it is left alone. */
  #translate(stack: string, message: string): string {
    const head = message === "" || !stack.includes(message) ? 0 : stack.indexOf(message) + message.length;
    const frames = stack
      .slice(head)
      .replace(/(?<=[( ])([^( \n]+#\d+):(\d+):(\d+)/g, (frame, name: string, line: string, column: string) => {
        const place = this.#units.find(({ compiled }) => compiled.scriptName === name)?.compiled.code.place;
        if (!place?.map) return frame;
        const { file, runs } = place.map;
        const ownLine = Number(line) - 1 - place.line;
        const ownColumn = Number(column) - 1 - (ownLine === 0 ? place.column : 0);
        let at = 0;
        while (at + 4 < runs.length && (runs[at + 4] - ownLine || runs[at + 5] - ownColumn) <= 0) at += 4;
        return `${file}:${runs[at + 2] + 1}:${runs[at + 3] + 1}`;
      });
    return stack.slice(0, head) + frames;
  }

  /** Every copied object, by its shortest path from a variable. Those of the sendable itself come first. */
  #suspects(): Suspect[] {
    const suspects = new Map<object, Suspect>();
    const add = (value: unknown, path: string, isWritten: boolean): void => {
      if (isCopy(value) && !suspects.has(value)) suspects.set(value, { value, path, isWritten });
    };
    for (const writtenOnly of [true, false]) {
      for (const { compiled, values, origins } of this.#units.toReversed()) {
        const { variables, written } = compiled.code;
        variables.forEach((name, index) => {
          if (!origins[index] && written.includes(name) === writtenOnly)
            add(values[index], variableName(name), writtenOnly);
        });
      }
    }
    for (const { value, path, isWritten } of suspects.values()) {
      for (const key of Reflect.ownKeys(value))
        add(ownValue(heldValues.get(value) ?? value, key), path + propertyStep(key), isWritten);
      const shell = types.isMap(value) ? "map" : "set";
      const contents = types.isMap(value) ? [...value].flat() : types.isSet(value) ? [...value] : [];
      contents.forEach((item, index) => {
        if (isObject(item)) add(item, path + contentStep(shell, contents, index), isWritten);
      });
    }
    return [...suspects.values()];
  }
}

function isCopy(value: unknown): value is object {
  if (types.isProxy(value)) return false;
  if (Array.isArray(value) || (isObject(value) && /^URL/.test(Object.prototype.toString.call(value).slice(8))))
    return true;
  return isObject(value) && !Object.isExtensible(value) && !ArrayBuffer.isView(value) && !travelsByReference(value);
}

function couldHaveFailed(value: object, key: string | undefined, className: string | undefined): boolean {
  if (Object.isExtensible(value)) return false;
  if (key !== undefined && !Reflect.ownKeys(value).some((own) => own.toString() === key)) return false;
  return className === undefined || Array.isArray(value) === (className === "Array");
}

function framesOf({ stack = "" }: Error): string {
  return stack.includes("\n    at ") ? stack.slice(stack.indexOf("\n    at ")) : "";
}

function readOnly(path: string, how: string, advice: Advice | undefined, cause?: Error): DispatchError {
  const what = advice?.inside
    ? `${advice.inside.path} is captured by a sendable, so it is a read-only copy, but the package ${advice.inside.name} changes it as it works`
    : `${path} is captured by a sendable, so it is a read-only copy (${how})`;
  return new DispatchError("ERR_DISPATCH_READ_ONLY", `${what}. ${advice?.text ?? WRITE_REMEDY}`, cause && { cause });
}
