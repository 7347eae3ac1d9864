/** What the text shows that a sendable would be refused for. Whatever depends on a value is left to the runtime. */
import type { AnyNode } from "acorn";
import type { Reference } from "eslint-scope";
import { isFunction, isTarget, staticKey, WRITE_REMEDY } from "./analyser.ts";
import type { Module } from "./module.ts";
import { functionsBehind } from "./reach.ts";
import type { Site } from "./sites.ts";

export interface Mistake {
  readonly offset: number;
  readonly message: string;
}

const COPY_OUT = "Copy what it needs to constants outside the function, and use those";
const OBSTACLES = {
  arguments: `the arguments of the function around it. ${COPY_OUT}`,
  "new.target": `the new.target of the function around it. ${COPY_OUT}`,
  super: `super outside a class that travels with it. ${COPY_OUT}`,
  eval: "eval, which hides the variables that it needs. Use new Function in its place",
  sloppy: "syntax that strict mode forbids, such as with or an octal literal. Rewrite it for strict mode",
};
const CALLS_AT_ONCE = /^(forEach|map|flatMap|filter|reduce|some|every|find|findIndex|sort)$/;

export function mistakesIn(sendables: readonly AnyNode[], sites: readonly Site[], module: Module): Mistake[] {
  const mistakes: Mistake[] = [];
  const running = new Set(sendables.flatMap((each) => functionsBehind(each, module)));
  for (const fn of running) {
    const facts = sites.find(({ node }) => node === fn)?.facts;
    if (facts?.obstacle)
      mistakes.push({
        offset: fn.start,
        message: `A sendable cannot cross threads, as it uses ${OBSTACLES[facts.obstacle]}`,
      });
    for (const reference of module.referencesFrom(fn)) {
      const node = reference.identifier as AnyNode & { name: string };
      const variable = facts?.variables.find(({ name }) => name === node.name);
      if (!reference.resolved || !variable || mayGoHome(node, fn, module)) continue;
      const parent = module.tree.parentOf(node);
      if (parent?.type === "CallExpression" && parent.callee === node)
        for (const helper of functionsBehind(node, module)) running.add(helper);
      const how = reference.isWrite()
        ? variable.assigned &&
          !variable.isRedefined &&
          `assigns to the captured variable ${node.name}, of which each thread has only a copy`
        : changesLiteral(reference, module) && `changes ${node.name}, of which it has a read-only copy`;
      if (how) mistakes.push({ offset: node.start, message: `A sendable ${how}. ${WRITE_REMEDY}` });
    }
  }
  return mistakes.sort((a, b) => a.offset - b.offset);
}

/** Which closures go home depends on the values of the queues, so any inner function may. */
function mayGoHome(node: AnyNode, fn: AnyNode, { tree }: Module): boolean {
  for (let at = tree.parentOf(node); at && at !== fn; at = tree.parentOf(at)) {
    const call = isFunction(at) ? tree.parentOf(at) : undefined;
    const callee = call?.type === "CallExpression" ? call.callee : undefined;
    const method = callee?.type === "MemberExpression" ? staticKey(callee.property, callee.computed) : undefined;
    if (call && !CALLS_AT_ONCE.test(method ?? "")) return true;
  }
  return false;
}

/** Whether a use changes the very object, array, Map or Set that its constant is declared as. */
function changesLiteral({ identifier, resolved }: Reference, { tree, code }: Module): boolean {
  const definition = resolved?.defs.at(0);
  const member = tree.parentOf(identifier);
  if (definition?.type !== "Variable" || definition.parent.kind !== "const" || definition.node.id.type !== "Identifier")
    return false;
  const value = definition.node.init as AnyNode | null;
  if (!value || member?.type !== "MemberExpression" || member.object !== identifier) return false;
  if (value.type === "ObjectExpression")
    return isTarget(member, tree) && value.properties.every((each) => each.type === "Property" && each.kind === "init");
  const isCollection = value.type === "ArrayExpression" || /^new (Map|Set)\b/.test(code.slice(value.start, value.end));
  return isCollection && (isTarget(member, tree) || tree.isChangingCallee(member));
}
