// Three nested loops, first as they are and then with the outer one spread over every core.
import { dispatch_apply, dispatch_get_global_queue, dispatch_sendable } from "@gcdjs/c-api";
import { deepStrictEqual } from "node:assert";

interface Data {
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly c: Float64Array;
  readonly results: Float64Array;
}

function calculateSerially(sd: Data): void {
  for (let i = 0; i < sd.a.length; i++) {
    for (let j = 0; j < sd.b.length; j++) {
      for (let z = 0; z < sd.c.length; z++) sd.results[i] += sd.b[j] ** sd.a[i] * Math.sin(sd.c[z]);
    }
  }
}

function calculateInParallel(sd: Data): void {
  // dispatch_apply lends the typed arrays in `sd` to the pool, and their writes are here when it returns.
  const calculateRow = dispatch_sendable((i: number) => {
    for (let j = 0; j < sd.b.length; j++) {
      for (let z = 0; z < sd.c.length; z++) sd.results[i] += sd.b[j] ** sd.a[i] * Math.sin(sd.c[z]);
    }
  });
  dispatch_apply(sd.a.length, dispatch_get_global_queue(0, 0), calculateRow);
}

function run(label: string, calculate: (sd: Data) => void, size: number): Float64Array {
  const ramp = (): Float64Array => Float64Array.from({ length: size }, (_, i) => (i + 1) / size);
  const sd = { a: ramp(), b: ramp(), c: ramp(), results: new Float64Array(size) };
  const start = performance.now();
  calculate(sd);
  console.log(`${label}: ${Math.round(performance.now() - start)} ms`);
  return sd.results;
}

const size = 240;
const expected = run("serial", calculateSerially, size);
const results = run("parallel, with the start of the pool", calculateInParallel, size);
deepStrictEqual(results, expected);
console.log(`all ${size} results agree; the last is ${results[size - 1].toFixed(3)}`);
