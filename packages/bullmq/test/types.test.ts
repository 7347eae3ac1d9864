import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

test("the declarations infer results and refuse misuse", { timeout: 180_000 }, () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: "es2023", module: "nodenext", lib: ["es2023", "esnext.disposable"], types: ["node"] },
    import.meta.dirname,
  );
  const program = ts.createProgram([join(import.meta.dirname, "types/inference.ts")], options);
  // The package's own declarations are checked too.
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ours.map(({ fileName }) => fileName)).toContainEqual(expect.stringMatching(/bullmq\/dist\/index\.d\.ts$/));
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost(options))).toBe("");
});
