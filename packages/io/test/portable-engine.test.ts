/** The same tests once more, on the engine that macOS, Windows and Linux without koffi have. */
import fs from "node:fs";
import { dispatch_async_and_wait, dispatch_sendable } from "@gcdjs/c-api";
import * as io from "@gcdjs/io";
import { beforeEach, describe, expect, test } from "vitest";
import { needsLinux } from "../../c-api/test/support/linux.ts";
import * as os from "./fixtures.ts";

beforeEach(() => needsLinux("the Linux engine's fixtures"));

process.env.DISPATCH_ENGINE = "portable";

describe("closing", () => import("./closing.test.ts"));
describe("creation", () => import("./creation.test.ts"));
describe("node", () => import("./node.test.ts"));
describe("one-shot", () => import("./one-shot.test.ts"));
describe("properties", () => import("./properties.test.ts"));
describe("reading", () => import("./reading.test.ts"));
describe("shared flags", () => import("./shared-flags.test.ts"));
describe("threads", () => import("./threads.test.ts"));
describe("writing", () => import("./writing.test.ts"));

test.each([
  ["a pipe", () => Object.values(os.pipe({ blocking: true }))],
  ["a socket", os.socketPair],
  ["a terminal", () => Object.values(os.terminal()).reverse()],
  ["a terminal's master", () => Object.values(os.terminal())],
])("%s is not read ahead, and is left open with its flags and with no copy", async (_, open) => {
  const [reader, writer] = open();
  const file = fs.readlinkSync(`/proc/self/fd/${reader}`);
  const isOfFile = (fd) => fs.existsSync(`/proc/self/fd/${fd}`) && fs.readlinkSync(`/proc/self/fd/${fd}`) === file;
  const state = () => [fs.readdirSync("/proc/self/fd").filter(isOfFile), os.isNonBlocking(reader)];
  const before = state();
  const reading = io.dispatch_read_async(reader, 2);
  await os.turns();
  fs.writeSync(writer, "abc\n");
  expect([os.text(await reading), os.readText(reader, 1), state()]).toEqual(["ab", "c", before]);
});

test("a pool thread reads a pipe, and is told to leave a socket to the main thread", async () => {
  const [{ reader, writer }, [socket]] = [os.pipe({ blocking: true }), os.socketPair()];
  const { dispatch_read_async } = io;
  const readOnPool = (fd) =>
    dispatch_async_and_wait(
      os.global,
      dispatch_sendable(() => dispatch_read_async(fd, 9)),
    );
  const reading = readOnPool(reader);
  await expect(readOnPool(socket)).rejects.toThrow(/only Node's main thread/);
  fs.writeSync(writer, "ok");
  expect(os.text(await reading)).toBe("ok");
});
