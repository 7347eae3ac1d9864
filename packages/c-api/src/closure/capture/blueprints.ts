import { type Blueprint, EncodedPlan, type Loan } from "../blueprint.ts";
import { Uses } from "../modules/usage.ts";
import { realGlobal } from "../realm.ts";
import { rememberImport } from "../rebuild/origins.ts";
import { programCompiler } from "../rebuild/typescript.ts";
import type { Capture } from "./index.ts";
import type { CapturedViews } from "./views.ts";

/** With `isWritable`, the function may change its copies, typed arrays too. */
export function blueprintOf(
  { plan, graph, functions, views }: Capture,
  isAsync: boolean,
  isWritable: boolean,
): Blueprint {
  const { origins, live } = graph;
  const uses = origins.length > 0 || functions ? new Uses(origins, live, functions) : undefined;
  if (programCompiler() || realGlobal() !== globalThis) {
    origins.forEach((origin, index) => {
      if (origin.base !== "" && origin.from !== "standIn") rememberImport(origin, live[index]);
    });
  }
  if (isWritable) views?.putInCopies(false);
  if (isWritable || !views) return new EncodedPlan({ ...plan, isWritable }, isAsync, live, uses);
  return new EncodedPlan(
    plan,
    isAsync,
    live,
    uses,
    loanOf(views, () => new EncodedPlan(plan, isAsync, live, uses)),
  );
}

function loanOf(views: CapturedViews, encodeAgain: () => Blueprint): Loan {
  const withCopies = (): Blueprint => {
    views.putInCopies(true);
    return encodeAgain();
  };
  return { loans: views.lend(), refusal: views.refusal, withCopies };
}
