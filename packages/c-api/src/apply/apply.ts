/** The loops over a queue: the one that blocks its caller, who takes a share, and its async twin. */
import { blockThread } from "../blocking/blocking.ts";
import { holdBlocking } from "../blocking/hold.ts";
import { explainThrown } from "../closure/index.ts";
import { Loans } from "../codec/index.ts";
import { nameOf } from "../handles/check.ts";
import { createLoop, freeLoop, refuseAsyncBody, Share, stopLoop } from "../loop/loop.ts";
import type { LoopAddress, PayloadAddress } from "../memory/addresses.ts";
import { isMain, self, words } from "../memory/arena.ts";
import { Claim, claim, dropClaim } from "../memory/claims.ts";
import { Global } from "../memory/layout.ts";
import { now } from "../platform/clock.ts";
import { narrowestWidth } from "../records/gate.ts";
import { pinOf } from "../run-queue/ready.ts";
import { Sendable } from "../sendable/sendable.ts";
import { refuseOtherThread } from "../submit/submit.ts";
import type { Callable } from "../support/callable.ts";
import { DispatchError } from "../support/errors.ts";
import { refuseSelfDeadlock } from "../task/deadlock.ts";
import { addAwaiterFrames, addCallerFrames } from "../task/error-stack.ts";
import { ifStopped, stopIfOverdue, stopping } from "../thread/checkpoint.ts";
import { hasMail, readMail } from "../thread/mail.ts";
import { poolSize } from "../thread/size.ts";
import { pack, referenceOf, unpack } from "../transport/pack.ts";
import { releasePayload } from "../transport/payload.ts";
import { type Application, LoopShares, stale } from "./shares.ts";

/** With more than this many stale shares the pool is busy, and a loop asks for help only if it turns out long. */
const MOST_STALE = 64;
const LONG_MS = 1;

function sendableOf(application: Application): Sendable | undefined {
  const reference = referenceOf(application.block);
  return reference instanceof Sendable ? reference : undefined;
}

/** The caller is one of the threads, unless the pool leaves a core free. */
function helpersFor({ count, queue }: Application): number {
  const size = poolSize();
  const threads = isMain && size < words[Global.Cores] ? size + 1 : size;
  return Math.min(threads, narrowestWidth(queue.address), count) - 1;
}

export function apply(application: Application): void {
  const { caller, queue } = application;
  const sendable = sendableOf(application);
  const tag = (application.block as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag === "AsyncFunction" || sendable?.blueprint.isAsync) refuseAsyncBody();
  const pin = pinOf(queue.address);
  if (sendable && pin >= 0 && pin !== self) {
    refuseSelfDeadlock(caller, queue, false);
    applySendable(application, sendable, false);
    return;
  }
  refuseOtherThread(caller, queue, self);
  const hold = holdBlocking(caller, queue, false, caller.replace("apply", "apply_async"));
  try {
    hold.run(() => {
      if (sendable) applySendable(application, sendable, true);
      else applyPlain(application);
    });
  } finally {
    hold.release();
  }
}

/** Like `try` and `finally`, but `cleanup` also runs if the block is stopped. */
function ensuring(action: () => void, cleanup: () => void): void {
  const forget = ifStopped(cleanup);
  try {
    action();
  } finally {
    forget?.();
    cleanup();
  }
}

function applyPlain({ count, block: body, hasContext, context }: Application): void {
  const loop = createLoop(count, 1, false);
  ensuring(
    () => void new Share(loop, body as Callable, hasContext, context).run(true),
    () => {
      freeLoop(loop);
    },
  );
}

/** Lends the typed arrays of the sendable and of the context for as long as the loop runs. */
function applySendable(application: Application, sendable: Sendable, takesShare: boolean): void {
  const { hasContext, context } = application;
  const captured = sendable.blueprint.loan?.loans;
  const lent = typeof context === "object" && context !== null ? new Loans() : undefined;
  const payload = hasContext ? pack(context, { name: "context", reuse: true, lend: lent?.lend.bind(lent) }) : 0;
  const entry = payload === 0 ? 0 : claim(Claim.Payload, payload);
  const action = (): void => {
    withLoans(captured, () => {
      withLoans(lent?.size ? lent : undefined, () => {
        runShares(application, takesShare ? sendable.blueprint.local() : undefined, payload);
      });
    });
  };
  ensuring(action, () => {
    if (entry !== 0) dropClaim(entry);
    if (payload !== 0) releasePayload(payload);
  });
}

