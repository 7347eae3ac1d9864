let calls = 0;

export const count = () => ++calls;

export function countTwice() {
  count();
  return count();
}
