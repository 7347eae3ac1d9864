import { type Code, type Unit, UNIT_VARIABLE } from "../plan.ts";
import { realGlobal } from "../realm.ts";
import { Recent } from "../recent.ts";

/** Makes a function, and gives the setters of its late variables. The unit's reader only keeps it in scope. */
type Factory = (
  unit: Unit,
  ...values: unknown[]
) => [made: object, readUnit: unknown, ...setters: ((value: unknown) => void)[]];

let mappedCount = 0;

/** By the original file that rebuilt code is named after: the script that it was captured from. */
const mappedScripts = new Map<string, string>();

/** The script that a stack frame's lines and columns are those of, whether or not its code was rebuilt. */
export function scriptBehind(scriptName: string): string {
  return mappedScripts.get(/^(.*)#\d+$/.exec(scriptName)?.[1] ?? "") ?? scriptName;
}

/** A name that has nothing of what sets it off in a stack frame. */
function nameOf(file: string): string {
  return encodeURI(file).replaceAll("(", "%28");
}

/** A function's code on this thread. */
export class Compiled {
  readonly code: Code;
  /** What its frames are called in a stack. Code that has a map gets a name of its own, by which they are translated. */
  readonly scriptName: string;
  /** The latest function made from this code, if it holds nothing that is worth collecting. */
  latest: { readonly values: readonly unknown[]; readonly name: unknown; readonly made: object } | undefined;
  readonly #factories = new Map<string, Factory>();

  constructor(json: string) {
    this.code = JSON.parse(json) as Code;
    const { file, map } = this.code.place;
    this.scriptName = map ? `${nameOf(map.file)}#${++mappedCount}` : file || "sendable";
    if (map) mappedScripts.set(nameOf(map.file), file);
  }

  /** V8 treats a parameter that nothing assigns as a constant, so only the variables in a cycle get a setter. */
  factory(late: readonly string[]): Factory {
    const key = late.join();
    let factory = this.#factories.get(key);
    if (!factory) this.#factories.set(key, (factory = this.#compile(late)));
    return factory;
  }

  #compile(late: readonly string[]): Factory {
    const { isMethod, variables, place, constants = [], replaced } = this.code;
    const setters = late.map((name) => `,($gcdjs$value)=>{${name}=$gcdjs$value}`).join("");
    const parameters = variables.map((name) => (constants.includes(name) ? `$gcdjs$${name}` : name));
    const declarations = constants.map((name) => `const ${name}=$gcdjs$${name};`).join("");
    let { text } = this.code;
    let [open, close] = isMethod ? ["{", "}"] : ["(", ")"];
    if (replaced !== undefined) {
      // The name would be a constant of its own. Callers get a function that follows the variable.
      text = text.replace(/^((?:async\s+)?function[\s*]+)([\w$]+)/, (all, start: string, name: string) =>
        name === replaced ? start + " ".repeat(name.length) : all,
      );
      open = `(${replaced}=`;
      close = `,function(){return new.target?Reflect.construct(${replaced},arguments):${replaced}.apply(this,arguments)})`;
    }
    const head = `"use strict";(function(${[UNIT_VARIABLE, ...parameters].join()}){${declarations}return[${open}`;
    const source = `${head}${text}${close},()=>${UNIT_VARIABLE}${setters}]})`;
    const { line, column } = place;
    if (realGlobal() === globalThis) {
      const options = { filename: this.scriptName, lineOffset: line, columnOffset: column - head.length };
      return process.getBuiltinModule("node:vm").runInThisContext(source, options) as Factory;
    }
    // In a sandbox, only eval gives the code the same globals as the values that are rebuilt for it.
    const padded = head + "\n".repeat(line) + " ".repeat(line > 0 ? column : 0) + source.slice(head.length);
    return (0, eval)(`${padded}\n//# sourceURL=${this.scriptName.replace(/[\s"']/g, encodeURIComponent)}`) as Factory;
  }
}

const compiled = new Recent<Compiled>();

export function compile(json: string): Compiled {
  return compiled.get(json) ?? compiled.set(json, new Compiled(json));
}

/** What a factory gives for a method is an object that holds it. */
export function onlyMethodOf(holder: object): object {
  const descriptor = Reflect.getOwnPropertyDescriptor(holder, Reflect.ownKeys(holder)[0]) ?? {};
  return Object.values(descriptor).find((member) => typeof member === "function") as object;
}
