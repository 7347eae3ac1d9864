import { expect, test } from "vitest";
import { runExample } from "./run-example.js";

test("the pool computes, the main thread shows, and the process ends by itself", () => {
  const { status, stdout, stderr } = runExample("show-on-main.ts");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^submitted/),
    "Temperatures, update 1: mean 14, highest 18",
    expect.stringMatching(/^computed on thread [1-9]\d*, shown on thread 0$/),
  ]);
});
