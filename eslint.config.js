import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import importX from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of each package, from the bottom up. Each may import only from those before it. */
const TIERS = {
  "c-api": [
    "support",
    "platform",
    "memory",
    "codec",
    "closure",
    "layers",
    "thread",
    "run-queue",
    "records",
    "transport",
    "sendable",
    "handles",
    "task",
    "profile",
    "waiters",
    "loop",
    "execute",
    "deadlock",
    "submit",
    "pool",
    "blocking",
    "apply",
    "kernel",
    "source",
    "api",
    "spi",
  ],
  io: ["support", "data", "operation", "descriptor", "channel", "api"],
  hawt: ["support", "future", "queue", "metrics", "source", "helpers", "actor"],
  bullmq: ["support", "format", "transport", "local", "redis", "api"],
};

const inRuntime = (folder) => `packages/c-api/src/${folder}`;
const upwardImports = Object.entries(TIERS).flatMap(([name, folders]) =>
  folders.slice(1).map((above, below) => ({
    target: folders.slice(0, below + 1).map((folder) => `packages/${name}/src/${folder}`),
    from: `packages/${name}/src/${above}`,
    // It holds only types.
    except: above === "api" ? ["./types.ts"] : [],
    message: `${above}/ is in a higher tier.`,
  })),
);

const forbidImports = (regex, message) => ({ "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] });

export default defineConfig(
  globalIgnores(["**/dist", "**/dist-debug", "**/staged", "**/coverage", "**/.turbo"]),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["packages/*/src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Enums name the words of shared memory, which are read as plain numbers.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      "@typescript-eslint/prefer-literal-enum-member": "off",
      // A record's kind, not the type system, says which class its handle has.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
      // What a block throws is passed on as it is, Error or not.
      "@typescript-eslint/only-throw-error": "off",
      "@typescript-eslint/prefer-promise-reject-errors": "off",
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: { "import-x/extensions": [".ts"], "import-x/parsers": { "@typescript-eslint/parser": [".ts"] } },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-relative-packages": "error",
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones: upwardImports }],
      ...forbidImports("^(?!\\.|node:|@gcdjs/c-api(/spi)?$)", "A layer uses only Node, @gcdjs/c-api and its spi."),
    },
  },
  { files: [inRuntime("**/*.ts")], rules: forbidImports("^@gcdjs/", "The runtime depends on no layer.") },
  {
    // Its build embeds devalue. BullMQ is a peer, which is loaded on first use.
    files: ["packages/bullmq/src/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^(?!\\.|node:|(@gcdjs/c-api(/spi)?|devalue|bullmq)$)", message: "This layer does not have it." },
            { regex: "^bullmq$", allowTypeImports: true, message: "Use loadBullMQ." },
          ],
        },
      ],
    },
  },
  {
    // It runs at build time. It shares the runtime's analyser, which its build takes from the source.
    files: ["packages/unplugin/src/**/*.ts"],
    rules: { "no-restricted-imports": "off", "import-x/no-relative-packages": "off" },
  },
);
