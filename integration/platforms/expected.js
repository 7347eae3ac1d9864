/**
 * The programs that do not print "ok" on a target. A pattern is the refusal that must end the program, and a string is
 * the reason why it is not run. docs/platforms.md says the same to users.
 */
const NO_PLUGIN = /Bun has no way to read captures\. Add the plugin of @gcdjs\/unplugin\/bun/;
const NO_TYPESCRIPT = "Node 20 runs no TypeScript";
const NOT_BUNDLED = "it names other files by their paths";

export const expected = {
  node: { typescript: NO_TYPESCRIPT },
  deno: {
    this: /this cannot be read here.*Write const self = this/,
    "private-fields": /#private members, which gcdjs cannot read on Deno/,
  },
  bun: Object.fromEntries(
    [
      "captures",
      "classes",
      "commonjs",
      "going-home",
      "imports",
      "per-thread",
      "private-fields",
      "this",
      "typescript",
    ].map((name) => [name, NO_PLUGIN]),
  ),
  "bun-preload": { commonjs: NO_PLUGIN },
  "bun-build": Object.fromEntries(
    ["module-paths", "pipes", "sources", "standard-descriptors", "standard-streams"].map((name) => [name, NOT_BUNDLED]),
  ),
  wine: { typescript: NO_TYPESCRIPT, signals: /SIGUSR2/ },
};
