// A new closure for each call, as people write it. A suite loads this with the build plugin or without.
import {
  dispatch_async_and_wait,
  dispatch_async_and_wait_f,
  dispatch_get_global_queue,
  dispatch_sendable,
} from "@gcdjs/c-api";

const queue = dispatch_get_global_queue(0, 0);
const GAIN = 3;
const amplify = (x) => x * GAIN;

export const expected = (i) => 3 * i + 4;

/** Each gives a sendable with three small captures and a helper. */
export const makers = {
  primitives(i) {
    const label = i % 2 === 0 ? "abc" : "xyz";
    const offset = i - (i - 1);
    return dispatch_sendable(() => amplify(i) + label.length + offset);
  },
  objects(i) {
    const options = { label: "sum", factor: 1 };
    const offsets = [4, 0];
    return dispatch_sendable(() => amplify(i) * options.factor + offsets[0]);
  },
};

export const run = (sendable) => dispatch_async_and_wait(queue, sendable);

/** The same work and the same values, as the context of one sendable. */
export function reused() {
  const work = dispatch_sendable(({ i, label, offset }) => amplify(i) + label.length + offset);
  return (i) => dispatch_async_and_wait_f(queue, { i, label: i % 2 === 0 ? "abc" : "xyz", offset: 1 }, work);
}
