/** What capture writes and rebuild reads. It is plain data, so that the codec can carry it. */
import type { DispatchErrorCode } from "../support/errors.ts";

export type AnyFunction = (...parameters: never[]) => unknown;
export type Primitive = string | number | bigint | boolean | null | undefined;

/** A value that each thread finds for itself, by following `path` from a root. */
export interface Origin {
  /**
   * The root. `interop` is a CommonJS module dressed as a namespace, as compilers make them. `runner` is a module that
   * vitest imported. `standIn` is something that belongs to one module or tool, and is made afresh.
   */
  readonly from: "global" | "import" | "require" | "interop" | "runner" | "standIn" | "perThread";
  readonly specifier: string;
  /** The file that the specifier is relative to. */
  readonly base: string;
  readonly path: readonly string[];
  /** The modules to load next, as the program does, for what they do to this one. */
  readonly effects?: readonly Origin[];
  /** The module and those that it imports, where a test runner has compiled them. */
  readonly sources?: readonly ModuleSource[];
  /** It is loaded only for what that does, and the function can do without. */
  readonly isOptional?: boolean;
  readonly recipe?: Recipe;
  /** The module is in the pool file `base` of a bundle, under this name. */
  readonly bundled?: string;
  /** The root is not the module, which is the file `base`, but the class of this name that it keeps to itself. */
  readonly className?: string;
  /** For the stand-ins of `import` and `require` in a bundle: where the bundler has put each module, by specifier. */
  readonly locations?: Readonly<Partial<Record<string, unknown>>>;
}

/** A module of the program's, in the form in which vitest or jest ran it. */
export interface ModuleSource {
  readonly file: string;
  readonly text: string;
  /** Which of the other sources each of its specifiers names. */
  readonly files: Readonly<Partial<Record<string, string>>>;
}

/** A plan in its encoded form. */
export interface EncodedFunction {
  readonly bytes: Uint8Array;
  readonly externals: readonly object[];
}

/** How any thread makes its own value of a `dispatch_per_thread` call. */
export interface Recipe {
  /** The same for every thread's value. */
  readonly key: string;
  readonly create: EncodedFunction;
  readonly dispose: EncodedFunction | undefined;
}

/** What a message says about the copies that one variable of the user's leads to. */
export interface Advice {
  /** Where the variable is declared, and what to do instead of changing it. */
  readonly text: string;
  /** What to say instead if it is a package that changes them. */
  readonly ifPackageWrites?: string;
  /** Set if the copies are a package's own state: its name, and the way to the outermost of them. */
  readonly inside?: { readonly name: string; readonly path: string };
}

export interface RefusalText {
  readonly code: DispatchErrorCode;
  readonly message: string;
}

/** Where a function's text is in the user's files. Lines and columns count from 0. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** For compiled code: the original file, and runs of (line, column) in the text with (line, column) in that file. */
  readonly map?: { readonly file: string; readonly runs: readonly number[] };
}

/** A function without its values. It travels as JSON, which is also the key of its compiled form. */
export interface Code {
  readonly text: string;
  /** A method or accessor is only valid inside an object literal. */
  readonly isMethod: boolean;
  readonly variables: readonly string[];
  /** The variables through which the text appears to write. They are the first suspects when a write fails. */
  readonly written: readonly string[];
  /** The variables that it assigns to and must not, and what to say if it comes to that. */
  readonly constants?: readonly string[];
  readonly assignment?: RefusalText;
  /** The variable that holds the function, if that replaces itself when it is first called. */
  readonly replaced?: string;
  readonly place: Place;
}

/** Properties, in their order. */
export interface Members {
  readonly keys: Slot[];
  readonly values: Slot[];
  /** The indexes of those that are not enumerable. */
  hidden?: number[];
}

export type Shell = "object" | "array" | "map" | "set" | "date" | "regexp" | "error" | "boxed" | "weakmap" | "weakset";

export interface ObjectPart extends Members {
  readonly kind: "object";
  readonly shell: Shell;
  /** What is not a property: elements, entries, a time, a pattern. */
  contents?: Slot[];
  /** Absent when it is the shell's own. */
  parent?: Slot;
  /** Left unfrozen: an array that no code can change, or a prototype, which would stop instances from shadowing it. */
  open?: boolean;
  /** Its methods are sloppy code, in which a write to a frozen object fails in silence. */
  isSloppy?: boolean;
  /** The nearest prototype that is found rather than copied, if its class has private fields. */
  privatesOf?: Slot;
  /** Set if only some members of it could travel. Reading any of `keys` is refused. */
  withheld?: { readonly keys: string[]; readonly refusal: RefusalText };
  readonly advice?: Advice;
}

export interface FunctionPart extends Members {
  readonly kind: "function";
  /** A `Code`, as JSON. */
  code: string;
  /** The value of each of the code's variables. */
  readonly captures: Slot[];
  /** What a class extends. */
  parent?: Slot;
  instances?: Slot;
  /** For a class: what every copy of it has in common with the original. */
  classId?: number;
  readonly advice?: Advice;
}

