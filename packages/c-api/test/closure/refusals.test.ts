import { EventEmitter } from "node:events";
import { Socket } from "node:net";
import { deprecate } from "node:util";
import { dispatch_sendable } from "@gcdjs/c-api";
import { expect, test } from "vitest";
import { isHandedOver, pool, refusalOf, resultOf } from "./run.ts";

test.each([
  ["an instance of Socket", new Socket()],
  ["a Promise", Promise.resolve()],
  ["an instance of EventEmitter", new EventEmitter()],
  ["an instance of WeakMap", new WeakMap()],
  ["an instance of Array Iterator", [].values()],
  ["an instance of AbortController", new AbortController()],
  ["an instance of Timeout", setTimeout(() => {}, 0)],
  ["a Proxy", new Proxy({}, {})],
  ["a bare ArrayBuffer", new ArrayBuffer(1)],
  ["a native function", new Intl.Collator().compare],
  ["a function that Node made", deprecate(() => {}, "old")],
])("%s is refused with its path", (what, thing) => {
  const config = { db: [new Map([["main", thing]])] };
  expect(refusalOf(() => config)).toContain(`config.db[0].get('main') is ${what}`);
});

test("webpack's loader is refused as the import() that it stands for", () => {
  const loader = Object.assign(() => {}, { d() {}, o() {}, t() {} });
  expect(refusalOf(() => loader.t(1))).toContain("webpackIgnore");
});

test("a refusal says which helper needs the value", () => {
  const pending = Promise.resolve();
  const tools = { wait: () => pending };
  expect(refusalOf(() => tools.wait())).toContain("pending (used by tools.wait) is a Promise");
});

test("what belongs to the surrounding function is refused", () => {
  class Parent {
    describe() {}
  }
  class Child extends Parent {
    closures() {
      return {
        "the arguments": () => arguments.length,
        "the new.target": () => new.target,
        super: () => super.describe,
      };
    }
  }
  for (const [what, closure] of Object.entries(new Child().closures()))
    expect(refusalOf(closure)).toContain(`uses ${what}`);
});

test("code whose variables cannot be known is refused", () => {
  class Serial {
    static #next = 0;
    value = Serial.#next++;
  }
  // The inspector needs a method to pause in.
  if (!isHandedOver) expect(refusalOf(() => new Serial())).toMatch(/Serial cannot .* #private.*Give the class a method/);
  expect(refusalOf(() => eval("1"))).toContain("uses eval");
  expect(refusalOf(new Function("with (Math) return PI"))).toContain("strict mode");
});

test("the name of a function expression is found through a variable that holds it, or refused", async () => {
  const held = function own() {
    return () => own === held;
  };
  expect(await resultOf(held())).toBe(true);
  const closure = (function unheld() {
    return () => unheld;
  })();
  if (isHandedOver) expect(dispatch_sendable(closure)()).toHaveProperty("name", "unheld");
  else expect(refusalOf(closure)).toMatch(/unheld cannot be read.*declaration/);
});

test("a variable is refused until it has its value", async () => {
  expect(() => {
    const again = [dispatch_sendable(() => again)];
  }).toThrow("again is captured before it has its value");
  const early = () => late;
  expect(refusalOf(early)).toContain("late is captured before it has its value");
  const late = 1;
  const read = () => nothing;
  const nothing = undefined;
  expect(await resultOf(read)).toBeUndefined();
});

test("a refusal says where the variable is declared, and shows the line that mends it", () => {
  const seen = new WeakSet([pool]);
  const line = Number(/:(\d+):\d+/.exec(new Error().stack)[1]) - 1;
  const message = refusalOf(() => seen.has(pool));
  expect(message).toContain(`seen is declared at ${import.meta.filename}:${line}.`);
  expect(message).toContain("const seen = dispatch_per_thread(() => new WeakSet([pool]));");
});
