/**
 * Code that names its keys is several times faster than a loop over them, and V8 learns the type of each field there.
 * A key becomes source text only as a JSON string.
 */
import { Tag } from "./format.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

/**
 * Reads each field once. If all are numbers, strings, booleans or null, it writes the shape and them. Otherwise it writes
 * nothing, and gives the values.
 */
export type WriteFields = (
  source: object,
  writer: Writer,
  shape: { write(writer: Writer): void },
) => unknown[] | undefined;

/** Takes one value for each key, and gives the object. */
export type ReadFields = (reader: Reader & { value(): unknown }) => object;

function compile(parameters: string, body: string): unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above
    return new Function(parameters, `"use strict";${body}`);
  } catch {
    // Under --disallow-code-generation-from-strings, the loops stay.
    return undefined;
  }
}

export function compileWriter(keys: readonly string[]): WriteFields | undefined {
  const names = keys.map((_, index) => `v${index}`);
  const isFlat = (v: string): string =>
    `(typeof ${v} === "number" || typeof ${v} === "string" || typeof ${v} === "boolean" || ${v} === null)`;
  const write = (v: string): string => `
    if (typeof ${v} === "number") writer.number(${v});
    else if (typeof ${v} === "string") writer.string(${v});
    else writer.byte(${v} === null ? ${Tag.Null} : ${v} ? ${Tag.True} : ${Tag.False});`;
  const body = `
    const ${keys.map((key, index) => `${names[index]} = source[${JSON.stringify(key)}]`).join()};
    if (!(${names.map(isFlat).join(" && ")})) return [${names.join()}];
    shape.write(writer);
    ${names.map(write).join("")}`;
  return compile("source, writer, shape", body) as WriteFields | undefined;
}

export function compileReader(keys: readonly string[]): ReadFields | undefined {
  const read = (_: string, index: number): string => `
    let v${index};
    tag = bytes[at];
    if (tag === ${Tag.Int32}) v${index} = view.getInt32(at + 1, true), at += 5;
    else if (tag === ${Tag.Float64}) v${index} = view.getFloat64(at + 1, true), at += 9;
    else if (tag === ${Tag.True} || tag === ${Tag.False}) v${index} = tag === ${Tag.True}, at += 1;
    else reader.position = at, v${index} = reader.value(), at = reader.position;`;
  // Unless it is computed, this key sets the prototype.
  const field = (key: string, index: number): string =>
    `${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}: v${index}`;
  const body = `
    const { bytes, view } = reader;
    let at = reader.position, tag;
    ${keys.map(read).join("")}
    reader.position = at;
    return { ${keys.map(field).join()} };`;
  return compile("reader", body) as ReadFields | undefined;
}
