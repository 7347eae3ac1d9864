import type { Debugger, Runtime, Session } from "node:inspector";
import { types } from "node:util";
import { now, setTimeout } from "../../platform/clock.ts";
import { answerAtOnce } from "../../platform/deno-inspector.ts";
import { isBun, isDeno } from "../../platform/other-runtimes.ts";
import type { Bound } from "../handover/protocol.ts";
import { realGlobal } from "../realm.ts";

/** The variables of one scope, as they were when it was read. */
export interface Scope {
  readonly description: string;
  readonly object: Record<string, unknown>;
}

export interface Inspection {
  readonly scriptId: string;
  /** Where the function's parameters start. */
  readonly line: number;
  readonly column: number;
  /** Innermost first, without the global object. */
  readonly scopes: readonly Scope[];
}

export type ScriptHeader = Debugger.ScriptParsedEventDataType;

const GROUP = "gcdjs";
const MOST_HELD = 32;
const MAILBOX_NAME = "gcdjs.inspectorMailbox";
const LINGER_MS = 500;
const STREAK_TO_LINGER = 4;

interface Call {
  readonly fn: object;
  readonly inertArguments: readonly unknown[];
  /** The debugger has paused, so it can stop the function too. */
  readonly isWatched: boolean;
}

function enterFunction(call: Call): unknown {
  return call.isWatched && Reflect.apply(call.fn as () => unknown, undefined, call.inertArguments);
}

function enterGenerator(call: Call): unknown {
  return (
    call.isWatched &&
    (Reflect.apply(call.fn as () => unknown, undefined, call.inertArguments) as Iterator<unknown>).next()
  );
}

/** A session within this thread. It opens no port, and answers before `post` returns. */
export class Inspector {
  /** Values go in and out through this list, as the protocol itself carries only their ids. */
  readonly #mailbox: unknown[] = [];
  readonly #mailboxId: string | undefined;
  readonly #session: Session;
  /** How many inspections the session still holds the objects of. */
  #held = 0;
  /** By id, while the debugger is on. */
  readonly #headers = new Map<string, ScriptHeader>();
  readonly #debugger = { isOn: false, streak: 0, lastUse: -Infinity, timer: undefined as NodeJS.Timeout | undefined };

  /** Throws where Node has no inspector, or forbids its use. */
  constructor() {
    const global = realGlobal();
    if (isBun) throw new Error("Bun's inspector cannot read scopes");
    this.#session = new (global.process.getBuiltinModule("node:inspector").Session)();
    if (isDeno) answerAtOnce(this.#session);
    this.#session.connect();
    this.#session.on("Debugger.scriptParsed", ({ params }) => this.#headers.set(params.scriptId, params));
    this.#mailboxId = this.#evaluate(this.#mailbox, "").result.objectId;
  }

  /** Undefined for a function with no source. */
  inspect(fn: object): Inspection | undefined {
    return this.#withInternals(fn, (internal) => {
      const location = internal("[[FunctionLocation]]")?.value as Debugger.Location | undefined;
      const list = internal("[[Scopes]]");
      if (!location || list?.objectId === undefined) return undefined;
      const scopes = Array.from(this.#valueOf(list) as ArrayLike<Scope>).slice(0, -1);
      return { scriptId: location.scriptId, line: location.lineNumber, column: location.columnNumber ?? 0, scopes };
    });
  }

