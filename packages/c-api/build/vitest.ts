import type { TestUserConfig } from "vitest/config";

/** What the tests of every package have in common. */
export function testOptions(env: Record<string, string> = {}): TestUserConfig {
  return {
    include: ["test/**/*.test.ts"],
    execArgv: ["--expose-gc"],
    env: { GCDJS_BUILD: process.env.GCDJS_BUILD ?? "debug", ...env },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The built packages are tested as users load them, by Node itself.
    server: { deps: { external: [/\/dist\//] } },
  };
}
