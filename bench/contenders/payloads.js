// Loads of large values. `open` is the one that `everyPool` provides.
import { check, tasksPerSecond } from "../harness/index.js";
import { stampedWords, updateOrders } from "./tasks.js";

export const copiedIn = (size, inFlight) => async (open) => {
  const run = await open("sumOfEnds");
  const buffers = Array.from({ length: inFlight }, (_, i) => new Uint32Array(size / 4).fill(i));
  return tasksPerSecond({
    inFlight,
    submit: (i) => run(buffers[i % inFlight]),
    verify: (sum, i) => check(sum, 2 * (i % inFlight)),
  });
};

export const movedIn = (size, inFlight) => async (open) => {
  const run = await open("sumOfEnds");
  async function submit(i) {
    const words = stampedWords([size / 4, i]);
    const sum = await run(words, [words.buffer]);
    check(words.length, 0, "length of a moved buffer");
    return sum;
  }
  return tasksPerSecond({ inFlight, submit, verify: (sum, i) => check(sum, 2 * i) });
};

const wordsOut = (task, options, stampOf) => (size, inFlight) => async (open) => {
  const run = await open(task, options);
  const length = size / 4;
  return tasksPerSecond({
    inFlight,
    submit: (i) => run([length, stampOf(i)]),
    verify(words, i) {
      check(words.length, length);
      check(words[0] + words[length - 1], 2 * stampOf(i));
    },
  });
};

export const copiedOut = wordsOut("keptWords", {}, () => 7);
export const movedOut = wordsOut("stampedWords", { movesResult: true }, (i) => i);

/** Compares the whole of the first result, and one part of each of the others. */
async function valuesPerSecond(run, input, expected, partOf) {
  check(await run(input), expected);
  return tasksPerSecond({
    inFlight: 16,
    submit: () => run(input),
    verify: (result, i) => check(partOf(result, i), partOf(expected, i)),
  });
}

export async function tablesPerSecond(open) {
  const customers = ["north-depot", "south-depot", "harbour", "airport"];
  const orders = Array.from({ length: 1000 }, (_, id) => ({
    id,
    customer: customers[id & 3],
    price: id + 0.25,
    quantity: id & 7,
    paid: false,
  }));
  return valuesPerSecond(await open("updateOrders"), orders, updateOrders(orders), (rows, i) => rows[i % 1000].price);
}

/** A thread of comments, as an API would give it: optional fields, short lists, and text of many lengths. */
function comment(id, depth) {
  return {
    id,
    author: { name: `user-${id % 97}`, karma: (id * 7919) % 5000, ...(id % 3 === 0 && { verified: true }) },
    created: new Date(1.7e12 + id * 6e4).toISOString(),
    score: (id % 50) / 4,
    text: "".padEnd(10 + ((id * 37) % 120), `remark ${id}, `),
    tags: ["news", "question", "off-topic"].slice(id % 4),
    ...(id % 5 === 0 && { edited: { by: "moderator", reason: null } }),
    replies: depth === 0 ? [] : [1, 2].map((child) => comment(2 * id + child, depth - 1)),
  };
}

export async function treesPerSecond(open) {
  const comments = [];
  while (JSON.stringify(comments).length < 100 * 1024) comments.push(comment(100 * comments.length, 3));
  const tree = JSON.parse(JSON.stringify({ page: 1, comments }));
  const partOf = ({ comments }, i) => comments[i % comments.length].replies[1].text;
  return valuesPerSecond(await open("echo"), tree, tree, partOf);
}
