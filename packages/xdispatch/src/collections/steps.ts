/** A generator on the thread that runs it. Each block takes it some values further. */
import { dispatch_async_f, dispatch_current_signal, DispatchError, type dispatch_queue_t } from "@gcdjs/c-api";
import { invalidArgument, now, withLocalFunction } from "@gcdjs/c-api/spi";
import { type Call, isThenable } from "./blocks.ts";
import { Control } from "./control.ts";
import { type Failure, refusal, replaceInMessage } from "./failures.ts";
import { hasMethod } from "./options.ts";

export const GENERATE = "Queue.generate";

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;
type Receive = (value: unknown) => unknown;

export interface Opening extends Call<Opening, void> {
  /** Names the generator among those of all threads. */
  readonly id: string;
  readonly work: (argument: unknown) => unknown;
  readonly argument: unknown;
  readonly control: SharedArrayBuffer;
  /** Takes each value: as a block on `inbox`, or at once if there is none. */
  readonly receive: Receive;
  readonly inbox: dispatch_queue_t | undefined;
}

export interface Step extends Call<Step, Stepped> {
  readonly id: string;
  /** The most values to yield. */
  readonly credit: number;
}

export interface Closing extends Call<Closing, void> {
  readonly id: string;
}

export interface Stepped {
  readonly count: number;
  readonly milliseconds: number;
  readonly isDone: boolean;
  readonly failure: Failure | undefined;
}

interface Open {
  readonly iterator: AnyIterator;
  readonly work: Opening["work"];
  readonly control: Control;
  readonly send: Receive;
}

/** After this, a step lets other blocks have the thread and the queue. */
const STEP_MS = 4;

const generators = new Map<string, Open>();

function iteratorOf(made: unknown): AnyIterator {
  if (hasMethod(made, Symbol.asyncIterator)) return (made as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  if (hasMethod(made, Symbol.iterator)) return (made as Iterable<unknown>)[Symbol.iterator]();
  throw invalidArgument(GENERATE, "the result of work", "a generator, or another iterable", made);
}

/** Each value is copied as it is yielded, so the generator may change it afterwards, and none waits for the next. */
function sender(inbox: dispatch_queue_t, receive: Receive): Receive {
  return (value) => {
    try {
      dispatch_async_f(inbox, value, receive);
    } catch (error) {
      if (error instanceof DispatchError) replaceInMessage(error, /\bcontext\b/, "value");
      throw refusal(GENERATE, error);
    }
  };
}

export async function openGenerator({ id, work, argument, control, receive, inbox }: Opening): Promise<void> {
  const iterator = iteratorOf(await withLocalFunction(work, (local) => local(argument)));
  generators.set(id, { iterator, work, control: new Control(control), send: inbox ? sender(inbox, receive) : receive });
}

export async function stepGenerator({ id, credit }: Step): Promise<Stepped> {
  const open = generators.get(id);
  if (!open) throw new DispatchError("ERR_DISPATCH_THREAD_DIED", `${GENERATE}: the generator's thread has died`);
  const { iterator, control, send } = open;
  const began = now();
  let count = 0;
  let isDone = false;
  let failure: Failure | undefined;
  const advance = async (): Promise<boolean> => {
    while (count < credit && !control.needsAttention && (count === 0 || now() - began < STEP_MS)) {
      const next = iterator.next();
      const result = isThenable(next) ? await next : next;
      if (result.done) return true;
      send(isThenable(result.value) ? await result.value : result.value);
      count++;
    }
    return false;
  };
  try {
    isDone = await withLocalFunction(open.work, advance);
  } catch (error) {
    if (dispatch_current_signal().aborted) throw error;
    failure = { error };
  }
  if (isDone) generators.delete(id);
  return { count, milliseconds: now() - began, isDone, failure };
}

export async function closeGenerator({ id }: Closing): Promise<void> {
  const open = generators.get(id);
  generators.delete(id);
  if (open) await withLocalFunction(open.work, () => open.iterator.return?.());
}
