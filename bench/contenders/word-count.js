// The word count of the examples, over a sample of node_modules: on the pool, on `reduce`, and on raw threads.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deserialize, serialize } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { check, millisecondsPerBatch } from "../harness/index.js";

const SAMPLE_FILE = "word-count.bin";
const EXAMPLE_FILE = "word-count.mjs";
const SAMPLE_BYTES = 8e6;

/** The example's own functions, compiled once, so that no contender runs under a TypeScript loader. */
async function compileExample(directory) {
  const { default: ts } = await import("typescript");
  const compilerOptions = { target: "es2023", module: "esnext" };
  const modules = ["files", "words"].map((name) => {
    const source = readFileSync(new URL(`../../examples/word-count/${name}.ts`, import.meta.url), "utf8");
    return ts.transpileModule(source, { compilerOptions }).outputText;
  });
  writeFileSync(join(directory, EXAMPLE_FILE), modules.join("\n"));
}

const loadExample = (directory) => import(pathToFileURL(join(directory, EXAMPLE_FILE)).href);

function countAll(pieces, { countWords, readPiece }) {
  const counts = new Map();
  for (const piece of pieces) countWords(readPiece(piece), counts);
  return counts;
}

const sizeOf = (pieces) => pieces.reduce((sum, { start, end }) => sum + end - start, 0);

async function prepare(directory) {
  await compileExample(directory);
  const example = await loadExample(directory);
  const isDeclaration = (name) => /\.d\.[cm]?ts$/.test(name);
  const all = example.findPieces(fileURLToPath(new URL("../../node_modules", import.meta.url)), isDeclaration);
  const stride = Math.ceil(sizeOf(all) / SAMPLE_BYTES);
  const pieces = all.filter((_, i) => i % stride === 0);
  writeFileSync(join(directory, SAMPLE_FILE), serialize({ pieces, expected: countAll(pieces, example) }));
}

/** Each way resolves to a function that starts a count, and gives the promises of its parts. */
async function onThePool(pieces, { countWords, readPiece }) {
  const api = await import("@gcdjs/c-api");
  const queue = api.dispatch_get_global_queue(0, 0);
  const next = api.dispatch_shared(Int32Array, 1);
  const countShare = api.dispatch_sendable(() => {
    const counts = new Map();
    for (let i; (i = Atomics.add(next, 0, 1)) < pieces.length;) countWords(readPiece(pieces[i]), counts);
    return counts;
  });
  return () => {
    Atomics.store(next, 0, 0);
    return Array.from({ length: availableParallelism() }, () => api.dispatch_async_and_wait(queue, countShare));
  };
}

async function onReduce(pieces, { countWords, mergeCounts, readPiece }) {
  const { $, globalQueue } = await import("@gcdjs/xdispatch");
  const countPiece = $((piece) => countWords(readPiece(piece)));
  const merge = $(mergeCounts);
  return () => [globalQueue().reduce(pieces, countPiece, merge, new Map())];
}

function onRawThreads(pieces, _, directory) {
  const shares = Array.from({ length: availableParallelism() }, () => []);
  // Largest first, each to the lightest share.
  for (const piece of pieces.toSorted((a, b) => sizeOf([b]) - sizeOf([a]))) {
    shares.reduce((lightest, share) => (sizeOf(share) < sizeOf(lightest) ? share : lightest)).push(piece);
  }
  const workers = shares.map((share) => new Worker(new URL(import.meta.url), { workerData: { share, directory } }));
  return () =>
    workers.map(async (worker) => {
      worker.postMessage("count");
      return (await once(worker, "message"))[0];
    });
}

const timed =
  (way) =>
  async ({ directory }) => {
    const { pieces, expected } = deserialize(readFileSync(join(directory, SAMPLE_FILE)));
    const example = await loadExample(directory);
    const startShares = await way(pieces, example, directory);
    return millisecondsPerBatch(async () =>
      check((await Promise.all(startShares())).reduce(example.mergeCounts), expected),
    );
  };

export const wordCountRow = {
  prepare,
  paired: true,
  gcdjs: timed(onThePool),
  peers: { "raw threads": timed(onRawThreads) },
};

export const wordCountOnReduceRow = {
  prepare,
  paired: true,
  gcdjs: timed(onReduce),
  peers: { "a shared counter and a map a thread": timed(onThePool) },
};

if (!isMainThread) {
  const example = await loadExample(workerData.directory);
  parentPort.on("message", () => parentPort.postMessage(countAll(workerData.share, example)));
}
