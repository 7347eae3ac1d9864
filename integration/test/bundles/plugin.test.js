// slow/ has the other bundlers.
import { test } from "node:test";
import { ONE_THREAD, sourceProject } from "./application.js";
import { testApplication, testEdgeCases } from "./suite.js";

test("the application runs from its source", () => sourceProject().assertRuns(["main.js"], ONE_THREAD));
testApplication("esbuild", "esm");
testApplication("rspack", "cjs");
testEdgeCases("esbuild");
