import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { runExample } from "./run-example.js";

let directory;
beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), "gcdjs-words-"))));
afterEach(() => rmSync(directory, { recursive: true }));

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  return Object.keys(files);
}

/** Runs it as `npm start` does from `directory`, and reads the table of top words. */
function wordCount(names, env) {
  const result = runExample("word-count.ts", names, { env: { INIT_CWD: directory, ...env } });
  const rows = [...result.stdout.matchAll(/^ +([\d,]+) {2}(\S+)$/gm)];
  return { ...result, top: rows.map(([, count, word]) => [word, Number(count.replaceAll(",", ""))]) };
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

test("prints the top words, the totals and the times", () => {
  const { status, stdout, stderr, top } = wordCount(write({ a: "The cat, the hat.", b: "THE cat isn't 42" }));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(top.map((row) => row.join(" "))).toEqual(["the 3", "cat 2", "hat 1", "isn't 1"]);
  expect(stdout).toMatch(
    /counted +a, b\nfiles +2\nwords +7 \(4 different\)\nserial +\d+ ms.*\nparallel +\d+ ms.*\nspeed-up +\d+\.\d\d×/,
  );
});

test("reads odd files, and says which it skips", () => {
  const names = write({
    empty: "",
    crlf: "café\r\nслово\r\n",
    bom: "\ufeffCafé हिन्दी",
    little: utf16("CAFÉ Слово"),
    big: utf16("café 𠮷野家").swap16(),
    truncated: Buffer.concat([utf16("café").swap16(), Buffer.of(0)]),
    invalid: Buffer.from("constructor\xff\xc3", "latin1"),
    binary: Buffer.from("ELF\0\0hidden"),
  });
  const { status, stderr, top } = wordCount(names);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "word-count: skipped binary: it holds no text\n" });
  expect(Object.fromEntries(top)).toEqual({ café: 5, слово: 2, हिन्दी: 1, 𠮷野家: 1, constructor: 1 });
});

test("cuts large files without splitting a word", () => {
  const text = "größe übermäßig\n".repeat(150_000);
  const { top } = wordCount(write({ utf8: text, little: utf16(text), big: utf16(text).swap16() }));
  expect(Object.fromEntries(top)).toEqual({ größe: 450_000, übermäßig: 450_000 });
});

test("walks a directory, and follows only the links that it is given", () => {
  write({ "tree/a": "one", "tree/deep/b": "one two" });
  symlinkSync(join(directory, "tree"), join(directory, "tree/deep/loop"), "junction");
  symlinkSync(join(directory, "tree"), join(directory, "link"), "junction");
  expect(Object.fromEntries(wordCount(["link"]).top)).toEqual({ one: 2, two: 1 });
});

test("shows progress on a terminal, and clears it", () => {
  const asTerminal = { NODE_OPTIONS: "--import=data:text/javascript,process.stderr.isTTY=true" };
  const { stderr } = wordCount(write({ a: "one", b: "two" }), asTerminal);
  expect(stderr).toContain("Counting on one thread: 50%");
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

test("a missing path gets a one-line error", () => {
  expect(wordCount([...write({ a: "one" }), "absent.txt"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: `word-count: no such file or directory: ${join(directory, "absent.txt")}\n`,
  });
});

test("fails when there is no text at all", () => {
  const { status, stderr } = wordCount(["."]);
  expect(status).toBe(1);
  expect(stderr).toContain("found no text files");
});