/** A typed array, or anything else that the codec carries whole. */
export interface LeafPart extends Partial<Members> {
  readonly kind: "leaf";
  value: object;
  parent?: Slot;
  /** For an ordinary typed array that is a copy to read: its path, if code could write to it. */
  watched?: string;
  readonly advice?: Advice;
}

/** The `prototype` of a class. It has members only if they were added outside the text of a class that travels. */
export interface PrototypePart extends Members {
  readonly kind: "prototype";
  readonly owner: Part;
  parent?: Slot;
}

/** One value of a closure that is made from a template. `inputs` are earlier nodes, and `at` is an index into its values. */
export type TemplateNode =
  | { readonly kind: "value"; readonly at: number }
  | { readonly kind: "constant"; readonly value: object }
  | { readonly kind: "origin"; readonly index: number }
  | { readonly kind: "object"; readonly keys: string[]; readonly inputs: number[]; readonly advice?: Advice }
  /** An array of primitives is one value, of any length. Any other has inputs. */
  | {
      readonly kind: "array";
      readonly at: number;
      readonly inputs: number[];
      readonly isOpen: boolean;
      readonly advice?: Advice;
    }
  | {
      readonly kind: "function";
      readonly code: string;
      readonly name: string;
      readonly inputs: number[];
      /** Some code can do more with it than call it. */
      readonly isExposed: boolean;
      readonly advice?: Advice;
    };

export type Part =
  | ObjectPart
  | FunctionPart
  | PrototypePart
  | LeafPart
  /** Stands for what cannot travel, and throws when it is used. */
  | { readonly kind: "refused"; readonly refusal: RefusalText; readonly isFunction: boolean }
  | { readonly kind: "bound"; target: Slot; receiver: Slot; leading: Slot[] }
  | { readonly kind: "promisified"; target: Slot }
  /** A method, as its class has it. */
  | { readonly kind: "member"; readonly prototype: Part; readonly key: string }
  /** A function that takes a list of values, and gives the last of the nodes. */
  | { readonly kind: "template"; readonly nodes: readonly TemplateNode[] }
  /** The value of `HOME_VARIABLE`. */
  | { readonly kind: "home"; readonly anchor: object }
  | { readonly kind: "origin"; readonly index: number }
  | { readonly kind: "symbol"; readonly description: string | undefined; readonly registered: boolean }
  | { readonly kind: "accessor"; readonly get: Slot; readonly set: Slot };

export type Slot = Primitive | Part;

/** A tool that compiles TypeScript, and a file from which it resolves. */
export interface Compiler {
  readonly name: "tsx" | "vitest";
  readonly base: string;
}

export interface Plan {
  readonly compiler: Compiler | null;
  readonly origins: readonly Origin[];
  /** The farthest from the root come first. */
  readonly parts: readonly Part[];
  readonly root: Part;
  /** Its copies can be changed, as they serve one call on each thread. */
  readonly isWritable?: boolean;
}

/** The variable by which the scope of rebuilt code is known, when that code makes sendables of its own. */
export const UNIT_VARIABLE = "$gcdjs$unit";

export interface Unit {
  readonly code: Code;
  /** For each of the code's variables, where it came from if it was not copied. */
  readonly origins: readonly (Origin | undefined)[];
  /** The function that was made from the code. */
  made?: object;
}

/** These take the place of `import` and `import.meta`. They are as long, so that no column moves. */
export const IMPORT_VARIABLE = "$load$";
export const META_VARIABLE = "$importMeta";
/** These take the place of what a class extends, and of the computed keys of its methods. */
export const PARENT_VARIABLE = "$parent$";
export const KEY_VARIABLE = "$key$";
/** Takes the place of the `this` of the code around an arrow function. */
export const THIS_VARIABLE = "$me$";
/** A call of it takes the place of a closure that goes home. */
export const HOME_VARIABLE = "$home$";
/** The function through which the output of the build plugin hands closures over. */
export const HANDOVER_VARIABLE = "$gcdjs$hand";
/** The function that checks an object for the key to which a private name is lowered. */
export const BRAND_VARIABLE = "$brand$";

export function isPart(slot: Slot): slot is Part {
  return typeof slot === "object" && slot !== null;
}

/** Whether a function has nothing but its name, neither on itself nor on its prototype. */
export function isBare({ keys, parent, instances, classId }: FunctionPart): boolean {
  if (classId !== undefined || keys.length !== 1 || keys[0] !== "name" || parent !== undefined) return false;
  if (!isPart(instances)) return true;
  return instances.kind === "prototype" && instances.keys.length === 0 && instances.parent === undefined;
}

/** A module with this text gives the `import()` of the file that it is named after. */
export const IMPORTER_TEXT = "module.exports = (name, options) => import(name, options)";
