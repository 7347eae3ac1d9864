// Which rows are published where.

/** The rows of docs/benchmarks.md, each described for a reader who does not know gcdjs. */
export const PAGE_ROWS = {
  "pool/numbers": "tiny tasks (`x + 1`), 10,000 in flight",
  "pool/objects": "a five-field object in and out, 10,000 in flight",
  "pool/round-trip": "one tiny task at a time",
  "limits/break-even": "the smallest task for which a pool beats a plain loop",
  "pool/long-tasks": "tasks that compute for about 1 ms",
  "limits/buffer-copied": "a 1 MiB buffer, copied in",
  "limits/buffer-moved": "a 1 MiB buffer, moved in",
  "fresh-closures/no-plugin": "a new closure for each task, without the build plugin",
  "pool/first-result": "from the import to the first result",
  "pool/first-capture": "the same, for a closure that captures a variable",
  "costs/cpu-sparse": "CPU time at 100 tasks a second",
  "costs/paced-delay": "event-loop delay at 10,000 tasks a second, 99th percentile",
  "costs/loop-delay": "event-loop delay at each pool's full rate, 99th percentile",
  "queues/awaited-async": "async functions in order, on one thread",
};

export const CHART_ROWS = ["pool/numbers", "pool/objects", "pool/round-trip"];

/** What `publish.js` measures unless it is told: the page, and the other rows whose targets are being worked on. */
export const USUAL_ROWS = [
  ...Object.keys(PAGE_ROWS),
  "limits/table",
  "limits/tree",
  "limits/buffer-copied-out",
  "limits/buffer-moved-out",
  "limits/buffer-16m-copied",
  "limits/buffer-16m-moved",
  "fresh-closures/round-trip",
  "fresh-closures/make",
  "fresh-closures/in-flight",
  "queues/posted",
  "queues/many-serial",
  "queues/width-two",
  "hawt/ring",
  "hawt/merges",
  "io/small-writes",
  "io/read-stream",
  "io/copy",
  "sockets/echo-portable",
  "sockets/pipe-read-portable",
  "sockets/pipe-write-portable",
];
