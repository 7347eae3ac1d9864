/**
 * A bundler may replace a global or `process.env.NAME` with a value, which it cannot do in the text that travels. So
 * these are read beside the function, as variables are.
 */
import type { AnyNode } from "acorn";
import { isTarget } from "./analyser.ts";
import type { Module } from "./module.ts";

const REPLACEABLE = /^(process\.env\.\w+|import\.meta\.(env\.\w+|url|dirname|filename))$/;
/** `node -e` adds these to the globals of the process that builds. */
const COMMON_JS = /^(require|module|exports|__dirname|__filename)$/;

export class BuildValues {
  /** The code, with a name of the same length in the place of each such expression. */
  readonly text: string;
  readonly #expressions = new Map<string, string>();

  constructor(
    module: Module,
    private readonly isBundled: boolean,
  ) {
    const { code, tree } = module;
    this.text = code;
    for (const node of isBundled ? tree.nodes : []) {
      if (node.type !== "MemberExpression" || node.end - node.start > 100) continue;
      const expression = code.slice(node.start, node.end);
      const root = node.object.type === "MemberExpression" ? node.object.object : node.object;
      if (!REPLACEABLE.test(expression) || module.variableOf(root) || isTarget(node, tree)) continue;
      if (isAssignedIn(module, expression)) continue;
      const name = expression.replaceAll(".", "$");
      this.#expressions.set(name, expression);
      this.text = this.text.slice(0, node.start) + name + this.text.slice(node.end);
    }
  }

  /** Whether a name that the file does not declare may be something other than a global. */
  isRead(name: string): boolean {
    if (name === "require") return !this.isBundled;
    return COMMON_JS.test(name) || !(name in globalThis);
  }

  expressionOf(name: string): string {
    return this.#expressions.get(name) ?? name;
  }
}

/** What the file sets is no constant of the build. */
function isAssignedIn({ code, tree }: Module, expression: string): boolean {
  const isIt = ({ start, end }: AnyNode): boolean =>
    end - start === expression.length && code.startsWith(expression, start);
  return tree.nodes.some((node) => isIt(node) && isTarget(node, tree));
}
