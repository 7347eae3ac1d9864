/** Puts the call that hands a function over where it runs before any other code can have the function. */
import type { AnyNode, MethodDefinition, Property } from "acorn";
import type MagicString from "magic-string";
import {
  analyseFunction,
  type FunctionFacts,
  HANDOVER_VARIABLE,
  type HandedFunction,
  KEYS_PREFIX,
  staticKey,
  THIS_VARIABLE,
} from "./analyser.ts";
import type { BuildValues } from "./build-values.ts";
import { maySendPrivateNameHome } from "./homes.ts";
import type { Module } from "./module.ts";
import { isClass } from "./reach.ts";

export interface Site extends HandedFunction {
  readonly node: AnyNode;
  readonly source: string;
  readonly facts: FunctionFacts;
}

/** The text of a `Reader`. Only the variables in `assignable` can be set. */
export function readerOf(expressions: readonly string[], assignable: readonly string[] = []): string {
  const reads = expressions.map((each, index) => `$gcdjs$i===${index}?${each}:`);
  const writes = assignable.map((name) => `$gcdjs$i===${~expressions.indexOf(name)}?${name}=$gcdjs$v:`);
  return `($gcdjs$i,$gcdjs$v)=>${reads.join("")}${writes.join("")}void 0`;
}

/** What the analyser puts in the place of `import`, a parent class and their kin. */
const RESERVED = /^\$(load\$|importMeta|parent\$|key\$\d+|brand\$)$/;
const KIND_OF_MEMBER: Record<string, string> = { init: "value", method: "value", get: "get", set: "set" };

type ClassNode = AnyNode & { type: "ClassDeclaration" | "ClassExpression" };

interface ClassPlan {
  readonly site: Site;
  readonly members: readonly { method: MethodDefinition; key: string | undefined; own: Site }[];
}

export class Sites {
  readonly all: Site[] = [];
  readonly #classes = new Map<AnyNode, ClassPlan | undefined>();

  constructor(
    private readonly module: Module,
    private readonly values: BuildValues,
    private readonly output: MagicString,
  ) {}

  /** Does nothing for a function that the run-time path has to read. Those inside it must have been added already. */
  add(node: AnyNode): void {
    const parent = this.module.tree.parentOf(node) as AnyNode;
    if (isClass(node)) this.#addClass(node);
    else if (node.type === "FunctionDeclaration") this.#addDeclaration(node, parent);
    else if (parent.type === "Property" && (parent.method || parent.kind !== "init")) this.#addMethod(parent);
    else this.#addExpression(node, parent);
  }

  /** For what `bind` is called on, once the functions have been added. */
  addBound({ start, end }: AnyNode): void {
    this.output.prependRight(start, ` ${HANDOVER_VARIABLE}(0,(`);
    this.output.appendLeft(end, "))");
  }

