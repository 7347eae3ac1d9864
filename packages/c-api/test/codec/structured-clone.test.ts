import { deepStrictEqual } from "node:assert";
import { serialize } from "node:v8";
import fc from "fast-check";
import { expect, test } from "vitest";
import { roundTrip } from "./round-trip.ts";

const anyText = fc.oneof(
  fc.string({ maxLength: 40, size: "max" }),
  fc.string({ unit: fc.nat(0xff).map((code) => String.fromCharCode(code)), maxLength: 40, size: "max" }),
  fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)), maxLength: 40, size: "max" }),
);
const anyKey = fc.oneof(fc.constantFrom("a", "b", "c", "__proto__", "toString", "0", "7", "", "\ud800"), anyText);
const anyValue = fc.anything({
  key: anyKey,
  values: [
    anyText,
    fc.double(),
    fc.integer(),
    fc.boolean(),
    fc.bigInt(),
    fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n }),
    fc.constantFrom(null, undefined, -0, NaN, 2 ** 31, -(2 ** 31), 2n ** 63n, -(2n ** 63n), /a.b/giu, /(?:)/),
    fc.date({ noInvalidDate: true }),
  ],
  maxDepth: 4,
  withBoxedValues: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

/** Lists a graph depth first, so that the order of keys and the identity of objects count. */
function outline(value, seen = new Map()) {
  if (typeof value !== "object" || value === null) return value;
  if (seen.has(value)) return { seen: seen.get(value) };
  seen.set(value, seen.size);
  const children = value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return {
    prototype: Object.getPrototypeOf(value).constructor.name,
    length: Array.isArray(value) && value.length,
    children: children.map(([key, child]) => [outline(key, seen), outline(child, seen)]),
  };
}

test("any value arrives as structuredClone gives it", () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      // The second time, the shapes are known.
      for (const copy of [roundTrip(value), roundTrip(value)]) {
        deepStrictEqual(copy, structuredClone(value));
        deepStrictEqual(outline(copy), outline(structuredClone(value)));
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

/** Enough uses for a shape to be compiled on both sides. */
const BUSY = 450;
const awkwardKey = fc.constantFrom('"', "'", "\\", "`${v0}`", "\u2028", "*/", "v0", "source", "-1", "4294967295");
const shapeKeys = fc.uniqueArray(fc.oneof(anyKey, awkwardKey), { minLength: 1, maxLength: 8 });
const flatValue = fc.oneof(anyText, fc.double(), fc.integer(), fc.constantFrom(true, false, null, -0, 2 ** 31));

function makeBusy(keys) {
  const row = () => Object.fromEntries(keys.map((key) => [key, 1]));
  roundTrip(Array.from({ length: BUSY }, row));
}

test("objects of a busy shape arrive as structuredClone gives them, whatever their keys and values", () => {
  const anyRow = fc.array(fc.oneof({ arbitrary: flatValue, weight: 8 }, anyValue), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(shapeKeys, fc.array(anyRow, { minLength: 1, maxLength: 5 }), (keys, rows) => {
      makeBusy(keys);
      const objects = rows.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])));
      for (const value of [objects[0], objects, [...objects, objects[0]]]) {
        deepStrictEqual(roundTrip(value), structuredClone(value));
        deepStrictEqual(outline(roundTrip(value)), outline(structuredClone(value)));
      }
    }),
    { seed: 5, numRuns: 150 },
  );
});

test("the getters of a busy shape run once each and in order, and may delete or change later fields", () => {
  const kinds = fc.array(fc.constantFrom("field", "getter", "deletes", "changes"), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(shapeKeys, kinds, flatValue, (keys, kindOf, flat) => {
      makeBusy(keys);
      const [ours, theirs] = [roundTrip, structuredClone].map((copy) => {
        const calls = [];
        const value = Object.fromEntries(keys.map((key) => [key, flat]));
        const ordered = Object.keys(value);
        for (const [index, key] of ordered.entries()) {
          const next = ordered[index + 1];
          const get = () => {
            if (kindOf[index] === "deletes" && !(next in {})) Reflect.deleteProperty(value, next);
            if (kindOf[index] === "changes" && next !== undefined) Object.defineProperty(value, next, { value: "new" });
            return calls.push(key);
          };
          if (kindOf[index] !== "field") Object.defineProperty(value, key, { get });
        }
        return [outline(copy(value)), calls];
      });
      deepStrictEqual(ours, theirs);
    }),
    { seed: 6, numRuns: 100 },
  );
});

