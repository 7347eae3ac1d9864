/**
 * A bundle and its pool file each have their own compilation of a class, under names that a minifier chose. Such twins are
 * known by their shape, which is what a minifier leaves alone. A shape counts only where both threads have one class of it.
 */
import { types } from "node:util";
import { prototypeChain } from "../../codec/classify.ts";
import { isOpen, openInspector } from "../capture/inspector.ts";
import { isObject, ownValue, sourceOf } from "../realm.ts";
import { isInstanceOfCopy } from "./identity.ts";

export interface Likeness {
  readonly shape: string;
  /** Set if the shape alone does not single the class out. */
  readonly name?: string;
}

/** A name as short as this may be a minifier's, and then means another class in the other file. */
const MINIFIED_NAME = 3;
/** The fields that a text assigns to, and the words that it gives them. */
const FIELD = /\bthis\.([\w$]+)\s*=(?!=)\s*(?:["'`]([\w ]+)["'`](?=\s*[,;})]))?/g;

function shapeOf(owner: object): string | undefined {
  const prototype = ownValue(owner, "prototype");
  if (!isObject(prototype) || types.isProxy(prototype) || (ownValue(prototype, "constructor") ?? owner) !== owner)
    return undefined;
  const source = sourceOf(owner);
  const members = [...prototypeChain(prototype)].slice(0, -1).map((link) => Object.getOwnPropertyNames(link).sort());
  if (!/^class\b/.test(source) && members.flat().length < 2) return undefined;
  const fields = new Set(Array.from(source.matchAll(FIELD), ([, field, word = ""]) => `${field}=${word}`));
  return JSON.stringify([members, [...fields].sort()]);
}

let byShape = new Map<string, WeakRef<object>[]>();

function searchHeap(): void {
  const inspector = openInspector();
  byShape = new Map();
  for (const fn of isOpen(inspector) ? inspector.allFunctions() : []) {
    const isOriginal = !types.isProxy(fn) && ownValue(fn, Symbol.hasInstance) !== isInstanceOfCopy;
    const shape = isOriginal ? shapeOf(fn) : undefined;
    if (shape !== undefined) byShape.set(shape, [...(byShape.get(shape) ?? []), new WeakRef(fn)]);
  }
}

function classesLike({ shape, name }: Likeness): object[] {
  const classes = byShape.get(shape)?.flatMap((each) => each.deref() ?? []) ?? [];
  return classes.filter((each) => name === undefined || ownValue(each, "name") === name);
}

/** Undefined if this thread has other classes that could be taken for it. */
export function likenessOf(owner: object): Likeness | undefined {
  const shape = shapeOf(owner);
  if (shape === undefined) return undefined;
  if (!classesLike({ shape }).includes(owner)) searchHeap();
  if (classesLike({ shape }).length === 1) return { shape };
  const name = String(ownValue(owner, "name"));
  return name.length > MINIFIED_NAME && classesLike({ shape, name }).length === 1 ? { shape, name } : undefined;
}

/** The classes of this thread that could be the one described. */
export function twinsOf(likeness: Likeness, name: string): object[] {
  if (classesLike(likeness).length === 0) searchHeap();
  const classes = classesLike(likeness);
  const named = classes.length > 1 && name.length > MINIFIED_NAME ? classesLike({ ...likeness, name }) : [];
  return named.length === 1 ? named : classes;
}
