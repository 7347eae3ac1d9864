import { dispatch_sendable } from "@gcdjs/c-api";
import type { JobsOptions } from "bullmq";
import { Redis } from "ioredis";
import { remoteQueue, serve } from "../../dist/index.js";

const tasks = {
  length: dispatch_sendable((text: string) => text.length),
  later: async (at: Date) => ({ at }),
  nothing() {},
  optional: (n?: number) => n ?? 0,
};
await using server = serve("q", tasks, { connection: new Redis({ lazyConnect: true }), width: 1 });
await using remote = remoteQueue<typeof tasks>(server.name, { connection: process.env.REDIS_URL });

export const length: number = await remote.call("length", "abc", { timeout: 1, attempts: 2 });
export const dates: { at: Date }[] = await remote.map("later", new Set([new Date()]), { window: 2 });
export const optional: number = await remote.call("optional");
await remote.post("nothing");
await remote.call("nothing", undefined, {} as JobsOptions);

interface Declared {
  add(terms: number[]): number;
}
export const sum: number = await remoteQueue<Declared>("q").call("add", [1]);
export const untyped: unknown = await remoteQueue("q").call("any", { at: 1 });

// @ts-expect-error There is no such task.
await remote.call("width", "abc");
// @ts-expect-error The argument has another type.
await remote.call("length", 1);
// @ts-expect-error It needs an argument.
await remote.post("length");
// @ts-expect-error The items have another type.
await remote.map("length", [1]);
// @ts-expect-error The result has another type.
export const text: string = await remote.call("length", "abc");
// @ts-expect-error A task gets one argument.
serve("q", { add: (a: number, b: number) => a + b });
// @ts-expect-error A task is a function.
serve("q", { size: 1 });
