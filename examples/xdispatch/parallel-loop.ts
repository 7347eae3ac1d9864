// Spreads the outermost of three loops over every core.
import { $, globalQueue } from "@gcdjs/xdispatch";

type Data = Record<"a" | "b" | "c", number[]> & { results: Float64Array };

function calculate(sd: Data): void {
  const row = $((i: number) => {
    for (const b of sd.b) for (const c of sd.c) sd.results[i] += b ** sd.a[i] * Math.sin(c);
  });
  globalQueue().apply(row, sd.a.length);
}

const sd = { a: [0, 1, 2, 3], b: [2, 3], c: [Math.PI / 2, Math.PI / 6], results: new Float64Array(4) };
calculate(sd);
console.log(Array.from(sd.results, (result) => result.toFixed(1)).join(" "));
