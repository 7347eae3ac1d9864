import { promisify } from "node:util";
import { isNode } from "../../platform/other-runtimes.ts";
import { memberOf } from "../modules/exports.ts";
import type { Origin } from "../plan.ts";
import { isObject, nodeModules, ownValue, realGlobal } from "../realm.ts";

/** The standard globals that are enumerable. Any other that is enumerable was put there by the program. */
const ENUMERABLE_GLOBALS =
  /^(global|gc|(set|clear)(Immediate|Interval|Timeout)|queueMicrotask|structuredClone|atob|btoa|performance|fetch|crypto|navigator|(local|session)Storage)$/;
/** Deno and Bun make more of them enumerable. */
const ENUMERABLE_ELSEWHERE =
  /^(process|Buffer|Deno|Bun|self|reportError|Blob|File|Request|Response|Headers|FormData|WebSocket|URLPattern|DOMException|Abort(Controller|Signal)|(Broadcast|Message)Channel|MessagePort|(Custom|Message)?Event|EventTarget|Text(En|De)coder(Stream)?|(C|Dec)ompressionStream)$/;
/** Reading most of Node's global getters loads a module. These are loaded already. */
const CHEAP_GETTERS = new Set(["process", "Buffer"]);
/**
 * From Node 22, even the descriptor of one of these globals loads a large module, and undici's fails under --jitless. So
 * they are left alone until the program has loaded that module.
 */
const LAZY_GLOBALS = new Map([
  [
    "NativeModule internal/deps/undici/undici",
    /^(FormData|Headers|Request|Response|(Message|Close|Error)Event|WebSocket|EventSource)$/,
  ],
  ["NativeModule internal/webstreams/util", /Stream|QueuingStrategy/],
]);

/** Whether every thread has a global of this name. */
export function isStandardGlobal(name: string): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(realGlobal(), name);
  if (descriptor === undefined) return false;
  return !descriptor.enumerable || ENUMERABLE_GLOBALS.test(name) || (!isNode && ENUMERABLE_ELSEWHERE.test(name));
}

export function globalOrigin(...path: string[]): Origin {
  return { from: "global", specifier: "", base: "", path };
}

/** What `util.promisify` gives for those of Node's functions that have a form of their own, such as `exec`. */
export const promisified = new WeakMap<object, object>();

const origins = new Map<unknown, Origin>();
let modulesSeen = 0;

/** Where every thread finds this very value, if it is a part of JavaScript or of Node. */
export function builtInOrigin(value: object | symbol): Origin | undefined {
  if (origins.size === 0) {
    origins.set(globalThis, globalOrigin());
    indexIntrinsics();
    indexGlobals((name) => ![...LAZY_GLOBALS.values()].some((lazy) => lazy.test(name)));
  }
  indexModules();
  return origins.get(value);
}

/** The module of Node's that a bundler has dressed as a namespace: it is the `default`, and has all the other members. */
export function builtInBehind(namespace: object, base: string): Origin | undefined {
  const exports = memberOf(namespace, "default");
  const origin = isObject(exports) ? builtInOrigin(exports) : undefined;
  if (origin?.from !== "require" || origin.path.length > 0) return undefined;
  const theirs = Object.keys(exports as object);
  const isWhole = theirs.every((key) => key in namespace);
  return isWhole && Object.keys(namespace).every((key) => key === "default" || key in (exports as object))
    ? { ...origin, from: "import", base }
    : undefined;
}

/** Prototypes that no global names. Compiled generators inherit from the first. */
function indexIntrinsics(): void {
  const iterator = Reflect.getPrototypeOf(Reflect.getPrototypeOf([].values()) as object) as object;
  index(iterator, { from: "standIn", specifier: "iterator", base: "", path: [] });
}

function indexGlobals(isWanted: (name: string) => boolean): void {
  for (const name of Object.getOwnPropertyNames(realGlobal()).filter(isWanted).filter(isStandardGlobal)) {
    const value: unknown = CHEAP_GETTERS.has(name) ? Reflect.get(globalThis, name) : ownValue(globalThis, name);
    if (!isObject(value) || value === globalThis) continue;
    index(value, globalOrigin(name));
    const prototype = ownValue(value, "prototype");
    if (isObject(prototype)) index(prototype, globalOrigin(name, "prototype"));
  }
}

/** Only the modules that have been loaded can have given the program a value. */
function indexModules(): void {
  const { process: realProcess } = realGlobal();
  const { moduleLoadList: loaded = [] } = realProcess as { moduleLoadList?: string[] };
  for (; modulesSeen < loaded.length; modulesSeen++) {
    const lazy = LAZY_GLOBALS.get(loaded[modulesSeen]);
    if (lazy) indexGlobals((name) => lazy.test(name));
    // `fs.promises` loads only the inner half of its module.
    const specifier = loaded[modulesSeen].replace(/^NativeModule (internal\/(?=fs\/promises))?/, "node:");
    if (!nodeModules().isBuiltin(specifier) || specifier.startsWith("node:_")) continue;
    const exports: unknown = realProcess.getBuiltinModule(specifier);
    if (isObject(exports)) index(exports, { from: "require", specifier, base: "", path: [] });
  }
}

/** Data such as `process.argv` is left out. It differs between threads, so a captured copy is what the program means. */
function index(owner: object, origin: Origin): void {
  if (!origins.has(owner) || origin.path.length === 0) origins.set(owner, origin);
  for (const key of Object.getOwnPropertyNames(owner)) {
    const member = ownValue(owner, key);
    const isShared = typeof member === "function" || typeof member === "symbol";
    // A program may have put a built-in function in a second place.
    const isRightful =
      typeof member === "function" && ownValue(member, "name") === key && origins.get(member)?.path.at(-1) !== key;
    if (
      isShared &&
      key !== "constructor" &&
      (!origins.has(member) || (isRightful && origins.get(member)?.path.length !== 0))
    )
      origins.set(member, { ...origin, path: [...origin.path, key] });
    const promising = typeof member === "function" ? ownValue(member, promisify.custom) : undefined;
    if (isObject(promising)) promisified.set(promising, member as object);
  }
}