function withLoans(loans: Loans | undefined, action: () => void): void {
  if (!loans) {
    action();
    return;
  }
  loans.copyIn();
  ensuring(action, () => {
    loans.copyOut();
  });
}

/** Without `body`, the queue belongs to another thread, which runs the whole loop. */
function runShares(application: Application, body: Callable | undefined, payload: PayloadAddress): void {
  // The pool may have caught up since the last loop, and a first iteration that is long would then go unhelped.
  if (stale.count > MOST_STALE) blockThread({ isOver: () => true });
  let helpers = body ? helpersFor(application) : 1;
  const loop = createLoop(application.count, helpers + 1, false);
  const shares = new LoopShares(application, loop, payload);
  const submitAfter = body && stale.count > MOST_STALE ? now() + LONG_MS : 0;
  const forget = ifStopped(() => {
    leaveBehind(shares, loop);
  });
  const attend = (): undefined => {
    stopIfOverdue();
    if (helpers > 0 && (submitAfter === 0 || now() > submitAfter)) {
      shares.submit(helpers, stopping.at);
      helpers = 0;
    }
    if (hasMail()) readMail();
  };
  try {
    attend();
    if (body)
      void new Share(
        loop,
        body,
        application.hasContext,
        payload && unpack(payload, { fn: body, mayWait: false }),
        attend,
      ).run();
  } catch (thrown) {
    stopLoop(loop);
    shares.failure = { error: body ? explainThrown(thrown, body) : thrown };
  }
  if (body) shares.cancelUnstarted();
  try {
    if (!shares.isDone || stale.count > 0) awaitShares(application, shares);
  } finally {
    forget?.();
    if (shares.isDone) freeLoop(loop);
    else leaveBehind(shares, loop);
  }
  if (!shares.failure) return;
  addCallerFrames(shares.failure.error);
  throw shares.failure.error;
}

/** For a caller that cannot wait for the iterations that have begun. */
function leaveBehind(shares: LoopShares, loop: LoopAddress): void {
  stopLoop(loop);
  shares.cancelUnstarted();
  shares.onReturn = (): void => {
    if (shares.isDone) freeLoop(loop);
  };
  shares.onReturn();
}

/** The running iterations use what was lent, so nothing ends this wait but their end. */
function awaitShares({ caller, queue }: Application, shares: LoopShares): void {
  const onDeadlock = (): void => {
    shares.cancelUnstarted();
    if (!shares.isDone) return;
    const message = `${caller} on ${nameOf(queue)} would never end: the queue's thread cannot get to it. Use dispatch_apply_async`;
    throw new DispatchError("ERR_DISPATCH_DEADLOCK", message);
  };
  blockThread({ isOver: () => shares.isDone, onDeadlock });
}

export function applyAsync(given: Application): Promise<void> {
  const { caller, count, queue, hasContext, context } = given;
  const sendable = sendableOf(given)?.withoutLoan(caller);
  const application = sendable ? { ...given, block: sendable.face } : given;
  refuseSelfDeadlock(caller, queue, false);
  const size = Math.min(poolSize(), narrowestWidth(queue.address), count);
  const payload = sendable && hasContext ? pack(context, { name: "context", reuse: true }) : 0;
  const loop = createLoop(count, size, true);
  return new Promise((resolve, reject) => {
    // A share ends only when the loop is used up or stopped.
    const onReturn = (): void => {
      shares.cancelUnstarted();
      if (!shares.isDone) return;
      freeLoop(loop);
      addAwaiterFrames(shares.failure?.error, resolve);
      if (shares.failure) reject(shares.failure.error);
      else resolve();
    };
    const shares = new LoopShares(application, loop, payload, onReturn);
    try {
      shares.submit(size);
    } catch (error) {
      stopLoop(loop);
      shares.failure = { error };
      onReturn();
    } finally {
      if (payload !== 0) releasePayload(payload);
    }
  });
}
