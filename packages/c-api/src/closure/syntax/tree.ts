import { type AnyNode, type Function as FunctionNode, parse, type Program } from "acorn";
import { analyze, type ScopeManager } from "eslint-scope";

export type Span = readonly [start: number, end: number];

const CHANGERS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;

/** A parsed text with its scopes. */
export class Tree {
  readonly program: Program;
  readonly scopes: ScopeManager;
  /** Every node, each before its children. */
  readonly nodes: AnyNode[] = [];
  readonly comments: Span[] = [];
  readonly #parents = new Map<object, AnyNode>();

  constructor(text: string, sourceType: "module" | "script") {
    this.program = parse(text, {
      ecmaVersion: "latest",
      sourceType,
      ranges: true,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowSuperOutsideMethod: true,
      checkPrivateFields: false,
      onComment: (_isBlock, _text, start, end) => this.comments.push([start, end]),
    });
    // Any version from 2015 on turns block scopes on. `optimistic` resolves names in spite of `eval`.
    this.scopes = analyze(this.program as never, {
      ecmaVersion: 2022,
      sourceType,
      nodejsScope: sourceType === "script",
      optimistic: true,
      fallback: "iteration",
    });
    this.nodes.push(this.program);
    for (const node of this.nodes) {
      for (const child of Object.values(node).flat() as (AnyNode | null | undefined)[]) {
        if (typeof child?.type !== "string") continue;
        this.#parents.set(child, node);
        this.nodes.push(child);
      }
    }
  }

  parentOf(node: object): AnyNode | undefined {
    return this.#parents.get(node);
  }

  /** The innermost function that a node is in. The one in which vitest or jest wraps a module does not count. */
  functionAround(node: object): AnyNode | undefined {
    let at = this.parentOf(node);
    while (at && !isFunction(at)) at = this.parentOf(at);
    const isWrapper = at?.params.some(
      (each) => each.type === "Identifier" && /^(__vite_ssr_import__|__dirname)$/.test(each.name),
    );
    return isWrapper ? undefined : at;
  }

  /** Whether a member is called, and has the name of a method that changes an array or a collection. */
  isChangingCallee(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    if (node.type !== "MemberExpression" || parent?.type !== "CallExpression" || parent.callee !== node) return false;
    return CHANGERS.test(staticKey(node.property, node.computed) ?? "");
  }
}

export function spanOf(node: object): Span {
  const { start, end } = node as AnyNode;
  return [start, end];
}

/** The name of a member or property, if the text fixes it. */
export function staticKey(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(node.type);
}

/** Compilers write `(0, module.fn)()` to call an import with no `this`. */
export function withoutComma(node: AnyNode): AnyNode {
  return node.type === "SequenceExpression" ? node.expressions[node.expressions.length - 1] : node;
}
