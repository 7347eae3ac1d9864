/**
 * Marks an object or function that crosses threads as itself and is never copied: a dispatch handle, a sendable, or a
 * layer's wrapper of a handle. The property, own or inherited, holds what the transport needs to send it.
 */
export const BY_REFERENCE: unique symbol = Symbol.for("gcdjs.byReference");

/** Where a function, class or constant of gcdjs is found on any thread. */
export interface ExportName {
  readonly layer: string;
  readonly name: string;
}

/** What the gcdjs packages export. Not marked, as a user's subclass would inherit the mark. */
export const exportNames = new WeakMap<object, ExportName>();

/** This thread's values of `dispatch_per_thread` calls, each with what another thread needs to make its own. */
export const perThreadValues = new WeakMap<object, object>();
let anyPerThread = false;

export function markPerThread(value: object, mark: object): void {
  anyPerThread = true;
  perThreadValues.set(value, mark);
}

export function travelsByReference(value: object): boolean {
  if (anyPerThread && perThreadValues.has(value)) return true;
  return (value as { [BY_REFERENCE]?: unknown })[BY_REFERENCE] !== undefined || exportNames.has(value);
}
