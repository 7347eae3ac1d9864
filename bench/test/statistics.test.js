import { describe, expect, test } from "vitest";
import { judge, percentile, summarise } from "../harness/statistics.js";

test("the median is numeric, and the range covers every sample", () => {
  expect(summarise([100, 9, 10])).toEqual({ median: 10, range: [9, 100] });
  expect(summarise([1, 7, 3, 5])).toEqual({ median: 4, range: [1, 7] });
  expect(summarise([0])).toEqual({ median: 0, range: [0, 0] });
});

test("a percentile is one of the values", () => {
  const descending = Array.from({ length: 200 }, (_, i) => 200 - i);
  expect(percentile(descending, 0.99)).toBe(198);
  expect(percentile([3, 20], 0.99)).toBe(20);
});

describe("judge", () => {
  const results = [
    { name: "gcdjs", role: "subject", median: 20, samples: [18, 20, 30] },
    { name: "small", role: "peer", median: 5, samples: [5] },
    { name: "large", role: "peer", median: 10, samples: [12, 10, 10] },
    { name: "limit", role: "reference", median: 1000, samples: [1000] },
  ];

  test.each([
    ["higher", { times: 2 }, { bestPeer: "large", ratio: 2, ratioRange: [1.5, 3], met: true }],
    ["higher", { times: 4, of: "small" }, { bestPeer: "large", ratio: 2, reached: 4, met: true }],
    ["higher", { times: 0.8, of: "limit" }, { reached: 0.02, met: false }],
    ["higher", { times: 2.1 }, { bestPeer: "large", ratio: 2, met: false }],
    ["lower", { times: 0.25 }, { bestPeer: "small", ratio: 0.25, met: true }],
    ["lower", { times: 1 }, { bestPeer: "small", ratio: 0.25, met: false }],
    ["lower", { bound: 21 }, { met: true }],
    ["lower", { bound: 20 }, { met: false }],
    ["higher", { bound: 19 }, { met: true }],
    ["higher", { bound: 21 }, { met: false }],
  ])("%s is better, target %o", (better, target, expected) => {
    expect(judge({ better, target }, results)).toMatchObject(expected);
  });

  test("claims nothing when a peer failed or did not run", () => {
    const row = { better: "higher", target: { times: 1 } };
    expect(judge(row, [...results, { name: "broken", role: "peer", error: "crashed" }])).toEqual({});
    expect(judge(row, results.slice(0, 1))).toEqual({});
  });
});
