import {
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_global_queue,
  dispatch_sendable,
  dispatch_shared,
} from "@gcdjs/c-api";
import {
  dispatch_data_apply,
  dispatch_data_copy_region,
  dispatch_data_create,
  dispatch_data_create_concat,
  dispatch_data_create_map,
  dispatch_data_create_subrange,
  DISPATCH_DATA_DESTRUCTOR_DEFAULT,
  DISPATCH_DATA_DESTRUCTOR_FREE,
  DISPATCH_DATA_DESTRUCTOR_MUNMAP,
  dispatch_data_empty,
  dispatch_data_get_size,
  dispatch_data_to_buffer,
  SIZE_MAX,
} from "@gcdjs/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const text = (data) => dispatch_data_to_buffer(data).toString();
const pieces = (...parts) => parts.map((part) => Buffer.from(part)).reduce(append, dispatch_data_empty);
const append = (data, piece) => dispatch_data_create_concat(data, piece);
const share = (buffer) => dispatch_data_create(buffer, buffer.length, null, DISPATCH_DATA_DESTRUCTOR_FREE);

function regions(data) {
  const found = [];
  dispatch_data_apply(data, (region, offset, buffer) => found.push(buffer.toString("latin1")));
  return found;
}

describe("creation", () => {
  test.each([3, 100_000])("the default destructor copies %i bytes, and the others share them", (size) => {
    const buffer = Buffer.alloc(size, "a");
    const made = [DISPATCH_DATA_DESTRUCTOR_DEFAULT, DISPATCH_DATA_DESTRUCTOR_FREE, DISPATCH_DATA_DESTRUCTOR_MUNMAP].map(
      (destructor) => dispatch_data_create(buffer, size, null, destructor),
    );
    buffer.fill("b");
    expect(made.map((data) => text(data).at(-1))).toEqual(["a", "b", "b"]);
  });

  test("takes the bytes of any view or buffer, up to the size", () => {
    const { buffer } = Uint8Array.from([1, 2, 3, 4, 5, 6]);
    const bytes = (...parameters) => [...dispatch_data_to_buffer(dispatch_data_create(...parameters))];
    expect(bytes(buffer, 2n)).toEqual([1, 2]);
    expect(bytes(new Uint16Array(buffer, 2, 2))).toEqual([3, 4, 5, 6]);
    expect(bytes(new DataView(buffer, 1, 3), 2)).toEqual([2, 3]);
  });

  test("no bytes give the empty singleton", () => {
    expect(dispatch_data_create(null, 5)).toBe(dispatch_data_empty);
    expect(dispatch_data_create(Buffer.from("a"), 0)).toBe(dispatch_data_empty);
    expect(dispatch_data_get_size(dispatch_data_empty)).toBe(0);
  });

  test.each([
    [() => dispatch_data_create("text"), /buffer must be bytes/],
    [() => dispatch_data_create(Buffer.alloc(2), 3), /size must be at most the buffer's 2 bytes/],
    [() => dispatch_data_create(Buffer.alloc(2), 2, "queue"), /queue must be/],
    [() => dispatch_data_create(Buffer.alloc(2), 2, null, 7), /destructor must be a function/],
    [() => dispatch_data_get_size(null), /data must be a dispatch_data_t/],
    [() => dispatch_data_create_subrange(pieces("ab"), -1, 1), /offset must be/],
    [() => dispatch_data_create_subrange(pieces("ab"), 0, NaN), /length must be/],
    [() => dispatch_data_copy_region(pieces("ab"), 0.5), /location must be/],
    [() => dispatch_data_create_map(pieces("ab"), 1), /buffer_ptr must be/],
    [() => dispatch_data_apply(pieces("ab")), /applier must be/],
  ])("refuses %s", (call, message) => {
    expect(call).toThrow(expect.objectContaining({ code: "ERR_DISPATCH_INVALID_ARGUMENT" }));
    expect(call).toThrow(message);
  });

  test("a transferred buffer is not taken for an empty one", () => {
    const bytes = new Uint8Array(4);
    const data = share(bytes);
    structuredClone(bytes, { transfer: [bytes.buffer] });
    expect(() => dispatch_data_create(bytes)).toThrow(/not been transferred/);
    expect(() => dispatch_data_to_buffer(data)).toThrow(/transferred or shrunk/);
  });
});

describe("regions", () => {
  test("concat and subrange copy nothing, and never merge neighbours", () => {
    const buffer = Buffer.from("abcdef");
    const data = append(share(buffer.subarray(0, 3)), share(buffer.subarray(3)));
    const middle = dispatch_data_create_subrange(data, 1, 4);
    buffer.write("ABCDEF");
    expect(regions(data)).toEqual(["ABC", "DEF"]);
    expect(regions(middle)).toEqual(["BC", "DE"]);
  });

  test("a call that changes nothing gives the same object", () => {
    const data = pieces("ab", "cd", "ef", "gh", "ij");
    expect(append(data, dispatch_data_empty)).toBe(data);
    expect(append(dispatch_data_empty, data)).toBe(data);
    for (const length of [10, SIZE_MAX, Infinity, 2n ** 64n - 1n]) {
      expect(dispatch_data_create_subrange(data, 0, length)).toBe(data);
    }
    expect(dispatch_data_create_subrange(data, 10, 1)).toBe(dispatch_data_empty);
    expect(dispatch_data_create_subrange(data, 1, 0)).toBe(dispatch_data_empty);
  });

  test("map copies only data in several regions", () => {
    const [buffer, size] = [{ value: null }, { value: -1 }];
    const one = pieces("ab");
    expect(dispatch_data_create_map(one, buffer, size)).toBe(one);
    expect([buffer.value.toString(), size.value]).toEqual(["ab", 2]);
    expect(regions(dispatch_data_create_map(pieces("ab", "cd"), buffer, size))).toEqual(["abcd"]);
    expect([buffer.value.toString(), size.value]).toEqual(["abcd", 4]);
    expect(dispatch_data_create_map(dispatch_data_empty, buffer, size)).toBe(dispatch_data_empty);
    expect([buffer.value, size.value]).toEqual([null, 0]);
  });

  test("apply goes in order until it is told to stop", () => {
    const seen = [];
    const finished = dispatch_data_apply(pieces("a", "bc", "def"), (region, offset, buffer, size) => {
      seen.push([text(region), offset, buffer.toString(), size]);
      return offset === 0;
    });
    expect(finished).toBe(false);
    expect(seen).toEqual([
      ["a", 0, "a", 1],
      ["bc", 1, "bc", 2],
    ]);
    expect(dispatch_data_apply(pieces("a", "b"), () => undefined)).toBe(true);
    expect(dispatch_data_apply(dispatch_data_empty, () => false)).toBe(true);
  });

  test("any mix of concat, subrange and copy_region agrees with a list of strings", () => {
    const step = fc.tuple(fc.constantFrom("new", "concat", "concat", "subrange"), fc.nat(), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
      const made = [{ data: dispatch_data_empty, model: [] }];
      for (const [kind, a, b, c] of steps) {
        const [first, second] = [a, b].map((pick) => made.at(-1 - (pick % Math.min(made.length, 4))));
        const size = first.model.join("").length;
        if (kind === "new" || size > 2000) {
          made.push({ data: pieces(String(a), String(b)), model: [String(a), String(b)] });
        } else if (kind === "concat") {
          made.push({ data: append(first.data, second.data), model: [...first.model, ...second.model] });
        } else {
          const [from, length] = [b % (size + 2), c % (size + 2)];
          let end = 0;
          const model = first.model.map((part) => {
            const start = (end += part.length) - part.length;
            return part.slice(Math.max(0, from - start), Math.max(0, from + length - start));
          });
          made.push({ data: dispatch_data_create_subrange(first.data, from, length), model: model.filter(Boolean) });
        }
      }
      for (const [index, { data, model }] of made.entries()) {
        const flat = model.join("");
        expect([regions(data), text(data), dispatch_data_get_size(data)]).toEqual([model, flat, flat.length]);
        const location = (index * 7919) % (flat.length + 2);
        let [start, holder] = [0, 0];
        while (holder < model.length && start + model[holder].length <= location) start += model[holder++].length;
        const offset = { value: -1 };
        expect([text(dispatch_data_copy_region(data, location, offset)), offset.value]).toEqual([
          model[holder] ?? "",
          start,
        ]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each(["back", "front"])("1,000,000 pieces added at the %s need no deep stack", (end) => {
    const digits = [..."0123456789"].map((digit) => pieces(digit));
    let data = dispatch_data_empty;
    for (let index = 0; index < 1e6; index++) {
      data = end === "back" ? append(data, digits[index % 10]) : append(digits[9 - (index % 10)], data);
    }
    expect(text(data) === "0123456789".repeat(1e5)).toBe(true);
    expect(text(dispatch_data_create_subrange(data, 500_003, 4))).toBe("3456");
  });

  test("refuses to grow past SIZE_MAX", () => {
    let data = pieces("a");
    for (let doublings = 0; doublings < 52; doublings++) data = append(data, data);
    expect(text(dispatch_data_create_subrange(data, 2 ** 51, 2))).toBe("aa");
    for (const call of [() => append(data, data), () => dispatch_data_to_buffer(data)]) {
      expect(call).toThrow(expect.objectContaining({ code: "ERR_DISPATCH_LIMIT" }));
    }
  });
});

describe("data whose parts occur many times", () => {
  const lopsided = () => pieces(..."abcdefg");
  const repeat = (times, step, data = lopsided()) => Array.from({ length: times }).reduce(step, data);
  const doubled = (times) => repeat(times, (data) => append(data, data));

  test("is cut and searched without a visit to each region", () => {
    const middle = 7 * 2 ** 47;
    const offset = { value: 0 };
    expect(text(dispatch_data_create_subrange(doubled(48), middle - 2, 5))).toBe("fgabc");
    expect([text(dispatch_data_copy_region(doubled(48), middle + 3, offset)), offset.value]).toEqual(["d", middle + 3]);
    const wrapped = repeat(45, (data) => append(append(data, pieces("|")), append(pieces("-"), data)));
    expect(text(dispatch_data_create_subrange(wrapped, dispatch_data_get_size(wrapped) / 2 - 2, 4))).toBe("g|-a");
  });

  test("can be cut at each of its beginnings, the longest first", () => {
    const byte = pieces("x");
    const beginnings = [lopsided()];
    for (let count = 0; count < 50_000; count++) beginnings.push(append(beginnings[count], byte));
    const cuts = beginnings.reverse().map((data) => text(dispatch_data_create_subrange(data, 5, 2)));
    expect(new Set(cuts)).toEqual(new Set(["fg"]));
  });

  test("is flattened", () => {
    let expected = "abcdefg";
    for (let count = 0; count < 22; count++) expected = `${expected}|${expected}`;
    expect(text(repeat(22, (data) => append(append(data, pieces("|")), data))) === expected).toBe(true);
  });

  test("crosses threads", async () => {
    const twice = dispatch_sendable((data) => dispatch_data_create_concat(data, data));
    const result = await dispatch_async_and_wait_f(dispatch_get_global_queue(0, 0), doubled(47), twice);
    expect(text(dispatch_data_create_subrange(result, 7 * 2 ** 48 - 9, 20))).toBe("fgabcdefg");
  });
});

describe("on the pool", () => {
  const global = dispatch_get_global_queue(0, 0);

  test.each([2, 3_000_000])("data of %i bytes is captured, passed and returned, region by region", async (size) => {
    const captured = pieces("x".repeat(size), "y");
    const join = dispatch_sendable((context) => dispatch_data_create_concat(captured, context));
    const result = await dispatch_async_and_wait_f(global, pieces("z"), join);
    expect(regions(result).map((part) => part[0] + part.length)).toEqual([`x${size}`, "y1", "z1"]);
    expect(
      await dispatch_async_and_wait_f(
        global,
        dispatch_data_empty,
        dispatch_sendable((data) => data),
      ),
    ).toBe(dispatch_data_empty);
  });

  test("shared memory is not copied", async () => {
    const bytes = dispatch_shared(Buffer.from("ab"));
    const data = share(bytes);
    const result = await dispatch_async_and_wait(
      global,
      dispatch_sendable(() => data),
    );
    bytes.write("cd");
    expect(text(result)).toBe("cd");
  });
});
