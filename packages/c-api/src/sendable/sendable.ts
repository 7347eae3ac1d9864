/** A function that can run on any thread. Its blueprint is in shared memory only while it is in use. */
import { type Blueprint, explainThrown } from "../closure/index.ts";
import { withLateValues } from "../closure/late.ts";
import type { EncodedFunction } from "../closure/plan.ts";
import { BY_REFERENCE } from "../codec/by-reference.ts";
import { isMain, uniqueId } from "../memory/arena.ts";
import { Claim, claim, dropClaim } from "../memory/claims.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { Reference, referenceOf, store } from "../transport/pack.ts";
import { Link, releasePayload, retainPayload, setPayloadId } from "../transport/payload.ts";
import { cycleThrough, encodeCycle } from "./cycles.ts";

const AS_VALUE = "A sendable that is sent as a value";

/** A few that are not in use stay published, as the likeliest to be submitted again. */
const lingering = new Array<Sendable | undefined>(16).fill(undefined);
const linger = { next: 0 };

export class Sendable extends Reference {
  readonly link: Link.Sendable | Link.Description | Link.Template = Link.Sendable;
  /** The scheduler's. */
  commonTask: unknown;
  /**
   * Set until a closure that fits a template is first submitted. Most are submitted once, so that job runs the template
   * with the values in the place of a context, and no thread keeps anything of the closure.
   */
  unsent: { readonly template: Sendable; readonly values: unknown[] } | undefined;
  #payload = 0;
  #claim = 0;
  /** Jobs of this thread's that use the payload, and one more while it lingers. */
  #users = 0;
  #face: Callable | undefined;
  #withCopies: Sendable | undefined;

  constructor(
    readonly blueprint: Blueprint,
    /** The same on every thread. */
    readonly id: number = uniqueId(),
  ) {
    super();
  }

  /** What users hold: a function that, called directly, behaves as it would on the pool. */
  get face(): Callable {
    return (this.#face ??= Object.defineProperty((...parameters: unknown[]) => this.#call(parameters), BY_REFERENCE, {
      value: this,
    }));
  }

  #call(parameters: unknown[]): unknown {
    const fn = this.blueprint.local();
    const loans = this.blueprint.loan?.loans;
    loans?.copyIn();
    try {
      return fn(...parameters);
    } catch (thrown) {
      throw explainThrown(thrown, fn);
    } finally {
      loans?.copyOut();
    }
  }

  /**
   * Only `dispatch_apply` can lend an ordinary typed array, as only it knows when to bring the writes back. This gives the
   * sendable that anyone else runs, which has copies to read.
   */
  withoutLoan(caller: string): Sendable {
    const { loan } = this.blueprint;
    if (!loan) return this;
    if (loan.refusal !== undefined) throw new DispatchError("ERR_DISPATCH_NOT_SENDABLE", `${caller}: ${loan.refusal}`);
    return (this.#withCopies ??= new Sendable(loan.withCopies()));
  }

  /** Gives the payload, which stays valid until `release`. */
  use(): number {
    if (this.#payload === 0) this.#publish();
    this.#users++;
    return this.#payload;
  }

  release(): void {
    if (--this.#users !== 0) return;
    if (this.#claim !== 0) dropClaim(this.#claim);
    releasePayload(this.#payload);
    this.#payload = 0;
  }

  share(): number {
    const sendable = this.withoutLoan(AS_VALUE);
    const payload = retainPayload(sendable.use());
    sendable.release();
    return payload;
  }

  /** For each external: the sendable that it is, if it is one, and its value. */
  #externals(): [Sendable | undefined, object][] {
    return withLateValues(this.blueprint.externals).map((external) => {
      const reference = referenceOf(external);
      return [reference instanceof Sendable ? reference.withoutLoan(AS_VALUE) : undefined, external];
    });
  }

  #withoutCycles(): EncodedFunction {
    const cycle = cycleThrough<Sendable>(this, (each) => each.#externals().flatMap(([sendable]) => sendable ?? []));
    if (cycle.length === 0) return { bytes: this.blueprint.bytes, externals: withLateValues(this.blueprint.externals) };
    const members = cycle.map((each) => ({
      id: each.id,
      bytes: each.blueprint.bytes,
      externals: each
        .#externals()
        .map(([sendable, value]) => (sendable && cycle.includes(sendable) ? cycle.indexOf(sendable) : value)),
    }));
    for (const each of isMain ? cycle : []) each.blueprint.uses?.warnOfLostSetUp();
    return encodeCycle(members);
  }

  #store(): number {
    if (isMain) this.blueprint.uses?.warnOfLostSetUp();
    const { bytes, externals } = this.blueprint.externals.length === 0 ? this.blueprint : this.#withoutCycles();
    return store(bytes, bytes.length, externals, [], true);
  }

  #publish(): void {
    const forOneUse = this.blueprint.storeForOneUse?.() ?? 0;
    const payload = forOneUse || this.#store();
    if (this.#payload !== 0) {
      // It captures a handle that has it as an attribute, and publishing that handle has published it too.
      releasePayload(payload);
      return;
    }
    this.#claim = claim(Claim.Payload, payload);
    this.#payload = payload;
    setPayloadId(this.#payload, this.id);
    if (forOneUse !== 0) return;
    this.#users = 1;
    const evicted = lingering[linger.next];
    lingering[linger.next] = this;
    linger.next = (linger.next + 1) % lingering.length;
    evicted?.release();
  }
}

/** Says whether there were any. */
export function releaseLingering(): boolean {
  const held = lingering.filter((sendable) => sendable !== undefined);
  lingering.fill(undefined);
  for (const sendable of held) sendable.release();
  return held.length > 0;
}
