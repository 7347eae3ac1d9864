import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runExample } from "./run-example.js";
import { needsLinux } from "../../packages/c-api/test/support/linux.ts";

const MiB = 1024 * 1024;

function files(content) {
  const directory = mkdtempSync(join(tmpdir(), "gcdjs-gzip-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const input = join(directory, "input");
  if (content) writeFileSync(input, content);
  return { input, output: join(directory, "output.gz") };
}

/** Slow chunks of noise and quick ones of a single byte take turns, so they finish out of order. */
function unevenContent(length) {
  const content = Buffer.alloc(length);
  for (let i = 0; i < length; i++) content[i] = (i >> 20) % 2 ? i >> 20 : Math.imul(i, i + 0x9e3779b1) >>> 27;
  return content;
}

test.each([
  [0, "1 chunk"],
  [7 * MiB + 1, "8 chunks"],
])("gzip -d restores %i bytes", (length, chunks) => {
  needsLinux("gzip");
  const content = unevenContent(length);
  const { input, output } = files(content);
  expect(runExample("parallel-gzip.ts", [input, output])).toEqual({
    status: 0,
    stdout: `${length} bytes became ${statSync(output).size}, in ${chunks}\n`,
    stderr: "",
  });
  execFileSync("gzip", ["-d", output]);
  expect(readFileSync(output.slice(0, -".gz".length)).equals(content)).toBe(true);
});

test("a missing input is named, and no output is made", () => {
  const { input, output } = files();
  const stderr = `${input}: ENOENT: no such file or directory\n`;
  expect(runExample("parallel-gzip.ts", [input, output])).toEqual({ status: 1, stdout: "", stderr });
  expect(existsSync(output)).toBe(false);
});

test("a full disk ends it, and the input is never the output", () => {
  needsLinux("devices");
  const { input } = files(Buffer.alloc(9 * MiB));
  const stderr = "/dev/full: ENOSPC: no space left on device, write\n";
  expect(runExample("parallel-gzip.ts", [input, "/dev/full"])).toEqual({ status: 1, stdout: "", stderr });
  expect(runExample("parallel-gzip.ts", [input, input]).stderr).toContain("overwrite");
  expect(statSync(input).size).toBe(9 * MiB);
});
