/**
 * First-in, first-out lists of cells that are linked through their first word. A list is one word, which holds the
 * last member; the last links to the first. The caller holds the lock or is the only thread that uses the list.
 */
import { words } from "./arena.ts";

export function append(list: number, member: number): void {
  const last = words[list];
  if (last === 0) {
    words[member] = member;
  } else {
    words[member] = words[last];
    words[last] = member;
  }
  words[list] = member;
}

export function prepend(list: number, member: number): void {
  const last = words[list];
  append(list, member);
  if (last !== 0) words[list] = last;
}

export function first(list: number): number {
  const last = words[list];
  return last === 0 ? 0 : words[last];
}

/** Removes and gives the first member, or 0. */
export function shift(list: number): number {
  const last = words[list];
  if (last === 0) return 0;
  const member = words[last];
  if (member === last) words[list] = 0;
  else words[last] = words[member];
  return member;
}

/** The first member that satisfies `matches`, or 0. */
export function find(list: number, matches: (member: number) => boolean): number {
  const last = words[list];
  if (last === 0) return 0;
  for (let member = words[last]; ; member = words[member]) {
    if (matches(member)) return member;
    if (member === last) return 0;
  }
}

export function membersOf(list: number): number[] {
  const members: number[] = [];
  find(list, (member) => members.push(member) < 0);
  return members;
}

/** Says whether it was a member. */
export function remove(list: number, member: number): boolean {
  const last = words[list];
  if (last === 0) return false;
  let previous = last;
  while (words[previous] !== member) {
    previous = words[previous];
    if (previous === last) return false;
  }
  words[previous] = words[member];
  if (member === last) words[list] = previous === member ? 0 : previous;
  return true;
}
