/**
 * Nothing can give an object `#private` fields but its constructor. So in code that travels each private name is
 * **lowered** to an ordinary key. An instance that `new` makes keeps a real field, behind an accessor of that key. A
 * copy has a hidden property of that key instead.
 */
import type { AnyNode, Class } from "acorn";
import { PRIVATE_PREFIX } from "../../support/private-key.ts";
import { KEYS_PREFIX } from "../handover/protocol.ts";
import { BRAND_VARIABLE, KEY_VARIABLE, PARENT_VARIABLE } from "../plan.ts";
import { harmlessConstruction } from "./construction.ts";
import { applyEdits, type Edit, type Parsed, receiverOf, textOf } from "./edits.ts";
import { isTarget } from "./escapes.ts";
import { staticKey, type Tree } from "./tree.ts";

export interface PrivateMember {
  /** Without its `#`. */
  readonly name: string;
  readonly key: string;
  readonly isField: boolean;
  readonly isStatic: boolean;
}

export interface ClassFacts {
  readonly privates: readonly PrivateMember[];
  /** Something other than the constructor assigns to a private field. */
  readonly changesPrivates: boolean;
  /** Set if its constructor and its fields change nothing but the instance, provided that these are standard globals. */
  readonly harmlessWith: readonly string[] | undefined;
  /** The source of each method whose computed key the text takes from the variable `KEY_VARIABLE` plus its index. */
  readonly computedMethods: readonly string[];
  /** The methods and accessors as they are written. The key of a computed one is undefined. */
  readonly methods: readonly {
    readonly key: string | undefined;
    readonly isStatic: boolean;
    readonly source: string;
  }[];
  /** The variables in the computed keys of fields, which are worked out again wherever the class is made. */
  readonly keyVariables: readonly string[];
  /** An expression for a class with the same methods, lowered, and nothing else. Its parent is `PARENT_VARIABLE`. */
  readonly loweredMethods: string;
}

/** The keys of private names that are declared outside the source, by name. */
export type PrivateKeys = Readonly<Partial<Record<string, string>>>;

const HANDED_KEYS = new RegExp(`${KEYS_PREFIX}([\\w%,]+)`);

function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return (sum >>> 0).toString(36);
}

/**
 * A key depends on the text of its class alone, so every copy of the class agrees on it. What follows its last `_` is the
 * same however the class was minified, which is how a bundle and its pool file match their keys.
 */
export function privatesOf({ start, body }: Class, source: string): PrivateMember[] {
  const members = body.body.flatMap((member) =>
    member.type !== "StaticBlock" && member.key.type === "PrivateIdentifier"
      ? { name: member.key.name, isField: member.type === "PropertyDefinition", isStatic: member.static }
      : [],
  );
  const suffix = members.length === 0 ? "" : hash(source);
  const methods = body.body.flatMap((member) =>
    member.type === "MethodDefinition" && member.kind !== "constructor"
      ? (staticKey(member.key, member.computed) ?? [])
      : [],
  );
  const handed = body.body
    .flatMap((member) => (member.type === "StaticBlock" ? source.slice(member.start - start, member.end - start) : []))
    .map((block) => HANDED_KEYS.exec(block)?.[1].split(",").map(decodeURIComponent))
    .find((keys) => keys?.length === members.length);
  const shape = [members.length, ...methods].join();
  return members.map((member, index) => ({
    ...member,
    key: member.name.startsWith(PRIVATE_PREFIX)
      ? member.name
      : (handed?.[index] ?? `${PRIVATE_PREFIX}${member.name}$${suffix}_${hash(`${shape} ${index}`)}`),
  }));
}

export function declaringClass(node: AnyNode & { name: string }, tree: Tree): AnyNode | undefined {
  for (let at = tree.parentOf(node); at; at = tree.parentOf(at)) {
    if (at.type !== "ClassBody") continue;
    const declares = at.body.some(
      (member) => "key" in member && member.key.type === "PrivateIdentifier" && member.key.name === node.name,
    );
    if (declares) return tree.parentOf(at);
  }
  return undefined;
}

export function outerPrivatesOf({ tree }: Parsed): string[] {
  const names = tree.nodes.flatMap((node) =>
    node.type === "PrivateIdentifier" && !declaringClass(node, tree) ? node.name : [],
  );
  return [...new Set(names)];
}

