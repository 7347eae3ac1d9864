// The runtime's own closure tests, with the transform on.
import { join } from "node:path";
import { defineConfig, mergeConfig } from "vitest/config";
import runtime from "../../../c-api/vitest.config.ts";
import { createTransform } from "../../src/transform/index.ts";

const transform = createTransform();

const config = mergeConfig(
  runtime,
  defineConfig({
    root: join(import.meta.dirname, "../../../c-api"),
    plugins: [
      {
        name: "hand-over",
        enforce: "post",
        transform(code, id) {
          if (!id.includes("/test/closure/")) return null;
          const result = transform.applySync(code, id, { inputMap: this.getCombinedSourcemap() });
          if (!result && !/(run|self-contained\.test)\.ts$/.test(id))
            throw new Error(`Nothing of ${id} is handed over`);
          return result && { code: result.code, map: result.map.toString() };
        },
      },
    ],
    test: { name: "handed over", env: { GCDJS_HANDED_OVER: "1" } },
  }),
);
config.test.include = ["test/closure/*.test.ts"];

export default config;