  /** Undefined unless `bind` made the function. */
  inspectBound(fn: object): Bound | undefined {
    return this.#withInternals(fn, (internal) => {
      const [target, receiver, leading] = ["[[TargetFunction]]", "[[BoundThis]]", "[[BoundArgs]]"].map(internal);
      if (!target || !receiver || !leading) return undefined;
      return {
        target: this.#valueOf(target) as object,
        receiver: this.#valueOf(receiver),
        leading: Array.from(this.#valueOf(leading) as ArrayLike<unknown>),
      };
    });
  }

  /** Every function of one realm. It collects garbage and walks the heap. */
  allFunctions(contextId?: number): object[] {
    return this.#holding(() => {
      const request = { expression: "Function.prototype", contextId, objectGroup: GROUP };
      const { result } = this.#post("Runtime.evaluate", request) as Runtime.EvaluateReturnType;
      const query = { prototypeObjectId: result.objectId, objectGroup: GROUP };
      const { objects } = this.#post("Runtime.queryObjects", query) as Runtime.QueryObjectsReturnType;
      return (this.#listOf(objects) ?? []).filter((object) => typeof object === "function");
    });
  }

  /**
   * Evaluates an expression as if it were the first thing in a function: with its `this`, its private names and the very
   * variables around it. The function is called, paused before its first statement, and ended there.
   */
  evaluateIn(fn: object, inertArguments: readonly unknown[], expression: string): { value: unknown } | undefined {
    // Deno aborts the process if it is sent a request during a pause.
    if (isDeno) return undefined;
    let outcome: unknown[] | undefined;
    const call = { fn, inertArguments, isWatched: false };
    const location = this.inspect(fn);
    const onPause = ({ params }: { params: Debugger.PausedEventDataType }): void => {
      const [{ callFrameId, functionLocation: at }] = params.callFrames;
      call.isWatched = true;
      if (
        at?.scriptId !== location?.scriptId ||
        at?.lineNumber !== location?.line ||
        at?.columnNumber !== location?.column
      ) {
        this.#post("Debugger.stepInto", {});
        return;
      }
      try {
        const request = { callFrameId, expression: `[${expression}\n]`, objectGroup: GROUP, silent: true };
        const answer = this.#post("Debugger.evaluateOnCallFrame", request) as Debugger.EvaluateOnCallFrameReturnType;
        if (!answer.exceptionDetails) outcome = this.#listOf(answer.result);
      } finally {
        this.#post("Debugger.resume", { terminateOnResume: true });
      }
    };
    if (!location) return undefined;
    this.#debugging(() => {
      const enter = types.isGeneratorFunction(fn) ? enterGenerator : enterFunction;
      const breakpoint = this.#post("Debugger.setBreakpointOnFunctionCall", { objectId: this.#idOf(enter) }) as object;
      this.#session.on("Debugger.paused", onPause);
      this.#post("Debugger.setSkipAllPauses", { skip: false });
      try {
        // An evaluation that has a timeout is where V8 ends a termination.
        this.#evaluate(enter.bind(undefined, call), "()", { timeout: 2 ** 30 });
      } catch {
        // It was terminated, as it should be.
      } finally {
        this.#post("Debugger.setSkipAllPauses", { skip: true });
        this.#session.off("Debugger.paused", onPause);
        this.#post("Debugger.removeBreakpoint", breakpoint);
      }
    }, true);
    return outcome && { value: outcome[0] };
  }

  /** Lists the scripts of this thread. `visit` can read the text of any. */
  withScripts<T>(visit: (headers: ReadonlyMap<string, ScriptHeader>, textOf: (scriptId: string) => string) => T): T {
    const textOf = (scriptId: string): string =>
      (this.#post("Debugger.getScriptSource", { scriptId }) as Debugger.GetScriptSourceReturnType).scriptSource;
    return this.#debugging(() => visit(this.#headers, textOf), false);
  }

  /**
   * Turning the debugger on takes milliseconds, and while it is on, promises are slower. So it stays on, with every pause
   * skipped, only for a program that keeps needing it.
   */
  #debugging<T>(action: () => T, mayLinger: boolean): T {
    const state = this.#debugger;
    if (!state.isOn) {
      this.#post("Debugger.enable", { maxScriptsCacheSize: 0 });
      this.#post("Debugger.setSkipAllPauses", { skip: true });
      state.isOn = true;
    }
    try {
      return this.#holding(action);
    } finally {
      if (mayLinger) {
        state.streak = now() - state.lastUse < LINGER_MS ? state.streak + 1 : 1;
        state.lastUse = now();
        if (state.streak >= STREAK_TO_LINGER)
          (state.timer ??= setTimeout(this.#stopDebugging, LINGER_MS).unref()).refresh();
      }
      if (!state.timer) this.#stopDebugging();
    }
  }

  readonly #stopDebugging = (): void => {
    this.#debugger.isOn = false;
    this.#debugger.timer = undefined;
    this.#headers.clear();
    this.#post("Debugger.disable", {});
  };

  /** The list may be of jest's realm, from which the protocol passes nothing to the mailbox. */
  #listOf({ objectId }: Runtime.RemoteObject): unknown[] | undefined {
    this.#post("Runtime.callFunctionOn", {
      objectId,
      functionDeclaration: `function(){globalThis["${MAILBOX_NAME}.out"]=this}`,
    });
    for (const global of [globalThis, realGlobal()]) {
      const list = Reflect.get(global, `${MAILBOX_NAME}.out`) as unknown[] | undefined;
      if (list && Reflect.deleteProperty(global, `${MAILBOX_NAME}.out`)) return list;
    }
    return undefined;
  }

  #evaluate(value: unknown, suffix: string, options?: object): Runtime.EvaluateReturnType {
    const global = realGlobal();
    Reflect.defineProperty(global, MAILBOX_NAME, { value, configurable: true });
    try {
      const expression = `this["${MAILBOX_NAME}"]${suffix}`;
      return this.#post("Runtime.evaluate", { expression, silent: true, ...options }) as Runtime.EvaluateReturnType;
    } finally {
      Reflect.deleteProperty(global, MAILBOX_NAME);
    }
  }

  #withInternals<T>(object: object, read: (internal: (name: string) => Runtime.RemoteObject | undefined) => T): T {
    return this.#holding(() => {
      const request = { objectId: this.#idOf(object), ownProperties: true };
      const { internalProperties = [] } = this.#post(
        "Runtime.getProperties",
        request,
      ) as Runtime.GetPropertiesReturnType;
      return read((name) => internalProperties.find((property) => property.name === name)?.value);
    });
  }

  #idOf(object: object): string | undefined {
    this.#mailbox.push(object);
    return this.#callOnMailbox("[].pop", []).result.objectId;
  }

  #valueOf({ objectId, value, unserializableValue }: Runtime.RemoteObject): unknown {
    if (objectId === undefined && unserializableValue === undefined) return value;
    this.#callOnMailbox("[].push", [{ objectId, unserializableValue }]);
    return this.#mailbox.pop();
  }

  /** For an action that has the session hold objects. */
  #holding<T>(action: () => T): T {
    try {
      return action();
    } finally {
      // A block that was stopped in here has left its own.
      this.#mailbox.length = 0;
      if (++this.#held === 1) void Promise.resolve().then(this.#release);
      else if (this.#held === MOST_HELD) this.#release();
    }
  }

  readonly #release = (): void => {
    if (this.#held > 0) this.#post("Runtime.releaseObjectGroup", { objectGroup: GROUP });
    // A release in the middle of a long job leaves the count above zero, so that the job queues only one microtask.
    this.#held = this.#held === MOST_HELD ? 1 : 0;
  };

  /** Naming a built-in method saves compiling a function for each call. */
  #callOnMailbox(functionDeclaration: string, values: Runtime.CallArgument[]): Runtime.CallFunctionOnReturnType {
    return this.#post("Runtime.callFunctionOn", {
      objectId: this.#mailboxId,
      functionDeclaration,
      arguments: values,
      objectGroup: GROUP,
    }) as Runtime.CallFunctionOnReturnType;
  }

  #post(method: string, parameters: object): unknown {
    let failure: unknown;
    let answer: unknown;
    this.#session.post(method, parameters, (error, result) => {
      failure = error;
      answer = result;
    });
    if (answer === undefined) throw failure ?? new Error(`The inspector did not answer ${method}`);
    return answer;
  }
}
