import { Uncopied } from "../../src/codec/bytes.ts";
import { decode, encode, encodeThrown, travelsByReference } from "../../src/codec/index.ts";

const OFFSET = 24;
const memory = Buffer.from(new SharedArrayBuffer(16 * 1024 * 1024));

/** Decodes as another thread would: from shared memory that is then reused, with externals that were posted. */
export function receive({ bytes, length, externals, moved }) {
  const posted = structuredClone(
    externals.map((external) =>
      travelsByReference(external) ? null : external instanceof Uncopied ? external.copy() : external,
    ),
    { transfer: [...moved] },
  );
  memory.set(bytes.subarray(0, length), OFFSET);
  const value = decode(
    memory,
    OFFSET,
    externals.map((external, index) => posted[index] ?? external),
  );
  memory.fill(0xee, OFFSET, OFFSET + length);
  return value;
}

export const roundTrip = (value, options = {}) => receive(encode(value, { name: "context", ...options }));

export const rethrown = (thrown) => receive(encodeThrown(thrown));

export function failureOf(value, options = {}) {
  try {
    encode(value, { name: "context", ...options });
  } catch (error) {
    return error;
  }
  throw new Error("The value was accepted");
}

/** `depth` containers, each made by `wrap` around the one before. */
export function chain(depth, wrap) {
  let value = null;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}
