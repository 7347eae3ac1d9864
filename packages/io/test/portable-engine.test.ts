/** The same tests once more, on the engine that macOS, Windows and Linux without koffi have. */
import { beforeEach, describe } from "vitest";
import { needsLinux } from "../../c-api/test/support/linux.ts";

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
