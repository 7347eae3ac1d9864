/**
 * Finds out who awaits a promise. V8 adds the async functions that wait for a microtask to the stack of an error that is
 * made in it. It follows a chain of promises, and from a promise's `resolve` function to that promise. A context with a
 * microtask queue of its own runs such a microtask at once, so no rejection is delayed or overtaken.
 */
import type { Context, Script } from "node:vm";

export interface StackProbe {
  /** The frames of the async functions that await the pending promise that `resolve` belongs to. */
  awaitersOf(resolve: unknown): NodeJS.CallSite[];
  /** The frames of the running code, whatever the program's `Error.stackTraceLimit`. */
  callers(): NodeJS.CallSite[];
}

interface InContext {
  sites(): NodeJS.CallSite[];
  follow(resolve: unknown, found: (sites: NodeJS.CallSite[]) => void): void;
}

/** The microtask gives a promise that never settles, so `resolve` is never called. */
const IN_CONTEXT = `((Error, Promise) => {
  Error.stackTraceLimit = 100;
  Error.prepareStackTrace = (_, sites) => sites;
  const sites = () => new Error().stack;
  const follow = (resolve, found) => Promise.resolve().then(() => (found(sites()), new Promise(() => {}))).then(resolve);
  return { sites, follow };
})(Error, Promise)`;

let probe: StackProbe | undefined;

function createProbe(): StackProbe {
  const vm = process.getBuiltinModule("node:vm");
  const options = { filename: "gcdjs:probe" };
  const context: Context = vm.createContext({}, { name: options.filename, microtaskMode: "afterEvaluate" });
  const inContext = vm.runInContext(IN_CONTEXT, context, options) as InContext;
  const runMicrotasks: Script = new vm.Script("", options);
  return {
    awaitersOf(resolve): NodeJS.CallSite[] {
      let found: NodeJS.CallSite[] = [];
      inContext.follow(resolve, (sites) => (found = sites));
      runMicrotasks.runInContext(context);
      return found.filter((site) => site.isAsync());
    },
    callers: () => inContext.sites(),
  };
}

export function stackProbe(): StackProbe {
  return (probe ??= createProbe());
}
