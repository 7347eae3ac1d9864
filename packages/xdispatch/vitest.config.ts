import { defineConfig } from "vitest/config";
import { testOptions } from "../c-api/build/vitest.ts";

// One test needs two threads in a loop, on a machine of any size.
export default defineConfig({ test: testOptions({ DISPATCH_THREADS: "2" }) });
