import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runExample } from "./run-example.js";

test("replaces every address alike, keeps the rest in order, and overwrites no file", () => {
  const directory = mkdtempSync(join(tmpdir(), "gcdjs-large-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const [input, output] = ["in", "out"].map((name) => join(directory, name));
  const text = (address) => {
    const lines = Array.from({ length: 20_000 }, (_, n) => `${n} größe <${address}> signed in`);
    return [...lines, `${"long ".repeat(50_000)}${address}`].join("\n");
  };
  writeFileSync(input, text("ada@example.com"));

  expect(runExample("large-file.ts", [input, output])).toEqual({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^read \d+ bytes/),
  });
  const written = readFileSync(output, "utf8");
  expect(written === text(/user-\w{12}/.exec(written)[0])).toBe(true);
  expect(runExample("large-file.ts", [input, input])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^EEXIST/),
  });
});