  #addExpression(node: AnyNode, parent: AnyNode): void {
    const name = "id" in node && node.id ? "" : inferredName(parent);
    const site = name === undefined ? undefined : this.#describe(node, node.start);
    if (!site) return;
    // As an argument, the function would lose the name that it gets from its place.
    const key = JSON.stringify(name);
    const [open, close] = name === "" ? ["", ""] : [`{[${key}]:`, `}[${key}]`];
    const [index, reader] = this.#keep(site);
    this.output.prependRight(node.start, ` ${HANDOVER_VARIABLE}(${index},${open}`);
    this.output.appendLeft(node.end, `${close},${reader})`);
  }

  #addDeclaration(node: AnyNode & { type: "FunctionDeclaration" }, parent: AnyNode): void {
    const { tree } = this.module;
    const block = parent.type.startsWith("Export") ? tree.program : parent;
    if (!node.id || (block.type !== "Program" && block.type !== "BlockStatement")) return;
    if (tree.scopes.getDeclaredVariables(node as never)[0].defs.length !== 1) return;
    const site = this.#describe(node, node.start);
    if (!site) return;
    const [index, reader] = this.#keep(site);
    // It is hoisted, so it may be used above where it is written.
    const first = block.body.find((statement) => !("directive" in statement)) as AnyNode;
    this.output.appendLeft(first.start, `;${HANDOVER_VARIABLE}(${index},${node.id.name},${reader});`);
  }

  #addMethod(property: Property): void {
    const object = this.module.tree.parentOf(property) as AnyNode & { type: "ObjectExpression" };
    const key = this.#keyOf(property);
    const later = object.properties.slice(object.properties.indexOf(property) + 1);
    if (key === undefined || later.some((each) => each.type !== "Property" || this.#mayReplace(each, property))) return;
    const site = this.#describe(property.value, property.start);
    if (!site) return;
    const [index, reader] = this.#keep(site);
    this.output.prependRight(object.start, ` ${HANDOVER_VARIABLE}(${index},`);
    this.output.appendLeft(object.end, `,${reader},${key},"${KIND_OF_MEMBER[property.kind]}")`);
  }

  /** A class goes with all its methods or not at all, as capture tells them from later ones by their texts. */
  #planClass(node: ClassNode): ClassPlan | undefined {
    if (this.#classes.has(node)) return this.#classes.get(node);
    const methods = node.body.body.filter(
      (member): member is MethodDefinition =>
        member.type === "MethodDefinition" && member.kind !== "constructor" && member.key.type !== "PrivateIdentifier",
    );
    const site = this.#describe(node, node.start);
    const members = methods.flatMap((method, index) => {
      const key = this.#keyOf(method);
      const isReplaced = methods
        .slice(index + 1)
        .some((each) => each.static === method.static && this.#mayReplace(each, method));
      const keyword = method.static
        ? /^static(\s|\/\*.*?\*\/)*/s.exec(this.module.code.slice(method.start, method.end))
        : null;
      const own =
        key === undefined || isReplaced
          ? undefined
          : this.#describe(method.value, method.start + (keyword?.[0].length ?? 0), node);
      return own ? { method, key, own } : [];
    });
    const plan = site && members.length === methods.length ? { site, members } : undefined;
    this.#classes.set(node, plan);
    return plan;
  }

  #addClass(node: ClassNode): void {
    const { site, members = [] } = this.#planClass(node) ?? {};
    if (!site) return;
    const [index, reader] = this.#keep(site);
    const calls = members.map(({ method, key, own }) => {
      const [at, read] = this.#keep(own);
      const holder = method.static ? "this" : "this.prototype";
      return `${HANDOVER_VARIABLE}(${at},${holder},${read},${key ?? ""},"${KIND_OF_MEMBER[method.kind]}");`;
    });
    const keys = site.facts.ofClass?.privates.map(({ key }) => key) ?? [];
    const privates = keys.length > 0 ? `,0,0,${privatesOf(node, keys)}` : "";
    this.output.appendLeft(
      node.body.start + 1,
      `static{${HANDOVER_VARIABLE}(${index},this,${reader}${privates});${calls.join("")}}`,
    );
  }

  /** An expression for a member's key, if working it out again is sure to give the same. */
  #keyOf({ key, computed }: Property | MethodDefinition): string | undefined {
    const name = staticKey(key, computed);
    if (name !== undefined) return JSON.stringify(name);
    const text = this.module.code.slice(key.start, key.end);
    return key.type === "MemberExpression" && /^Symbol\.\w+$/.test(text) && !this.module.variableOf(key.object)
      ? text
      : undefined;
  }

  #mayReplace(later: Property | MethodDefinition, member: Property | MethodDefinition): boolean {
    const isPair = [later.kind, member.kind].sort().join() === "get,set";
    return !isPair && (this.#keyOf(later) ?? this.#keyOf(member)) === this.#keyOf(member);
  }

  /** Private names have the keys of the text that travels only if their class is handed over too, as `owner` will be. */
  #hasKeys(node: AnyNode, owner: AnyNode | undefined): boolean {
    return this.module.nodesIn(node).every((name) => {
      const each = name.type === "PrivateIdentifier" ? this.module.classOf(name) : undefined;
      return !each || each === owner || each.start >= node.start || this.#planClass(each as ClassNode);
    });
  }

  #describe(node: AnyNode, start: number, owner?: AnyNode): Site | undefined {
    const source = this.values.text.slice(start, node.end);
    const facts = analyseFunction(source);
    if (!facts || (facts.outerPrivates.length > 0 && !this.#hasKeys(node, owner))) return undefined;
    const hasPrivates = facts.outerPrivates.length > 0 || Boolean(facts.ofClass?.privates.length);
    if (hasPrivates && maySendPrivateNameHome(source, facts)) return undefined;
    const ownName = "id" in node && facts.handoffs.length > 0 ? node.id : undefined;
    // A closure that goes home may name the function, which a reader beside an expression cannot.
    if (ownName && node.type === "FunctionExpression" && facts.isRecursive) return undefined;
    const declared = new Set(this.module.referencesFrom(node).flatMap(({ resolved }) => resolved?.name ?? []));
    const names = facts.variables
      .map(({ name }) => name)
      .filter((name) => declared.has(name) || (!RESERVED.test(name) && this.values.isRead(name)));
    if (ownName?.type === "Identifier" && node.type !== "FunctionExpression" && !names.includes(ownName.name))
      names.push(ownName.name);
    return { node, start, end: node.end, source, facts, names };
  }

  #keep(site: Site): [index: number, reader: string] {
    const { node, names, facts } = site;
    const expressions = names.map((name) => (name === THIS_VARIABLE ? "this" : this.values.expressionOf(name)));
    const written =
      facts.handoffs.length === 0 ? [] : this.module.referencesFrom(node).filter((each) => each.isWrite());
    const assignable = names.filter((name) => written.some(({ identifier }) => identifier.name === name));
    return [this.all.push(site) - 1, readerOf(expressions, assignable)];
  }
}

/** The text of `HandedPrivates`. It has no access that a member forbids, as compilers warn of those. */
function privatesOf({ body }: ClassNode, keys: readonly string[]): string {
  const members = body.body.flatMap((member) =>
    member.type !== "StaticBlock" && member.key.type === "PrivateIdentifier"
      ? { name: member.key.name, kind: member.type === "PropertyDefinition" ? "field" : member.kind }
      : [],
  );
  const refuse = '()=>{throw new globalThis.TypeError("The private member cannot be used in this way")}';
  const accesses = members.map(({ name }) => {
    const is = (kinds: RegExp): boolean => members.some((each) => each.name === name && kinds.test(each.kind));
    const get = is(/field|method|get/) ? `o=>o.#${name}` : refuse;
    const set = is(/field|set/) ? `(o,v)=>{o.#${name}=v}` : refuse;
    return `{get:${get},set:${set},has:o=>#${name} in o}`;
  });
  return `{keys:"${KEYS_PREFIX}${keys.map(encodeURIComponent).join()}",members:[${accesses.join()}]}`;
}

/** Empty if a function in this place gets no name, and undefined if the text does not say which. */
function inferredName(parent: AnyNode): string | undefined {
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? parent.id.name : "";
    case "AssignmentExpression":
    case "AssignmentPattern":
      return parent.left.type === "Identifier" ? parent.left.name : "";
    case "Property":
    case "PropertyDefinition":
      return staticKey(parent.key, parent.computed);
    default:
      return "";
  }
}
