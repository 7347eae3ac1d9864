/** Built-in objects whose state is hidden, but is all given by the arguments that make an equal one. */
import { ownClass } from "./classify.ts";

export type EqualValue = readonly [name: string, ...parameters: unknown[]];

type Options = Record<string, unknown>;
interface Formatter {
  resolvedOptions(): Options;
  format?(value: unknown): string;
}

function tagOf(value: object): string {
  return String((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]);
}

/** Undefined if no equal one can be made. */
export function equalValueOf(value: object): EqualValue | undefined {
  const name = tagOf(value);
  // A subclass has more to it.
  if (ownClass(Reflect.getPrototypeOf(value) ?? {})?.name !== name.replace("Intl.", "")) return undefined;
  if (name === "TextEncoder") return [name];
  if (name === "TextDecoder") {
    const { encoding, fatal, ignoreBOM } = value as InstanceType<typeof TextDecoder>;
    return [name, encoding, { fatal, ignoreBOM }];
  }
  if (name === "URL" || name === "URLSearchParams" || name === "Intl.Locale") return [name, (value as URL).toString()];
  if (!formatters.has(value)) formatters.set(value, equalFormatter(name, value as Formatter));
  return formatters.get(value);
}

const formatters = new WeakMap<object, EqualValue | undefined>();

const DATES = [0, 1_000_000_007_123, 1_700_000_000_456, 1_709_294_706_000];
const NUMBERS = [0, 1, -0.004567, 12.345, 999.995, 123_456_789.125];
const WIDTHS = ["long", "short", "narrow", "numeric", "2-digit"];

/** The options that a formatter resolves to do not always make the same formatter, so the outcome is compared. */
function equalFormatter(name: string, original: Formatter): EqualValue | undefined {
  const { locale, ...options } = original.resolvedOptions();
  // It would override `hourCycle`, which says more.
  delete options.hour12;
  const samples = name === "Intl.DateTimeFormat" ? DATES : name === "Intl.NumberFormat" ? NUMBERS : [];
  const fits = (candidate: EqualValue): boolean => {
    try {
      const copy = makeEqual(candidate) as Formatter;
      return samples.every((sample) => copy.format?.(sample) === original.format?.(sample));
    } catch {
      return false;
    }
  };
  for (const changed of variantsOf(options)) if (fits([name, locale, changed])) return [name, locale, changed];
  return undefined;
}

function* variantsOf(options: Options): Generator<Options> {
  yield options;
  yield Object.fromEntries(Object.entries(options).filter(([key]) => !/Digits$|^roundingPriority$/.test(key)));
  for (const month of options.month === undefined ? [undefined] : WIDTHS)
    for (const day of options.day === undefined ? [undefined] : WIDTHS.slice(3))
      for (const hour of options.hour === undefined ? [undefined] : WIDTHS.slice(3))
        yield { ...options, month, day, hour };
}

export function makeEqual([name, ...parameters]: EqualValue): object {
  const [holder, key] = name.startsWith("Intl.") ? [Intl, name.slice("Intl.".length)] : [globalThis, name];
  return Reflect.construct(Reflect.get(holder, key) as new () => object, parameters) as object;
}
