import { expect, test } from "vitest";
import { runExample } from "./run-example.js";

test("the parallel loop fills every result", () => {
  const { status, stdout, stderr } = runExample("nested-loops.ts");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });

  // The last exponent is 1, so the result is the sum of b times the sum of sin c, and both have closed forms.
  const n = 240;
  const sumOfSines = (Math.sin(0.5) * Math.sin((n + 1) / (2 * n))) / Math.sin(1 / (2 * n));
  expect(stdout).toContain(`all ${n} results agree; the last is ${(((n + 1) / 2) * sumOfSines).toFixed(3)}`);
});
