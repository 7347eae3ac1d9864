import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { argumentsFor, runExample } from "./run-example.js";
import { needsLinux } from "../../packages/c-api/test/support/linux.ts";

function linesOf(name, args) {
  const { status, stdout, stderr } = runExample(`hawt/${name}`, args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.trimEnd().split("\n");
}

test("Foo and Bar", () => {
  expect(linesOf("foo-bar.ts")).toEqual([...[0, 5, 10, 20].map((sum) => `sum is at: ${sum}`), "there and back: 40"]);
});

test("a million merges arrive in at most a batch for each task", () => {
  const lines = linesOf("million-merges.ts");
  expect(lines.pop()).toBe("total: 1000000");
  const counts = lines.map((line) => Number(line.replace("got: ", "")));
  expect(counts.filter((count) => count % 1000 !== 0)).toEqual([]);
  expect(counts.reduce((sum, count) => sum + count)).toBe(1_000_000);
});

test("the monitor names the slow queue, and the trace has the slow task", () => {
  const directory = mkdtempSync(join(tmpdir(), "hawt-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = join(directory, "trace.json");
  expect(linesOf("monitor.ts", [file])).toContainEqual(expect.stringMatching(/^long run time: { label: "database"/));
  const queries = JSON.parse(readFileSync(file, "utf8")).traceEvents.filter(({ name }) => name === "database");
  expect(queries).toHaveLength(20);
  expect(Math.max(...queries.map(({ dur }) => dur))).toBeGreaterThanOrEqual(250_000);
});

test("the echo server serves 500 clients at once, and stops by itself on SIGINT", async () => {
  needsLinux("signals");
  const server = spawn(process.execPath, argumentsFor("hawt/echo-server.ts"));
  onTestFinished(() => void server.kill("SIGKILL"));
  const complaints = text(server.stderr);
  const port = Number(/\d+/.exec(await once(server.stdout, "data")));
  const clients = Array.from({ length: 500 }, () => connect(port, "127.0.0.1"));

  // Nobody goes on until all have had an answer, so all 500 are being served.
  const greet = async (client, index) => {
    client.write(Uint8Array.of(index));
    await once(client, "readable");
    return client.read()[0] === index % 256;
  };
  expect(await Promise.all(clients.map(greet))).toEqual(Array(500).fill(true));

  const echo = async (client, index) => {
    const sent = randomBytes(index % 100 === 0 ? 8_000_000 : 20 * index);
    client.end(sent);
    return sent.equals(await buffer(client));
  };
  expect(await Promise.all(clients.map(echo))).toEqual(Array(500).fill(true));

  server.kill("SIGINT");
  expect([await once(server, "exit"), await complaints]).toEqual([[0, null], ""]);
});
