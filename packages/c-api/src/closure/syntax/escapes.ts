import type { AnyNode, CallExpression } from "acorn";
import type { Variable } from "eslint-scope";
import { staticKey, type Tree } from "./tree.ts";

/** A property by name, any property, or an element as iteration and the reading methods of an array give it. */
export type Step = { readonly key: string } | "any" | "element";

/** A way in which code may get hold of something that a variable leads to, and so be able to change it. */
export interface Escape {
  readonly path: readonly Step[];
  /** Set if all it does is pass it to a captured function, whose own text then decides. */
  readonly argumentOf?: { readonly callee: string; readonly index: number };
  /** Set if it is the object of a call of this method. */
  readonly method?: string;
  /** Set if the code assigns to a member of it, or if it is the function's result. */
  readonly use?: "write" | "result";
}

/** Beyond this many, a local variable counts as one escape, so that a chain of variables cannot multiply them. */
const MOST_ESCAPES = 64;

/** Array methods that change nothing. For those with a callback, how many parameters come before the array itself. */
const READERS = new Map<string, number>([
  ...["at", "includes", "indexOf", "lastIndexOf", "join", "slice"].map((name) => [name, 0] as const),
  ...["map", "forEach", "filter", "some", "every", "find", "findIndex"].map((name) => [name, 2] as const),
  ["reduce", 3],
]);

/** Follows values through member accesses and local variables. Whatever it does not understand counts as an escape. */
export class EscapeFinder {
  readonly #variables = new Map<object, Variable>();
  readonly #free: ReadonlySet<object>;
  readonly #ofVariable = new Map<Variable, readonly Escape[]>();

  constructor(
    private readonly tree: Tree,
    private readonly root: AnyNode,
  ) {
    for (const variable of tree.scopes.scopes.flatMap((scope) => scope.variables)) {
      for (const identifier of variable.identifiers) this.#variables.set(identifier, variable);
    }
    this.#free = new Set(tree.scopes.globalScope?.through.map(({ identifier }) => identifier));
  }

  /** The escapes of the value of an expression, which is at `path`. */
  ofExpression(node: AnyNode, path: readonly Step[]): Escape[] {
    const parent = this.tree.parentOf(node);
    switch (parent?.type) {
      case "MemberExpression":
        return parent.object === node
          ? this.#ofMember(parent, staticKey(parent.property, parent.computed), path)
          : [{ path }];
      case "ChainExpression":
        return this.ofExpression(parent, path);
      case "VariableDeclarator":
        return this.ofPattern(parent.id, path);
      case "ForOfStatement": {
        const element = [...path, "element" as const];
        const declared = parent.left.type === "VariableDeclaration" ? parent.left.declarations[0].id : undefined;
        return declared ? this.ofPattern(declared, element) : [{ path: element }];
      }
      case "CallExpression":
        return [{ path, argumentOf: this.#argument(parent, node) }];
      default: {
        const owner = parent?.type === "ReturnStatement" ? this.tree.functionAround(parent) : parent;
        return [{ path, use: owner === this.root ? "result" : undefined }];
      }
    }
  }

  /** The escapes of a value that is bound to a parameter or a declaration. */
  ofPattern(pattern: AnyNode, path: readonly Step[]): Escape[] {
    if (pattern.type === "AssignmentPattern") return this.ofPattern(pattern.left, path);
    if (pattern.type === "ArrayPattern") return [{ path: [...path, "element"] }];
    if (pattern.type === "ObjectPattern") {
      return pattern.properties.flatMap((property) =>
        property.type === "Property"
          ? this.ofPattern(property.value, [...path, stepOf(staticKey(property.key, property.computed))])
          : { path },
      );
    }
    const variable = this.#variables.get(pattern);
    if (!variable) return [{ path }];
    return this.#follow(variable).map((escape) => ({ ...escape, path: [...path, ...escape.path] }));
  }

  #follow(variable: Variable): readonly Escape[] {
    const known = this.#ofVariable.get(variable);
    if (known) return known;
    // This stands if the variable leads back to itself.
    const whole = [{ path: [] }];
    this.#ofVariable.set(variable, whole);
    const reads = variable.references.filter((reference) => reference.isRead());
    const escapes = reads.flatMap(({ identifier }) => this.ofExpression(identifier as AnyNode, []));
    const kept = escapes.length > MOST_ESCAPES ? whole : escapes;
    this.#ofVariable.set(variable, kept);
    return kept;
  }

  #ofMember(member: AnyNode, key: string | undefined, path: readonly Step[]): Escape[] {
    const direct = this.tree.parentOf(member);
    const [node, parent] = direct?.type === "ChainExpression" ? [direct, this.tree.parentOf(direct)] : [member, direct];
    if (parent?.type === "CallExpression" && parent.callee === node) {
      if (onlyReads(parent, key)) return [{ path: [...path, "element"] }];
      return [{ path, method: key, use: this.tree.isChangingCallee(member) ? "write" : undefined }];
    }
    if (isTarget(node, this.tree)) return [{ path, use: "write" }];
    return parent?.type === "TaggedTemplateExpression" ? [{ path }] : this.ofExpression(member, [...path, stepOf(key)]);
  }

  #argument({ callee, arguments: list }: CallExpression, node: AnyNode): Escape["argumentOf"] {
    const index = list.findIndex((argument) => argument === node || argument.type === "SpreadElement");
    const isKnown = callee.type === "Identifier" && this.#free.has(callee) && list[index] === node;
    return isKnown ? { callee: callee.name, index } : undefined;
  }
}

function stepOf(key: string | undefined): Step {
  return key === undefined ? "any" : { key };
}

function onlyReads({ arguments: list }: CallExpression, method: string | undefined): boolean {
  const safeParameters = READERS.get(method ?? "");
  if (!safeParameters) return safeParameters === 0;
  const callback = list.at(0);
  if (callback?.type !== "ArrowFunctionExpression") return false;
  return callback.params.length <= safeParameters && callback.params.every(({ type }) => type !== "RestElement");
}

/** Whether an expression is assigned to or deleted. */
export function isTarget(node: AnyNode, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === node && tree.parentOf(parent)?.type === "ObjectPattern";
    default:
      return parent?.type === "UpdateExpression" || parent?.type === "ArrayPattern" || parent?.type === "RestElement";
  }
}
