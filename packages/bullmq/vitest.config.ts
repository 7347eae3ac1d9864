import { defineConfig } from "vitest/config";
import { testOptions } from "../c-api/build/vitest.ts";

export default defineConfig({ test: testOptions() });
