import { expect, test } from "vitest";
import { drawChart } from "../harness/svg.js";

test("bars are to scale, best first, and text is escaped", () => {
  const contenders = [
    { name: "slow", role: "peer", median: 50 },
    { name: "gcdjs", role: "subject", median: 5 },
    { name: "limit", role: "reference", median: 1 },
  ];
  const row = { title: "a < b", unit: "µs", better: "lower", ratio: 10, ratioRange: [8, 11], contenders };
  const svg = drawChart({ machine: { node: "v20", cores: 2, cpu: "a CPU" }, rows: [row] });

  const widths = [...svg.matchAll(/<rect [^>]*width="(\d+)"/g)].map(([, width]) => Number(width));
  expect(widths).toHaveLength(2);
  expect(widths[1] / widths[0]).toBeCloseTo(10);
  expect(svg).toContain("5: 10× (8 to 11) the best peer");
  expect(svg).toContain("a &#60; b");
});
