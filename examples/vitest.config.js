import { defineConfig } from "vitest/config";

const env = { GCDJS_BUILD: process.env.GCDJS_BUILD ?? "debug" };

export default defineConfig({ test: { include: ["test/*.test.js"], env, testTimeout: 60_000 } });
