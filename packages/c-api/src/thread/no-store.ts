/** The pump has the `AsyncLocalStorage` stores of whoever last set it going, which are no business of other blocks. */
import { AsyncResource } from "../platform/async-scope.ts";

const OPTIONS = { requireManualDestroy: true };
const atLoad = new AsyncResource("DispatchRuntime", OPTIONS);

/** For user code whose submitter's stores are not at hand. Each call has a scope of its own, for `enterWith`. */
export function withoutStores<T>(call: () => T): T {
  return atLoad.runInAsyncScope(() => new AsyncResource("DispatchBlock", OPTIONS).runInAsyncScope(call));
}
