import assert from "node:assert/strict";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, test } from "node:test";
import ts from "typescript";
import { packages, repository } from "../../../scripts/packages.js";
import { outputOf } from "../support/child.js";
import { Project } from "../support/project.js";
import { samplesIn } from "../support/samples.js";

function markdownIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(\..*|node_modules|dist|staged)$|\.api\.md$/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? markdownIn(path) : path.endsWith(".md") ? [path] : [];
  });
}

const project = new Project();
mkdirSync(project.path("node_modules/@gcdjs"), { recursive: true });
for (const { folder, manifest } of packages)
  symlinkSync(folder, project.path(`node_modules/${manifest.name}`), "junction");

for (const name of ["esbuild", "hash-wasm", "lru-cache", "marked", "zod"]) {
  symlinkSync(join(repository, "integration/node_modules", name), project.path(`node_modules/${name}`), "junction");
}

// The sample of a benchmark suite is a file in bench/suites.
mkdirSync(project.path("bench/README.md"), { recursive: true });
for (const name of ["harness", "node_modules"]) {
  symlinkSync(join(repository, "bench", name), project.path(`bench/README.md/${name}`), "junction");
}

/** Each has a folder of its own, and keeps the line numbers of its page. */
const samples = markdownIn(repository).flatMap((path) =>
  samplesIn(path).map(({ line, extension, code }) => {
    const page = relative(repository, path);
    const file = `${page}/${line}/sample.${extension}`;
    const text = "\n".repeat(line) + code;
    project.write({ [file]: text });
    return { name: `${page}:${line}`, file, text };
  }),
);

const program = ts.createProgram(
  samples.map(({ file }) => project.path(file)),
  {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2024.d.ts", "lib.esnext.disposable.d.ts"],
    types: ["node"],
    typeRoots: [join(repository, "node_modules/@types")],
    strict: true,
    checkJs: true,
    noEmit: true,
    skipLibCheck: true,
  },
);

/** JavaScript has nowhere to write a type, so an implicit `any` (7000 to 7099), or a caught `unknown`, is no fault. */
function needsAnnotation({ code, file }) {
  return file.fileName.endsWith(".js") && (Math.floor(code / 100) === 70 || code === 18046);
}

function typeErrorsOf(file) {
  const source = program.getSourceFile(project.path(file));
  const found = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  const host = { getCurrentDirectory: () => project.root, getCanonicalFileName: String, getNewLine: () => "\n" };
  return ts.formatDiagnostics(
    found.filter((each) => !needsAnnotation(each)),
    host,
  );
}

test("the manual has samples", () => assert.ok(samples.some(({ name }) => name.startsWith("README.md"))));

describe("each sample type-checks and runs", { concurrency: 3 }, () => {
  for (const { name, file, text } of samples) {
    test(name, async () => {
      assert.equal(typeErrorsOf(file), "");
      const compilerOptions = { target: "es2023", module: "esnext" };
      const runnable = file.replace(/ts$/, "js");
      if (runnable !== file) project.write({ [runnable]: ts.transpileModule(text, { compilerOptions }).outputText });
      await outputOf([process.execPath, "sample.js"], { cwd: dirname(project.path(file)) });
    });
  }
});
