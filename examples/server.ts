// A server that computes on the pool, so that it always answers, and stops computing when the client leaves.
// Usage: npx tsx examples/server.ts [port], and then: curl "localhost:PORT/primes?below=10000000"
import { $, currentSignal, Queue } from "@gcdjs/xdispatch";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

const countPrimes = $((below: number): number => {
  // The loop never yields, and still sees the abort.
  const signal = currentSignal();
  let count = 0;
  for (let n = 2; n < below && !signal.aborted; n++) if (isPrime(n)) count++;
  return count;
});

const computations = new Queue("computations", { concurrent: true });

function reply(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json" }).end(`${JSON.stringify(body)}\n`);
}

async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [path, query] = (request.url ?? "").split("?");
  if (path !== "/primes") return reply(response, 404, { error: "try /primes?below=1000" });
  const below = Number(new URLSearchParams(query).get("below"));
  if (!Number.isSafeInteger(below) || below < 1)
    return reply(response, 400, { error: "below must be a positive integer" });

  // A response closes when it has been sent, or when its client has gone.
  const client = new AbortController();
  response.on("close", () => client.abort());
  console.log(`counting below ${below}`);
  try {
    reply(response, 200, {
      below,
      primes: await computations.asyncAndWait(countPrimes, below, { signal: client.signal }),
    });
  } catch (error) {
    if (client.signal.aborted) return console.log(`stopped counting below ${below}: the client left`);
    console.error(error);
    reply(response, 500, { error: "the computation failed" });
  }
}

const server = createServer((request, response) => void serve(request, response));
server.listen({ host: "127.0.0.1", port: Number(process.argv[2] ?? 0) }, () => {
  console.log(`listening on port ${(server.address() as AddressInfo).port}`);
});

// Closing the connections aborts their work, and then nothing keeps the process alive.
process.once("SIGINT", () => server.close().closeAllConnections());
