// The parallel loop again, with an object in place of the closure.
import { globalQueue, IterationOperation } from "@gcdjs/xdispatch";

type Data = Record<"a" | "b" | "c", number[]> & { results: Float64Array };

class InnerCalculation extends IterationOperation {
  readonly sd: Data;

  constructor(sd: Data) {
    super();
    this.sd = sd;
  }

  run(i: number): void {
    const { a, b, c, results } = this.sd;
    for (const base of b) for (const angle of c) results[i] += base ** a[i] * Math.sin(angle);
  }
}

const sd = { a: [0, 1, 2, 3], b: [2, 3], c: [Math.PI / 2, Math.PI / 6], results: new Float64Array(4) };
globalQueue().apply(new InnerCalculation(sd), sd.a.length);
console.log(Array.from(sd.results, (result) => result.toFixed(1)).join(" "));
