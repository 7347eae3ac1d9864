import { expect, test } from "vitest";
import { runExample } from "./run-example.js";

// The sines add up to 1.5, so each result is 1.5 × (2^a + 3^a).
const RESULTS = /^3\.0 7\.5 19\.5 52\.5\n$/;

test.each([
  ["background-work", /^5\.477, computed on thread [1-9]\d*, shown on thread 0\n$/],
  ["parallel-loop", RESULTS],
  ["synchronized", /^the critical work is done once\n$/],
  ["operation", RESULTS],
])("xdispatch/%s.ts prints its result and ends", (name, output) => {
  expect(runExample(`xdispatch/${name}.ts`)).toEqual({ status: 0, stderr: "", stdout: expect.stringMatching(output) });
});
