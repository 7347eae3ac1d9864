/** The statements of a script that are there only for their effect on something that has a name. */
import type { AnyNode } from "acorn";
import type { Variable } from "eslint-scope";
import { HANDOVER_VARIABLE } from "../plan.ts";
import { type Imported, importOf, loadedBy, sourceOfVariable, within } from "./script-imports.ts";
import { type Span, spanOf, staticKey, type Tree, withoutComma } from "./tree.ts";

/** What an expression starts from, and the members that it then takes. */
export interface Subject {
  /** Set if that is an import, by its own name or another. Its path includes `keys`. */
  readonly imported: Imported | undefined;
  readonly name: string;
  /** Where the variable is declared. -1 for a global. */
  readonly declaredAt: number;
  readonly keys: readonly string[];
}

export interface Statement {
  readonly span: Span;
  /** The statement around it that is a sibling of its subject's declaration, if no function lies between them. */
  readonly outermost: Span | undefined;
  readonly subject: Subject;
  /** An `argument` is passed to the call, and is not what is called. */
  readonly role: "assigned" | "called" | "argument";
  /** The names of the functions and methods that it calls in a chain, from the first. */
  readonly calls: readonly string[];
  /** The function that it is in, with that function's name. */
  readonly within: { readonly span: Span; readonly name: string | undefined } | undefined;
  /** The functions around it that are written as arguments, each as what it is passed to. */
  readonly passedTo: readonly Subject[];
}

export function statementsOf(tree: Tree): Statement[] {
  const variables = new Map<object, Variable | null>();
  for (const { identifier, resolved } of tree.scopes.scopes.flatMap((scope) => scope.references))
    variables.set(identifier, resolved);

  const subjectOf = (expression: AnyNode, depth = 0): Subject | undefined => {
    const keys: string[] = [];
    let node = withoutComma(expression);
    for (; node.type === "MemberExpression"; node = node.object)
      keys.unshift(staticKey(node.property, node.computed) ?? "");
    const loaded = loadedBy(node);
    if (loaded) return { imported: within(loaded, keys), name: loaded.specifier, declaredAt: -1, keys };
    if (node.type !== "Identifier") return undefined;
    const variable = variables.get(node);
    let imported = variable ? importOf(variable, tree) : undefined;
    const source = variable && !imported && depth < 8 ? sourceOfVariable(variable, tree) : undefined;
    if (source) imported = within(subjectOf(source[0], depth + 1)?.imported, source[1]);
    const declaredAt = variable?.identifiers.length ? spanOf(variable.identifiers[0])[0] : -1;
    return { imported: within(imported, keys), name: node.name, declaredAt, keys };
  };

  const found: Statement[] = [];
  const add = (node: AnyNode, subject: Subject | undefined, role: Statement["role"], calls: string[]): void => {
    if (!subject) return;
    const around = tree.functionAround(node);
    const passedTo: Subject[] = [];
    for (let fn = around; fn; fn = tree.functionAround(fn)) {
      const call = callTaking(fn, tree);
      const callee = call?.type === "CallExpression" ? subjectOf(call.callee) : undefined;
      if (callee) passedTo.push(callee);
    }
    const outermost = outermostStatement(node, subject.declaredAt, tree);
    const inside = around && { span: spanOf(around), name: nameOf(around, tree) };
    found.push({ span: spanOf(node), outermost, subject, role, calls, within: inside, passedTo });
  };

  for (const statement of tree.nodes) {
    const expression = statement.type === "ExpressionStatement" ? statement.expression : bodyForEffect(statement, tree);
    for (const node of expression ? effectsOf(expression) : []) {
      const effect = node.type === "AwaitExpression" ? node.argument : node;
      if (effect.type === "AssignmentExpression" && effect.left.type === "MemberExpression")
        add(node, subjectOf(effect.left), "assigned", []);
      if (effect.type !== "CallExpression") continue;
      const { first, calls } = chainOf(effect);
      const callee = subjectOf(first);
      if (callee && callee.keys.length === 0)
        calls[0] = callee.imported?.path.findLast((key) => key !== "default") ?? calls[0];
      add(node, callee, "called", calls);
      // A method of one of the program's own objects, such as `list.push`, only keeps its argument.
      const mayChangeArguments = callee?.imported ?? (callee?.keys.length === 0 || callee?.name === "Object");
      const changeable = callee?.name === "Object" ? effect.arguments.slice(0, 1) : effect.arguments;
      for (const argument of mayChangeArguments ? changeable : []) add(node, subjectOf(argument), "argument", calls);
    }
  }
  return found;
}

/** It looks past the call in which the build plugin hands a function over. */
function callTaking(fn: AnyNode, tree: Tree): AnyNode | undefined {
  const call = tree.parentOf(fn);
  const isHandover = call?.type === "CallExpression" && staticKey(call.callee, false) === HANDOVER_VARIABLE;
  return isHandover ? tree.parentOf(call) : call;
}

/** The body of an arrow whose result nobody is likely to want: one for `forEach`, or one that is named as a set-up. */
function bodyForEffect(node: AnyNode, tree: Tree): AnyNode | undefined {
  if (node.type !== "ArrowFunctionExpression" || !node.expression) return undefined;
  const parent = tree.parentOf(node);
  const name = parent?.type === "CallExpression" ? chainOf(parent).calls.at(-1) : nameOf(node, tree);
  return /^(forEach$|set[Uu]p|configure|init|register|install)/.test(name ?? "") ? node.body : undefined;
}

/** Minifiers join statements with commas, and turn an `if` into `&&`. */
function effectsOf(node: AnyNode): AnyNode[] {
  if (node.type === "SequenceExpression") return node.expressions.flatMap(effectsOf);
  if (node.type === "LogicalExpression") return effectsOf(node.right);
  if (node.type === "ChainExpression") return effectsOf(node.expression);
  return node.type === "UnaryExpression" && node.operator === "void" ? effectsOf(node.argument) : [node];
}

/** For `a.b().c()`: the callee `a.b`, and the names b and c. */
function chainOf(call: AnyNode & { type: "CallExpression" }): { first: AnyNode; calls: string[] } {
  const callee = withoutComma(call.callee);
  const isMember = callee.type === "MemberExpression";
  const name = (isMember ? staticKey(callee.property, callee.computed) : staticKey(callee, false)) ?? "";
  if (!isMember || callee.object.type !== "CallExpression" || loadedBy(callee.object))
    return { first: callee, calls: [name] };
  const { first, calls } = chainOf(callee.object);
  return { first, calls: [...calls, name] };
}

function outermostStatement(node: AnyNode, declaredAt: number, tree: Tree): Span | undefined {
  const around = tree.functionAround(node);
  if (declaredAt < (around?.start ?? 0) || declaredAt > node.start) return undefined;
  let statement = node;
  for (let at = tree.parentOf(node); at && at.start > declaredAt; at = tree.parentOf(at)) statement = at;
  return spanOf(statement);
}

function nameOf(fn: AnyNode, tree: Tree): string | undefined {
  const parent = tree.parentOf(fn);
  const id = fn.type === "FunctionDeclaration" ? fn.id : parent?.type === "VariableDeclarator" ? parent.id : undefined;
  return id?.type === "Identifier" ? id.name : undefined;
}
