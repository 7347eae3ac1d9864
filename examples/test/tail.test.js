import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { argumentsFor, runExample } from "./run-example.js";
import { needsLinux } from "../../packages/c-api/test/support/linux.ts";

function tail(content) {
  needsLinux("signals");
  const directory = fs.mkdtempSync(join(tmpdir(), "gcdjs-tail-"));
  const path = join(directory, "log");
  fs.writeFileSync(path, content);
  const child = spawn(process.execPath, argumentsFor("tail.ts", path));
  onTestFinished(() => {
    child.kill("SIGKILL");
    fs.rmSync(directory, { recursive: true });
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed))
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  return {
    path,
    async expectOutput(expected) {
      while (printed.stdout.length < expected.length) await once(child.stdout, "data");
      expect(printed.stdout).toBe(expected);
      printed.stdout = "";
    },
    async interrupt() {
      child.kill("SIGINT");
      const [status] = await once(child, "close");
      return { status, ...printed };
    },
  };
}

test("follows a file through appending, truncation and rotation, and ends by itself after Ctrl-C", async () => {
  const { path, expectOutput, interrupt } = tail("first\nsecond");
  await expectOutput("first\nsecond");
  fs.appendFileSync(path, " line\n");
  await expectOutput(" line\n");
  fs.writeFileSync(path, "cut\n");
  await expectOutput("cut\n");
  fs.appendFileSync(path, "last words\n");
  fs.renameSync(path, `${path}.1`);
  fs.writeFileSync(path, "rotated\n");
  await expectOutput("last words\nrotated\n");
  expect(await interrupt()).toEqual({ status: 0, stdout: "", stderr: "" });
});

test.each([5, 20_000])("starts with the last ten lines, of %d characters each", async (length) => {
  const lines = Array.from({ length: 25 }, (_, index) => `${String(index).padEnd(length, ".")}\n`);
  await tail(lines.join("")).expectOutput(lines.slice(-10).join(""));
});

test.each([
  [[], /^usage/],
  [["no/such/file"], /ENOENT.*no\/such\/file/],
])("says what is wrong with the arguments %j", (args, message) => {
  expect(runExample("tail.ts", args)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});
