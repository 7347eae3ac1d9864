import { BUNDLERS } from "../../support/bundlers.js";
import { testApplication, testEdgeCases } from "../suite.js";

for (const bundler of Object.keys(BUNDLERS)) {
  for (const format of ["esm", "cjs"]) testApplication(bundler, format);
  testEdgeCases(bundler);
}
