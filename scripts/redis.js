// A Redis or Valkey server of one's own, on loopback, for the tests and the benchmarks of @gcdjs/bullmq.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const named = process.env.GCDJS_REDIS_SERVER;

/** The server's program, if there is one. */
export const redisProgram = (named ? [named] : ["redis-server", "valkey-server"]).find(
  (program) => spawnSync(program, ["--version"]).status === 0,
);

/** Whether its absence is a failure, and not a reason to skip. */
export const isRedisRequired = Boolean(named || process.env.CI);

export const NO_REDIS =
  "There is no redis-server or valkey-server on the PATH, nor at GCDJS_REDIS_SERVER. " +
  "To get one: export GCDJS_REDIS_SERVER=$(node scripts/install-redis.js)";

/** A port that was open a moment ago, and on which nothing listens now. */
export async function closedPort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** It is killed, and its files are removed, when this process exits. */
export class RedisServer {
  #folder = mkdtempSync(join(tmpdir(), "gcdjs-redis-"));
  #child;
  #flags;
  #cleanUp = () => {
    this.#child?.kill("SIGKILL");
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  };

  /** As BullMQ takes it. */
  connection;

  static async start(...flags) {
    const server = new RedisServer();
    server.#flags = flags;
    process.on("exit", server.#cleanUp);
    // Another program may take the port first.
    for (let attempt = 1; ; attempt++) {
      server.connection = { host: "127.0.0.1", port: await closedPort() };
      try {
        await server.restart();
        return server;
      } catch (error) {
        if (attempt === 5) throw error;
      }
    }
  }

  /** On the same port, with the same files. */
  async restart() {
    await this.kill();
    const { host, port } = this.connection;
    const flags = ["--bind", host, "--port", port, "--dir", this.#folder, "--save", "", ...this.#flags];
    const child = (this.#child = spawn(redisProgram, flags, { stdio: ["ignore", "pipe", "inherit"] }));
    let log = "";
    await new Promise((resolve, reject) => {
      child.on("error", reject).on("close", () => reject(new Error(`The server did not start:\n${log}`)));
      child.stdout.on("data", (chunk) => /ready to accept connections/i.test((log += chunk)) && resolve());
    });
  }

  async kill() {
    if (this.#child?.kill("SIGKILL")) await once(this.#child, "exit");
  }

  async stop() {
    await this.kill();
    process.off("exit", this.#cleanUp);
    this.#cleanUp();
  }
}
