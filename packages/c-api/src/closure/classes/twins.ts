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
  readonly traits: readonly string[];
  /** The sender has no other class of that shape. */
  readonly isAlone: boolean;
}

/** A name as short as this may be a minifier's, and then means another class in the other file. */
const MINIFIED_NAME = 3;
/** The fields that a text assigns to, and the words that it gives them. */
const FIELD = /\bthis\.([\w$]+)\s*=(?!=)\s*(?:["'`]([\w ]+)["'`](?=\s*[,;})]))?/g;
const WORD = /["'`]([A-Z][\w ]+)["'`]/g;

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

/** What tells classes of one shape apart, such as a family of errors. An empty one says nothing. */
function traitsOf(owner: object): string[] {
  const name = String(ownValue(owner, "name"));
  const words = Array.from(sourceOf(owner).matchAll(WORD), ([, word]) => word);
  return [name.length > MINIFIED_NAME ? name : "", [...new Set(words)].sort().join()];
}

function classesOf(shape: string): object[] {
  return byShape.get(shape)?.flatMap((each) => each.deref() ?? []) ?? [];
}

function withTrait(classes: readonly object[], trait: string, index: number): object[] {
  return trait === "" ? [] : classes.filter((each) => traitsOf(each)[index] === trait);
}

/** Undefined if this thread has other classes that could be taken for it. */
export function likenessOf(owner: object): Likeness | undefined {
  const shape = shapeOf(owner);
  if (shape === undefined) return undefined;
  if (!classesOf(shape).includes(owner)) searchHeap();
  const classes = classesOf(shape);
  const traits = traitsOf(owner).map((trait, index) => (withTrait(classes, trait, index).length === 1 ? trait : ""));
  const isAlone = classes.length === 1;
  return isAlone || traits.some(Boolean) ? { shape, traits, isAlone } : undefined;
}

/** The classes of this thread that could be the one described. */
export function twinsOf({ shape, traits, isAlone }: Likeness): object[] {
  const find = (): object[] => {
    const classes = classesOf(shape);
    const single = traits.map((trait, index) => withTrait(classes, trait, index)).find(({ length }) => length === 1);
    return single ?? (isAlone ? classes : []);
  };
  if (find().length === 0) searchHeap();
  return find();
}
