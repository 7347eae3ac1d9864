import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    // The built packages are tested as users load them, by Node itself.
    server: { deps: { external: [/\/dist\//] } },
  },
});