test("objects stay shared on each side of an error that loses a part, however many come first", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 70 }), fc.nat(), fc.boolean(), (count, pick, losesPart) => {
      const rows = Array.from({ length: count }, (_, id) => ({ id }));
      const error = Object.assign(new Error("lossy"), { row: rows[pick % count], part: [losesPart && Symbol()] });
      const last = { id: -1 };
      const copy = roundTrip([rows, error, last, last, rows[pick % count]]);
      expect(copy[1].row).toBe(copy[0][pick % count]);
      expect(copy[4]).toBe(copy[0][pick % count]);
      expect(copy[3]).toBe(copy[2]);
      deepStrictEqual([copy[0], copy[2]], [rows, last]);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("any graph keeps its cycles and its shared objects", () => {
  const makers = [() => ({}), () => [], () => new Map(), () => new Set(), () => new Date(0), () => new Uint8Array(1)];
  const edges = fc.array(fc.tuple(fc.nat(), fc.nat(), anyKey), { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...makers), { minLength: 1, maxLength: 80, size: "max" }),
      edges,
      (kinds, links) => {
        const nodes = kinds.map((make) => make());
        for (const [from, to, key] of links) {
          const [parent, child] = [nodes[from % nodes.length], nodes[to % nodes.length]];
          if (parent instanceof Map) parent.set(to % 2 ? child : key, child);
          else if (parent instanceof Set) parent.add(child);
          else if (Array.isArray(parent) && to % 4) parent.push(child);
          else if (!ArrayBuffer.isView(parent) && key !== "__proto__") parent[key] = child;
        }
        deepStrictEqual(outline(roundTrip(nodes)), outline(structuredClone(nodes)));
      },
    ),
    { seed: 2, numRuns: 200 },
  );
});

test.each([...Array(27).keys(), 1024, 65_536, 2_000_000])("strings of %i characters", (length) => {
  for (const last of ["a", "\xff", "\u0100", "\ud800"]) {
    const text = ("abcdefg".repeat(length / 7 + 1) + last).slice(length === 0 ? Infinity : -length);
    expect(roundTrip([1, text, text]).every((copy, index) => index === 0 || copy === text)).toBe(true);
  }
});

test("a bigint of a million bits", () => {
  const huge = -(7n ** 360_000n);
  expect(roundTrip(huge) === huge).toBe(true);
});

test("an invalid date stays invalid", () => {
  expect(roundTrip(new Date(NaN)).getTime()).toBeNaN();
});

test("arrays keep their holes and extra properties, also when the two are as many", () => {
  const balanced = Object.assign([1, 2, 3], { extra: true });
  Reflect.deleteProperty(balanced, 1);
  const vast = Object.assign([], { 4_000_000_000: 1 });
  for (const array of [balanced, vast, Object.assign([1], { x: 2 }), new Array(5), /b/.exec("abc")]) {
    expect(serialize(Object.entries(roundTrip(array)))).toEqual(serialize(Object.entries(structuredClone(array))));
    expect(roundTrip(array).length).toBe(array.length);
  }
});

test("hidden and extra properties count as they do for structuredClone", () => {
  const oddity = fc.tuple(fc.constantFrom("hide", "delete", "extra", "hidden extra"), fc.nat(99));
  const containers = fc.oneof(
    fc.constantFrom(3, 64, 65, 100).map((length) => () => Array.from({ length }, (_, i) => i % 7)),
    fc.constant(() => ({ 0: 1, 1: 2, 2: 3 })),
  );
  fc.assert(
    fc.property(containers, fc.array(oddity, { maxLength: 3 }), (make, oddities) => {
      const value = make();
      const size = Object.keys(value).length;
      for (const [kind, at] of oddities) {
        if (kind === "delete") Reflect.deleteProperty(value, at % size);
        else if (kind === "hide") Object.defineProperty(value, at % size, { enumerable: false, configurable: true });
        else Object.defineProperty(value, `key${at}`, { value: at, enumerable: kind === "extra", configurable: true });
      }
      deepStrictEqual(outline(roundTrip(value)), outline(structuredClone(value)));
    }),
    { seed: 2, numRuns: 2000 },
  );
});
