/** The same tests once more, on the engine that macOS, Windows and Linux without koffi have. */
import { createQueue, createSource, OP_ACCEPT } from "@gcdjs/hawt";
import { beforeEach, describe, expect, test } from "vitest";
import { needsLinux } from "../../c-api/test/support/linux.ts";

beforeEach(() => needsLinux("the Linux engine's fixtures"));

process.env.DISPATCH_ENGINE = "portable";

describe("channel sources", () => import("./channel-sources.test.ts"));

test("a listening descriptor is refused, with the way to give it", () => {
  expect(() => createSource(0, OP_ACCEPT, createQueue())).toThrow(/net\.createServer\(\)\.listen\(\{ fd \}\)/);
});
