/** The modules that the pool may have to load, which a bundler has to emit for it. */
import { isBuiltin } from "node:module";
import type { AnyNode } from "acorn";
import { importOf, loadedBy, type ScriptFacts, staticKey } from "./analyser.ts";
import { isOurs } from "./marks.ts";
import type { Module } from "./module.ts";
import type { Site } from "./sites.ts";

/** One module that code on the pool uses. */
export interface ModuleUse {
  readonly specifier: string;
  /** `dynamic` is loaded inside the function, `effect` is a bare import of the file, and `url` names an export. */
  readonly kind: "import" | "require" | "dynamic" | "effect" | "url";
  readonly from: "import" | "require";
  /** The exports that the file takes. Undefined if it may take any. */
  readonly names: string[] | undefined;
}

export function usesOf(sites: readonly Site[], module: Module, facts: ScriptFacts): ModuleUse[] {
  const uses = new Map<string, ModuleUse>();
  const add = (specifier: string, from: string, kind?: "dynamic" | "effect"): void => {
    if (isBuiltin(specifier) || isOurs(specifier) || (uses.has(specifier) && kind !== "dynamic")) return;
    const how = from === "import" ? "import" : "require";
    const taken = [...facts.declarations.values()].flat().filter(({ imported }) => imported?.specifier === specifier);
    const names = taken.map(({ imported }) => imported?.path.at(0));
    const isWhole = kind !== undefined || names.includes(undefined);
    uses.set(specifier, { specifier, kind: kind ?? how, from: how, names: isWhole ? undefined : (names as string[]) });
  };
  for (const { node } of sites) {
    for (const { resolved } of module.referencesFrom(node)) {
      const imported = resolved && importOf(resolved, module.tree);
      if (imported) add(imported.specifier, imported.from);
    }
    for (const inner of module.nodesIn(node)) {
      const specifier = inner.type === "ImportExpression" ? textOf(inner.source) : undefined;
      const required = inner.type === "CallExpression" ? loadedBy(inner) : undefined;
      if (specifier !== undefined) add(specifier, "import", "dynamic");
      if (required?.from === "require") add(required.specifier, "require", "dynamic");
    }
  }
  for (const { specifier, from, isForEffect } of uses.size === 0 ? [] : facts.dependencies)
    if (isForEffect) add(specifier, from, "effect");
  return [...uses.values()];
}

/** For the first argument of `dispatch_sendable_import`: the module, if the text names it. */
export function useByUrl([url, name]: readonly (AnyNode | undefined)[], module: Module): ModuleUse | undefined {
  const specifier = url && specifierOf(url, module);
  if (specifier === undefined || isBuiltin(specifier) || isOurs(specifier)) return undefined;
  const exported = name ? textOf(name) : "default";
  return { specifier, kind: "url", from: "import", names: exported === undefined ? undefined : [exported] };
}

function specifierOf(node: AnyNode, module: Module): string | undefined {
  const variable = module.variableOf(node);
  const declaration = variable?.defs.at(0);
  if (
    declaration?.type === "Variable" &&
    declaration.parent.kind === "const" &&
    declaration.node.id.type === "Identifier"
  ) {
    const value = declaration.node.init as AnyNode | null;
    return value && value.type !== "Identifier" ? specifierOf(value, module) : undefined;
  }
  if (node.type === "MemberExpression")
    return staticKey(node.property, node.computed) === "href" ? specifierOf(node.object, module) : undefined;
  if (node.type !== "NewExpression") return /^[./]|:/.test(textOf(node) ?? "") ? undefined : textOf(node);
  const [path, base] = node.arguments as (AnyNode | undefined)[];
  const isBeside =
    staticKey(node.callee, false) === "URL" && base && module.code.slice(base.start, base.end) === "import.meta.url";
  const relative = isBeside && path ? textOf(path) : undefined;
  return relative === undefined || /^[./]|:/.test(relative) ? relative : `./${relative}`;
}

function textOf(node: AnyNode): string | undefined {
  if (node.type === "TemplateLiteral")
    return node.expressions.length === 0 ? (node.quasis[0].value.cooked ?? undefined) : undefined;
  return node.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}
