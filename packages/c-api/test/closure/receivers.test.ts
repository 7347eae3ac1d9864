import { exec, execFile } from "node:child_process";
import { createSecretKey } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createServer, get } from "node:http";
import { Socket } from "node:net";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { dispatch_async_and_wait, dispatch_sendable } from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { failedWriteOf, pool, refusalOf, resultOf } from "./run.ts";

let constructed = 0;

class Pricing {
  static #currency = "EUR";
  #rate;
  #serial = ++constructed;
  database = new Socket();
  label = (amount) => `${amount} ${Pricing.#currency} #${this.#serial}`;

  constructor({ rate }) {
    this.#rate = rate;
    this.boundGross = this.gross.bind(this);
  }
  #tax(net) {
    return net * this.#rate;
  }
  gross(net) {
    return net + this.#tax(net);
  }
  isDearerThan(other) {
    return #rate in other && this.#rate > other.#rate;
  }
  raise() {
    this.#rate++;
  }
  query() {
    return this.database.write("?");
  }
  closures = (other) => ({
    field: () => this.#rate * 2,
    method: () => [this.gross(10), this.#tax(4), this.isDearerThan(other), this.isDearerThan({})],
    arrowField: () => this.label(3),
    bound: () => this.boundGross(2),
    patterns: async ({ a: [b] } = { a: [constructed] }) => (await this.#rate) + Math.sign(b),
    nested: () =>
      dispatch_async_and_wait(
        pool,
        dispatch_sendable(() => this.gross(2)),
      ),
    brand: () => {
      try {
        return {}.#rate;
      } catch (error) {
        return error.name;
      }
    },
  });
}

const pricing = new Pricing({ rate: 0.5 });

test.each(Object.entries(pricing.closures(new Pricing({ rate: 0.25 }))))(
  "this and #private travel: %s",
  async (_, closure) => {
    const before = constructed;
    expect(await resultOf(closure)).toEqual(await closure());
    expect(constructed).toBe(before);
  },
);

test("the this of an arrow is its own, and not that of whoever marks it", async () => {
  const maker = {
    n: 1,
    make() {
      return () => this.n;
    },
  };
  const marker = {
    n: 2,
    mark(fn) {
      return this.n && resultOf(fn);
    },
  };
  expect(await marker.mark(maker.make())).toBe(1);
});

test("reading this runs nothing of the function", () => {
  const calls = [];
  const owner = {
    make() {
      return (a = calls.push("default")) => calls.push(this.n, a);
    },
  };
  for (let count = 0; count < 6; count++) dispatch_sendable(owner.make());
  expect(calls).toEqual([]);
});

test("a private field of a copy is read-only", async () => {
  expect(await failedWriteOf(() => pricing.raise())).toMatch(/^pricing\.#rate is captured/);
});

test("a subclass and its parent each keep their own private field of one name", async () => {
  class Base {
    #id = "base";
    ids() {
      return [this.#id];
    }
  }
  class Derived extends Base {
    #id = "derived";
    ids() {
      return [...super.ids(), this.#id];
    }
  }
  const derived = new Derived();
  const ids = derived.ids.bind(derived);
  expect(await resultOf(() => [derived.ids(), ids(), Object.keys(derived)])).toEqual([
    ["base", "derived"],
    ["base", "derived"],
    [],
  ]);
});

test("what cannot travel is refused only when it is read", async () => {
  const settings = { limit: 2, ready: Promise.resolve(), links: new Map([["main", new Socket()]]) };
  const pick = (from, key) => from[key];
  expect(await resultOf(() => [pick(settings, "limit"), Object.keys(settings), settings.links.size])).toEqual([
    2,
    ["limit", "ready", "links"],
    1,
  ]);
  for (const [read, path] of [
    [async () => await pick(settings, "ready"), "settings.ready is a Promise"],
    [() => settings.links.get("main").write(""), "settings.links.get('main') is an instance of Socket"],
    [() => pricing.query(), "pricing.database is an instance of Socket"],
  ]) {
    await expect(resultOf(read)).rejects.toMatchObject({
      code: "ERR_DISPATCH_NOT_SENDABLE",
      message: expect.stringContaining(path),
    });
  }
});

test("a request's members travel without its socket", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = get({ port: server.address().port, host: "127.0.0.1", path: "/a?b", headers: { colour: "red" } });
  const [request, response] = await once(server, "request");
  const colourOf = ({ headers }) => headers.colour;
  try {
    expect(await resultOf(() => [request.url, request.method, colourOf(request), request.body])).toEqual([
      "/a?b",
      "GET",
      "red",
      undefined,
    ]);
    expect(refusalOf(() => response.end())).toMatch(
      /response is an instance of ServerResponse.*dispatch_get_main_queue/,
    );
  } finally {
    response.end();
    (await once(client, "response"))[0].resume();
    server.close();
  }
});

test("a service that is an emitter can compute, but not emit", async () => {
  class Service extends EventEmitter {
    #rates = { a: 3 };
    price(n) {
      return n * this.#rates.a;
    }
    announce() {
      this.emit("priced");
    }
  }
  const service = new Service();
  expect(await resultOf(() => service.price(2))).toBe(6);
  await expect(resultOf(() => service.announce())).rejects.toThrow("service is an instance of Service");
});

test("a class that assigns to a variable is refused only if that method runs", async () => {
  let made = 0;
  class Ticket {
    id = ++made;
  }
  const ticket = new Ticket();
  expect(await resultOf(() => ticket instanceof Ticket && ticket.id)).toBe(1);
  expect(await failedWriteOf(() => new Ticket())).toContain("assigns to the captured variable made");
});

test("bound and promisified functions travel", async () => {
  const scale = function (a, b) {
    return this.factor * (a + b);
  }.bind({ factor: 2 }, 1);
  const atLeast = Math.max.bind(null, 5);
  const later = promisify((n, done) => done(null, n + 1));
  const [compress, run, runFile] = [gzip, exec, execFile].map(promisify);
  const all = async () => [
    scale(2),
    atLeast(1),
    await later(1),
    (await compress("a")).length > 0,
    (await runFile(process.execPath, ["-p", "1"])).stdout,
    typeof run,
  ];
  expect(await resultOf(all)).toEqual([6, 5, 2, true, "1\n", "function"]);
  expect(await resultOf(scale.bind(null, 4))).toBe(10);
});

const WASM_ADD = Buffer.from(
  "0061736d0100000001070160027f7f017f030201000707010361646400000a09010700200020016a0b",
  "hex",
);
const DAY = new Date("2024-03-05T00:30:00Z");

test.each([
  [new URL("https://example.com/a?b=1"), (url) => [url.href, url.searchParams.get("b"), url instanceof URL]],
  [new URLSearchParams("a=1&a=2"), (query) => query.getAll("a")],
  [new Intl.NumberFormat("de", { style: "currency", currency: "EUR" }), (each) => each.format(1234.5)],
  [new Intl.NumberFormat("en", { notation: "compact" }), (each) => [1234, 12_345, 0.123].map(each.format)],
  [new Intl.DateTimeFormat("ja", { month: "long", day: "numeric", timeZone: "UTC" }), (each) => each.format(DAY)],
  [
    new Intl.DateTimeFormat("en", { timeStyle: "short", hourCycle: "h23", timeZone: "UTC" }),
    (each) => each.format(DAY),
  ],
  [new Intl.Collator("sv", { numeric: true }), (each) => ["ä", "z10", "z9"].sort(each.compare)],
  [new Intl.PluralRules("en", { type: "ordinal" }), (each) => each.select(2)],
  [new Intl.RelativeTimeFormat("fr", { numeric: "auto" }), (each) => each.format(-1, "day")],
  [new Intl.ListFormat("en", { type: "disjunction" }), (each) => each.format(["a", "b"])],
  [new Intl.Segmenter("en", { granularity: "word" }), (each) => [...each.segment("a b")].length],
  [new TextEncoder(), (encoder) => [...encoder.encode("é")]],
  [new TextDecoder("utf-16le", { fatal: true }), (decoder) => [decoder.decode(Uint8Array.of(97, 0)), decoder.fatal]],
  [new WebAssembly.Module(WASM_ADD), (module) => new WebAssembly.Instance(module).exports.add(2, 3)],
  [createSecretKey("secret"), (key) => key.export().toString()],
])("%o arrives equal: captured, as a context and as a result", async (value, use) => {
  const { dispatch_async_and_wait_f } = await import("@gcdjs/c-api");
  expect(await resultOf(() => use(value))).toEqual(use(value));
  const [used, returned] = await dispatch_async_and_wait_f(
    pool,
    value,
    dispatch_sendable((context) => [use(context), context]),
  );
  expect([used, use(returned)]).toEqual([use(value), use(value)]);
});

test("a captured URL is read-only, and shared WebAssembly memory is shared", async () => {
  const url = new URL("https://example.com/");
  expect(await failedWriteOf(() => (url.pathname = "/b"))).toMatch(/^url is captured/);
  expect(await failedWriteOf(() => url.searchParams.set("a", "1"))).toMatch(/^url is captured/);
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
  await resultOf(() => (new Uint8Array(memory.buffer)[0] = 7));
  expect(new Uint8Array(memory.buffer)[0]).toBe(7);
});
