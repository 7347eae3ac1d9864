import { decode, encode, type Loans } from "../codec/index.ts";
import { describe, DispatchError } from "../support/errors.ts";
import { withLateValues } from "./late.ts";
import type { Uses } from "./modules/usage.ts";
import type { EncodedFunction, Plan } from "./plan.ts";
import { assemble } from "./rebuild/assemble.ts";
import { findAll, standIn } from "./rebuild/origins.ts";
import { adoptCompiler, programCompiler } from "./rebuild/typescript.ts";

export type Rebuilt = (...parameters: unknown[]) => unknown;

/** All that another thread needs to make a function again. It never changes, so sendables may share one. */
export interface Blueprint extends EncodedFunction {
  /** Set if ordinary typed arrays were captured, which this blueprint has as shared memory to be lent. */
  readonly loan?: Loan;
  /** The function is declared async. */
  readonly isAsync: boolean;
  /** What it has the pool load, if it was made on this thread. */
  readonly uses?: Uses;
  /** The function for the thread that made the blueprint. It behaves as it does on any other. */
  local(): Rebuilt;
  /** Gives a payload that is too cheap to be worth keeping for another submission, or 0. */
  storeForOneUse?(): number;
}

export interface Loan {
  readonly loans: Loans;
  /** Set if the code plainly writes to one of the arrays. */
  readonly refusal: string | undefined;
  /** The same function with copies of the arrays. */
  withCopies(): Blueprint;
}

/** Plain data in the form of a blueprint. */
export function encodeForReuse(data: unknown): EncodedFunction {
  const { bytes, length, externals } = encode(data, {
    name: "what the sendable captures",
    reuse: true,
    dropClasses: true,
  });
  const kept = Buffer.allocUnsafe(length);
  kept.set(bytes.subarray(0, length));
  return { bytes: kept, externals };
}

export function decodeEncoded({ bytes, externals }: EncodedFunction): unknown {
  return decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0, withLateValues(externals));
}

export class EncodedPlan implements Blueprint {
  readonly bytes: Uint8Array;
  readonly externals: readonly object[];
  #local: Rebuilt | undefined;

  constructor(
    plan: Omit<Plan, "compiler">,
    readonly isAsync: boolean,
    /** What the plan's origins are on this thread, if it has them already. */
    private readonly live?: readonly unknown[],
    readonly uses?: Uses,
    readonly loan?: Loan,
  ) {
    ({ bytes: this.bytes, externals: this.externals } = encodeForReuse({ ...plan, compiler: programCompiler() }));
  }

  local(): Rebuilt {
    return (this.#local ??= this.#rebuildHere());
  }

  #rebuildHere(): Rebuilt {
    const { live } = this;
    if (!live) return rebuild(this, true) as Rebuilt;
    const plan = decodeEncoded(this) as Plan;
    const found = plan.origins.map((origin, index) =>
      origin.from === "standIn" && origin.base !== "" ? standIn(origin) : live[index],
    );
    return expectFunction(plan, assemble(plan, found));
  }
}

/** Makes what a plan describes on this thread. It gives a promise only if `sync` is false and something has to load. */
export function rebuildValue(encoded: EncodedFunction, sync: boolean): Made | Promise<Made> {
  const plan = decodeEncoded(encoded) as Plan;
  adoptCompiler(plan.compiler);
  const found = findAll(plan.origins, sync, rebuild);
  const make = (values: unknown[]): Made => ({ plan, value: assemble(plan, values) });
  return Array.isArray(found) ? make(found) : found.then(make);
}

interface Made {
  readonly plan: Plan;
  readonly value: unknown;
}

export function rebuild(encoded: EncodedFunction, sync: boolean): Rebuilt | Promise<Rebuilt> {
  const made = rebuildValue(encoded, sync);
  const finish = ({ plan, value }: Made): Rebuilt => expectFunction(plan, value);
  return made instanceof Promise ? made.then(finish) : finish(made);
}

function expectFunction(plan: Plan, made: unknown): Rebuilt {
  if (typeof made === "function") return made as Rebuilt;
  const [{ specifier, path }] = plan.origins;
  throw new DispatchError(
    "ERR_DISPATCH_IMPORT",
    `The export ${path.join(".")} of ${specifier} must be a function, but is ${describe(made)}`,
  );
}
