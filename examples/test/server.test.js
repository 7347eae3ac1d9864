import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { argumentsFor } from "./run-example.js";
import { needsLinux } from "../../packages/c-api/test/support/linux.ts";

test("the server answers while it computes, stops when a client leaves, and ends on SIGINT", async () => {
  needsLinux("signals");
  // With one thread, a computation that went on would hold up every later one.
  const server = spawn(process.execPath, argumentsFor("server.ts"), { env: { ...process.env, DISPATCH_THREADS: "1" } });
  onTestFinished(() => server.kill());
  const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  const [port] = /\d+/.exec(await nextLine());
  const get = (path, options) => fetch(`http://127.0.0.1:${port}${path}`, options);

  expect(await (await get("/primes?below=100")).json()).toEqual({ below: 100, primes: 25 });
  expect(await nextLine()).toBe("counting below 100");

  const client = new AbortController();
  const endless = get("/primes?below=1e12", { signal: client.signal }).catch((error) => error.name);
  expect(await nextLine()).toBe("counting below 1000000000000");
  expect([(await get("/primes?below=many")).status, (await get("/other")).status]).toEqual([400, 404]);
  client.abort();
  expect(await endless).toBe("AbortError");
  expect(await nextLine()).toMatch(/the client left$/);
  expect(await (await get("/primes?below=10")).json()).toEqual({ below: 10, primes: 4 });

  server.kill("SIGINT");
  expect(await once(server, "exit")).toEqual([0, null]);
});
