type Listener = () => void;

/** One listener on each signal stands for all of its calls, as Node warns of a leak from the eleventh. */
const watched = new WeakMap<AbortSignal, { readonly listeners: Set<Listener>; readonly notify: Listener }>();

/** Calls `listener` when the signal aborts. Gives a function that undoes this, to be called once. */
export function onAbort(signal: AbortSignal, listener: Listener): () => void {
  let watch = watched.get(signal);
  if (!watch) {
    const listeners = new Set<Listener>();
    const notify = (): void => {
      for (const each of listeners) each();
    };
    watched.set(signal, (watch = { listeners, notify }));
    signal.addEventListener("abort", notify);
  }
  const { listeners, notify } = watch;
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    watched.delete(signal);
    signal.removeEventListener("abort", notify);
  };
}
