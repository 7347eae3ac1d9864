/** Functions that a text passes to a call. The values behind the call decide which of them go home. */
import type { AnyNode, CallExpression } from "acorn";
import type { Reference, Variable } from "eslint-scope";
import { HOME_VARIABLE, THIS_VARIABLE } from "../plan.ts";
import { applyEdits, type Edit, type Parsed, receiverOf } from "./edits.ts";
import { isFunction, staticKey, withoutComma } from "./tree.ts";

/** A free variable and members of it. */
export interface Path {
  readonly variable: string;
  readonly keys: readonly string[];
  /** The expression is what a call of that gives. */
  readonly isCalled: boolean;
}

export interface Handoff {
  readonly callee: Path | undefined;
  /** For a call of a method: its name, and the object. */
  readonly method: string | undefined;
  readonly receiver: Path | undefined;
  readonly arguments: readonly Path[];
  /** Set if the function is not written in the text, but named by it. */
  readonly named: Path | undefined;
}

/** A function that is taken out of the text, to run where the text was written. */
export interface HomeClosure {
  readonly text: string;
  /** Its variables that the text declares. */
  readonly own: readonly string[];
  /** Those of the code around the text. */
  readonly outer: readonly string[];
  /** Whose `this` it uses, if any. */
  readonly receiver: "own" | "outer" | undefined;
  readonly assignsOuter: boolean;
  readonly hasPrivateName: boolean;
  /** One of its `own` that it assigns to. */
  readonly assignedOwn: string | undefined;
}

interface Site {
  readonly handoff: Handoff;
  readonly argument: AnyNode;
  /** The argument itself, or what the constant that it names was set to. */
  readonly closure: AnyNode;
}

export class Handoffs {
  readonly #references = new Map<object, Reference>();
  readonly #sites: Site[];

  constructor(private readonly parsed: Parsed) {
    for (const reference of parsed.tree.scopes.scopes.flatMap((scope) => scope.references))
      this.#references.set(reference.identifier, reference);
    this.#sites = parsed.tree.nodes.flatMap((node) => (node.type === "CallExpression" ? this.#sitesOf(node) : []));
  }

  get all(): Handoff[] {
    return this.#sites.map(({ handoff }) => handoff);
  }

  /** Replaces the chosen functions with calls that make block objects. `shared` are edits that their texts need too. */
  takeOut(chosen: readonly number[], shared: readonly Edit[]): { edits: Edit[]; closures: HomeClosure[] } {
    const sites = chosen.map((index) => this.#sites[index]);
    const edits: Edit[] = [];
    const closures = sites.map(({ argument, closure }, index) => {
      const home = this.#describe(closure, shared);
      const own = [...home.own, ...(home.receiver === "own" ? ["this:this"] : [])];
      edits.push([argument.start, argument.end, `${HOME_VARIABLE}(${index},{${own.join()}})`]);
      const isOnlyHandedOff = this.#variableOf(argument)?.references.every(
        (reference) => reference.init === true || sites.some((site) => site.argument === reference.identifier),
      );
      if (closure !== argument && isOnlyHandedOff) {
        const name = closure.type === "FunctionDeclaration" ? closure.id?.name : "";
        edits.push([closure.start, closure.end, `function ${name ?? ""}(){}`]);
      }
      return home;
    });
    return { edits, closures };
  }

  #sitesOf(call: CallExpression): Site[] {
    const callee = withoutComma(call.callee);
    const isMethod = callee.type === "MemberExpression";
    const common = {
      callee: this.#pathOf(callee),
      method: isMethod ? staticKey(callee.property, callee.computed) : undefined,
      receiver: isMethod ? this.#pathOf(callee.object) : undefined,
      arguments: call.arguments.flatMap((argument) => this.#pathOf(argument) ?? []),
    };
    return call.arguments.flatMap((argument) => {
      const written = this.#valueOf(argument);
      if (isFunction(written) && written !== this.parsed.root)
        return { handoff: { ...common, named: undefined }, argument, closure: written };
      const named = written === argument ? this.#pathOf(argument) : undefined;
      return named && !named.isCalled ? { handoff: { ...common, named }, argument, closure: argument } : [];
    });
  }

  /** Undefined for a free variable. The source's own name counts as one, as the code around it has that too. */
  #variableOf(node: AnyNode): Variable | undefined {
    const variable = this.#references.get(node)?.resolved ?? undefined;
    return variable?.defs.at(0)?.name === (this.parsed.root as { id?: unknown }).id ? undefined : variable;
  }

  /** What a local constant was set to. Any other expression is its own value. */
  #valueOf(node: AnyNode): AnyNode {
    const variable = this.#variableOf(node);
    if (variable?.defs.length !== 1 || variable.references.some((each) => each.isWrite() && !each.init)) return node;
    const [{ type, node: declaration }] = variable.defs as unknown as { type: string; node: AnyNode }[];
    if (type === "FunctionName") return declaration;
    return declaration.type === "VariableDeclarator" && declaration.id.type === "Identifier"
      ? (declaration.init ?? node)
      : node;
  }

  #pathOf(expression: AnyNode, depth = 0): Path | undefined {
    const node = withoutComma(this.#valueOf(expression));
    if (depth > 8) return undefined;
    if (node.type === "Identifier")
      return this.#variableOf(node) ? undefined : { variable: node.name, keys: [], isCalled: false };
    if (node.type === "ThisExpression")
      return receiverOf(node, this.parsed) ? undefined : { variable: THIS_VARIABLE, keys: [], isCalled: false };
    if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
    const inner = this.#pathOf(node.type === "CallExpression" ? node.callee : node.object, depth + 1);
    if (!inner || inner.isCalled) return undefined;
    if (node.type === "CallExpression") return { ...inner, isCalled: true };
    const key = staticKey(node.property, node.computed);
    return key === undefined ? undefined : { ...inner, keys: [...inner.keys, key] };
  }

  #describe(closure: AnyNode, shared: readonly Edit[]): HomeClosure {
    const { parsed } = this;
    const isInside = (node: unknown): boolean =>
      closure.start <= (node as AnyNode).start && (node as AnyNode).end <= closure.end;
    const own: Reference[] = [];
    const outer: Reference[] = [];
    for (const reference of this.#references.values()) {
      if (!isInside(reference.identifier)) continue;
      const variable = this.#variableOf(reference.identifier as AnyNode);
      if (!variable) outer.push(reference);
      else if (!isInside(variable.scope.block) && !variable.identifiers.some(isInside)) own.push(reference);
    }
    const nodes = parsed.tree.nodes.filter(isInside);
    const receivers = nodes
      .filter(({ type }) => type === "ThisExpression")
      .map((node) => receiverOf(node, parsed))
      .filter((receiver) => !receiver || !isInside(receiver));
    const namesOf = (references: Reference[]): string[] => [
      ...new Set(references.map(({ identifier }) => identifier.name)),
    ];
    return {
      text: applyEdits(parsed, shared, closure),
      own: namesOf(own),
      outer: namesOf(outer),
      receiver: receivers.length === 0 ? undefined : receivers[0] ? "own" : "outer",
      assignsOuter: outer.some((each) => each.isWrite()),
      hasPrivateName: nodes.some(({ type }) => type === "PrivateIdentifier"),
      assignedOwn: own.find((each) => each.isWrite())?.identifier.name,
    };
  }
}
