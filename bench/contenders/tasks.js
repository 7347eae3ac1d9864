// What the pools run. Every contender gets the same functions, and none of them captures a variable.

export const addOne = (x) => x + 1;

export const echo = (value) => value;

export const updateOrder = (order) => ({
  id: order.id + 1,
  customer: order.customer,
  price: order.price * 2,
  quantity: order.quantity,
  paid: !order.paid,
});

export const updateOrders = (orders) =>
  orders.map((order) => ({
    id: order.id + 1,
    customer: order.customer,
    price: order.price * 2,
    quantity: order.quantity,
    paid: !order.paid,
  }));

export const sumOfEnds = (words) => words[0] + words[words.length - 1];

/** Gives a buffer that the thread keeps, so that the copy is all the work. */
export const keptWords = ([length, stamp]) => (globalThis.keptWords ??= new Uint32Array(length).fill(stamp));

export function stampedWords([length, stamp]) {
  const words = new Uint32Array(length);
  words[0] = words[length - 1] = stamp;
  return words;
}

/** Pure computation. Each step needs the one before, so the time is proportional to `steps`: about 1 ms for 750,000. */
export function compute(steps) {
  let state = 1;
  for (let step = 0; step < steps; step++) state = (Math.imul(state, 1664525) + 1013904223) | 0;
  return state >>> 2;
}

/** About 100 ns. */
export function scramble(n) {
  let state = n;
  for (let step = 0; step < 75; step++) state = (Math.imul(state, 1664525) + 1013904223) | 0;
  return state >>> 2;
}

/** A line of a log, in JSON, becomes one of a report. */
export function summariseLine(line) {
  const { id, path, status } = JSON.parse(line);
  return `${id} ${status} ${path.length}`;
}
