/** Proves from its text that making an instance of a class changes nothing but that instance. */
import type { AnyNode, Class } from "acorn";
import type { Parsed } from "./edits.ts";
import { isTarget } from "./escapes.ts";
import { isFunction, staticKey } from "./tree.ts";

/** Standard globals that change nothing but, at most, their first argument. */
const PURE =
  /^(Array|BigInt|Boolean|Date|JSON|Map|Math|Number|Object|RegExp|Set|String|Symbol|WeakMap|WeakSet|\w*Error|(Big)?(Ui|I)nt\d+Array|Float\d+Array|isFinite|isNaN|parseFloat|parseInt|structuredClone)$/;

/** The globals on which the proof rests, or undefined if there is none. The parent's constructor is not looked at. */
export function harmlessConstruction({ tree }: Parsed, { body }: Class): string[] | undefined {
  const free = new Set<unknown>(tree.scopes.globalScope?.through.map(({ identifier }) => identifier));
  const members = body.body.filter((member) => member.type !== "StaticBlock" && !member.static);
  const hasSetter = (key: string | undefined): boolean =>
    members.some((member) => "kind" in member && member.kind === "set" && nameOf(member.key) === key);
  const runs = members.flatMap((member) => {
    if (member.type === "MethodDefinition") return member.kind === "constructor" ? member.value : [];
    return member.type === "PropertyDefinition" && member.value && !isFunction(member.value) ? member.value : [];
  });
  const nodes = tree.nodes.filter((node) => runs.some(({ start, end }) => start <= node.start && node.end <= end));
  const globals = new Set<string>();
  const outer = nodes.filter(
    (node) => node.type === "Identifier" && free.has(node) && !PURE.test(node.name) && node.name !== "undefined",
  );

  const isHarmless = (node: AnyNode): boolean => {
    if (isTarget(node, tree)) {
      if (node.type !== "MemberExpression") return !free.has(node);
      return node.object.type === "ThisExpression" && !node.computed && !hasSetter(nameOf(node.property));
    }
    if (node.type === "MemberExpression" && node.object.type === "ThisExpression")
      return !members.some(
        (member) => "kind" in member && member.kind === "get" && nameOf(member.key) === nameOf(node.property),
      );
    if (/^(While|DoWhile|For)Statement$|^TaggedTemplate|^Import/.test(node.type)) return false;
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return true;
    if (
      node.callee.type === "Super" ||
      (node.type === "NewExpression" && tree.parentOf(node)?.type === "ThrowStatement")
    )
      return true;
    let root: AnyNode = node.callee;
    while (root.type === "MemberExpression" || root.type === "CallExpression")
      root = root.type === "CallExpression" ? root.callee : root.object;
    const isGlobal = root.type === "Identifier" && free.has(root) && PURE.test(root.name);
    if (isGlobal) globals.add((root as AnyNode & { name: string }).name);
    // With nothing from outside at hand, a local can hold only the arguments and what is made from them.
    const mayReachOutside = isGlobal && /^(Object|Array|JSON)$/.test((root as AnyNode & { name: string }).name);
    return isGlobal ? !mayReachOutside || outer.length === 0 : root.type !== "ThisExpression" && outer.length === 0;
  };
  return nodes.every(isHarmless) ? [...globals] : undefined;
}

function nameOf(key: AnyNode): string | undefined {
  return key.type === "PrivateIdentifier" ? `#${key.name}` : staticKey(key, false);
}
