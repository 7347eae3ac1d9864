import assert from "node:assert/strict";
import { remoteQueue, serve } from "@gcdjs/bullmq";
import { dispatch_sendable } from "@gcdjs/c-api";

export async function check() {
  const server = serve("app", { next: dispatch_sendable((n) => n + 1n) });
  assert.deepEqual(await remoteQueue("app").map("next", [1n, 2n]), [2n, 3n]);
  await server.close();
}
