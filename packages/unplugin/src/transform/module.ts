import type { AnyNode, PrivateIdentifier } from "acorn";
import type { Reference, Variable } from "eslint-scope";
import {
  declaringClass,
  type Imported,
  importOf,
  loadedBy,
  parseScript,
  sourceOfVariable,
  staticKey,
  type Tree,
  withoutComma,
} from "./analyser.ts";

/** Only a module can import, export or await at the top, and only a script can be sloppy. */
function parse(code: string): [tree: Tree, isModule: boolean] {
  try {
    const tree = parseScript(code, true);
    const isOfModule = (node: AnyNode): boolean =>
      /^(Import|Export\w+)Declaration$/.test(node.type) ||
      (node.type === "MetaProperty" && node.meta.name === "import") ||
      ((node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) &&
        !tree.functionAround(node));
    if (tree.nodes.some(isOfModule)) return [tree, true];
  } catch {
    // It may still be a script.
  }
  return [parseScript(code, false), false];
}

/** A parsed file, with the way from each name to its variable. */
export class Module {
  readonly tree: Tree;
  readonly isModule: boolean;
  readonly #references = new Map<object, Reference>();

  /** Throws a SyntaxError if the code is not JavaScript. */
  constructor(
    readonly code: string,
    readonly file: string,
  ) {
    [this.tree, this.isModule] = parse(code);
    for (const scope of this.tree.scopes.scopes)
      for (const reference of scope.references) this.#references.set(reference.identifier, reference);
  }

  variableOf(node: AnyNode): Variable | undefined {
    return this.#references.get(node)?.resolved ?? undefined;
  }

  /** The uses, inside a node, of what is declared outside it. */
  referencesFrom(node: AnyNode): Reference[] {
    const scope = this.tree.scopes.acquire(node as never);
    return scope?.through ?? [];
  }

  nodesIn({ start, end }: AnyNode): AnyNode[] {
    return this.tree.nodes.filter((node) => start <= node.start && node.end <= end);
  }

  /** The class that declares a private name. */
  classOf(name: PrivateIdentifier): AnyNode | undefined {
    return declaringClass(name, this.tree);
  }

  /** The import that an expression stands for, by its own name or another. */
  importBehind(expression: AnyNode, depth = 0): Imported | undefined {
    const node = withoutComma(expression.type === "ChainExpression" ? expression.expression : expression);
    const within = (inner: AnyNode, keys: readonly string[]): Imported | undefined => {
      const imported = depth < 8 ? this.importBehind(inner, depth + 1) : undefined;
      return imported && { ...imported, path: [...imported.path, ...keys] };
    };
    if (node.type === "MemberExpression") return within(node.object, [staticKey(node.property, node.computed) ?? ""]);
    const variable = this.variableOf(node);
    if (!variable) return loadedBy(node);
    const source = sourceOfVariable(variable, this.tree);
    return importOf(variable, this.tree) ?? (source && within(...source));
  }
}

/** Undefined for a file that has to be left as it is. */
export function parseModule(code: string, file: string): Module | undefined {
  try {
    const module = new Module(code, file);
    // The output reaches everything through this name.
    return module.tree.scopes.scopes.some(({ set, upper }) => !upper?.upper && set.has("globalThis"))
      ? undefined
      : module;
  } catch {
    // Whatever compiles or runs the file reports what is wrong with it.
    return undefined;
  }
}