/** Lowers the private names of the class that the source is, and those of the classes around the source. */
export function* privateEdits(parsed: Parsed, own: readonly PrivateMember[], outer: PrivateKeys): Generator<Edit> {
  const { tree, root } = parsed;
  for (const node of tree.nodes) {
    if (node.type !== "PrivateIdentifier" || node.name.startsWith(PRIVATE_PREFIX)) continue;
    const owner = declaringClass(node, tree);
    const key = owner === root ? own.find(({ name }) => name === node.name)?.key : owner ? undefined : outer[node.name];
    const parent = tree.parentOf(node);
    if (key === undefined || !parent) continue;
    let replacement = key;
    if (parent.type === "BinaryExpression") replacement = `"${key}"`;
    if (parent.type === "PropertyDefinition")
      replacement = `;get ${key}(){return this.#${key}}set ${key}(v){this.#${key}=v}#${key}`;
    if (parent.type === "MemberExpression" && needsBrandCheck(parent, tree)) {
      const dot = parent.start + textOf(parsed, { start: parent.start, end: node.start }).lastIndexOf(".");
      yield [parent.start, parent.start, ` ${BRAND_VARIABLE}(`];
      yield [dot, dot, `,"${key}")`];
    }
    yield [node.start, node.end, ` ${replacement}`];
  }
}

/** A call around the object would end an optional chain, or be taken for the constructor of a `new`. */
function needsBrandCheck(member: AnyNode & { type: "MemberExpression" }, tree: Tree): boolean {
  let outermost: AnyNode = member;
  for (let at = tree.parentOf(member); at?.start === member.start; at = tree.parentOf(at)) {
    if (at.type === "ChainExpression") return false;
    outermost = at;
  }
  const around = tree.parentOf(outermost);
  return member.object.type !== "ThisExpression" && !(around?.type === "NewExpression" && around.callee === outermost);
}

/** What ran when the class was defined must not run again. Its outcome travels instead. */
export function* definitionEdits({ superClass, body }: Class): Generator<Edit> {
  if (superClass) yield [superClass.start, superClass.end, ` ${PARENT_VARIABLE}`];
  let computed = 0;
  for (const member of body.body) {
    if (member.type === "StaticBlock" || (member.type === "PropertyDefinition" && member.static)) {
      yield [member.start, member.end, ";"];
    } else if (member.type === "MethodDefinition" && member.computed) {
      yield [member.key.start, member.key.end, KEY_VARIABLE + String(computed++)];
    }
  }
}

export function classFacts(parsed: Parsed, node: Class & AnyNode): ClassFacts {
  const privates = privatesOf(node, parsed.source);
  const { body } = node.body;
  const definitions = body.filter((member) => member.type === "MethodDefinition");
  const methods = definitions.map((member) => ({
    key: member.computed ? undefined : staticKey(member.key, false),
    isStatic: member.static,
    source: textOf(parsed, member).replace(member.static ? /^static(\s|\/\*.*?\*\/)*/s : "", ""),
  }));
  const keys = body.flatMap((member) =>
    member.type === "PropertyDefinition" && member.computed && !member.static ? member.key : [],
  );
  const keyVariables = (parsed.tree.scopes.globalScope?.through ?? [])
    .map(({ identifier }) => identifier as AnyNode & { name: string })
    .filter(({ start }) => keys.some((key) => key.start <= start && start < key.end))
    .map(({ name }) => name);
  const edits = privates.length === 0 ? undefined : [...definitionEdits(node), ...privateEdits(parsed, privates, {})];
  const lowered = edits ? definitions.filter((member) => member.kind !== "constructor" && !member.static) : [];
  return {
    privates,
    changesPrivates: changesPrivates(parsed),
    harmlessWith: harmlessConstruction(parsed, node),
    methods,
    computedMethods: methods.filter((_, index) => definitions[index].computed).map(({ source }) => source),
    keyVariables,
    loweredMethods: `class extends ${PARENT_VARIABLE}{${lowered.map((member) => applyEdits(parsed, edits ?? [], member)).join("\n")}}`,
  };
}

function changesPrivates(parsed: Parsed): boolean {
  const { tree } = parsed;
  return tree.nodes.some((node) => {
    if (node.type !== "MemberExpression" || node.property.type !== "PrivateIdentifier" || !isTarget(node, tree))
      return false;
    const receiver = receiverOf(node, parsed);
    const member = receiver && tree.parentOf(receiver);
    return member?.type !== "MethodDefinition" || member.kind !== "constructor";
  });
}
