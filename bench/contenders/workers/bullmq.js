/** Takes `data` steps of a generator of random numbers. As a file, it is also BullMQ's sandboxed processor. */
export default function work({ data }) {
  let state = 1;
  for (let step = 0; step < data; step++) state = Math.imul(state ^ (state >>> 15), 2246822519) + step;
  return state;
}
