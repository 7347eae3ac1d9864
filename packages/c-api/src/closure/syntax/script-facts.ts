import type { AnyNode, MemberExpression } from "acorn";
import type { Variable } from "eslint-scope";
import { type PrivateMember, privatesOf } from "./classes.ts";
import { dependenciesOf, type Dependency, type Imported, importOf, makerOf } from "./script-imports.ts";
import { type Statement, statementsOf } from "./statements.ts";
import { isFunction, type Span, spanOf, staticKey, Tree } from "./tree.ts";

export interface Declaration {
  readonly scope: Span;
  /** Where its name is written. */
  readonly at: number;
  /** For `const name = value` and its kin: the first word, and where the value is. */
  readonly made: { readonly keyword: string; readonly span: Span } | undefined;
  /** The import whose function or class made its value, directly or through other such values. */
  readonly maker: Imported | undefined;
  /** A function assigns to it, so its value depends on what has been called. */
  readonly isAssignedByFunction: boolean;
  readonly isReassigned: boolean;
  /** Another function names it. V8 keeps no other variable in a scope that can be read. */
  readonly isCaptured: boolean;
  /** Set if all that it is ever given is what a call makes of a function: where that call ends. */
  readonly wrapsFunctionUntil: number | undefined;
  /** Set if it is declared as a function: where that is written. */
  readonly functionSpan: Span | undefined;
  readonly isRead: boolean;
  readonly isTopLevel: boolean;
  /** Nothing assigns to it once it has its value. */
  readonly isFixed: boolean;
  /** It is the name that a function expression has inside itself. Its scope is then that function. */
  readonly isOwnName: boolean;
  /** Set if the variable holds, for good, a module or a part of one. */
  readonly imported?: Imported;
  /** For `let`, `const` and `class`: from the start of the enclosing function to where the variable gets its value. */
  readonly unset?: Span;
  /** Its value, once it has one, cannot be `undefined`. */
  readonly isNeverUndefined: boolean;
}

export interface ScriptFacts {
  readonly declarations: ReadonlyMap<string, readonly Declaration[]>;
  /** The name under which each of an ES module's variables is exported. */
  readonly exports: ReadonlyMap<string, string>;
  /** For each function that is written as an argument of a call: its start, and that of the function around it. */
  readonly callbacks: ReadonlyMap<number, number>;
  readonly dependencies: readonly Dependency[];
  readonly statements: readonly Statement[];
  /** The classes that have private names, each before those inside it. */
  readonly classes: readonly { readonly span: Span; readonly privates: readonly PrivateMember[] }[];
  readonly membersMade: ReadonlyMap<string, readonly Span[]>;
}

/** With `isBrief` it leaves out what only advice to the user needs, as for a package. */
export function analyseScript(text: string, isModule: boolean, isBrief: boolean): ScriptFacts {
  return factsOfTree(parseScript(text, isModule), text, isBrief);
}

export function factsOfTree(tree: Tree, text: string, isBrief: boolean): ScriptFacts {
  const declarations = new Map<string, Declaration[]>();
  const callbacks = new Map<number, number>();
  for (const scope of tree.scopes.scopes) {
    const block = scope.block as AnyNode;
    for (const variable of scope.variables) {
      const named = declarations.get(variable.name) ?? [];
      declarations.set(variable.name, named);
      const span: Span = block.type === "Program" ? [0, text.length] : spanOf(block);
      const isFixed = isAssignedOnce(variable);
      named.push({
        scope: span,
        at: variable.identifiers.length > 0 ? spanOf(variable.identifiers[0])[0] : span[0],
        made: madeBy(variable),
        maker: isBrief ? undefined : makerOf(variable, tree),
        isAssignedByFunction: variable.references.some(
          (reference) => reference.isWrite() && reference.from.variableScope !== scope.variableScope,
        ),
        isTopLevel:
          variable.identifiers.length > 0 &&
          !tree.functionAround(variable.defs[0].node) &&
          variable.defs[0].type !== "Parameter",
        isReassigned: variable.references.some((reference) => reference.isWrite() && !reference.init),
        wrapsFunctionUntil: wrapsFunctionUntil(variable),
        functionSpan: variable.defs.length === 1 ? functionSpanOf(variable) : undefined,
        isCaptured: variable.references.some((reference) => reference.from.variableScope !== scope.variableScope),
        isRead: variable.references.some((reference) => reference.isRead()),
        isFixed,
        isOwnName: scope.functionExpressionScope,
        imported: importOf(variable, tree),
        unset: unsetSpan(variable),
        isNeverUndefined: isFixed && startsDefined(variable),
      });
    }
    if (scope.upper && tree.parentOf(block)?.type === "CallExpression" && !callbacks.has(block.start)) {
      callbacks.set(block.start, spanOf(scope.upper.variableScope.block)[0]);
    }
  }
  const classes = tree.nodes
    .filter((node) => node.type === "ClassDeclaration" || node.type === "ClassExpression")
    .map((node) => ({ span: spanOf(node), privates: privatesOf(node, text.slice(node.start, node.end)) }))
    .filter(({ privates }) => privates.length > 0);
  return {
    declarations,
    callbacks,
    classes,
    exports: exportsOf(tree),
    dependencies: dependenciesOf(tree),
    statements: isBrief ? [] : statementsOf(tree),
    membersMade: isBrief ? new Map() : membersMade(tree),
  };
}

/** A `var` counts as assigned again, as its declaration may be in a loop. */
function isAssignedOnce({ defs, references }: Variable): boolean {
  if (defs.length !== 1) return false;
  const [definition] = defs;
  const isVar = definition.type === "Variable" && definition.parent.kind === "var";
  return references.every((reference) => !reference.isWrite() || (reference.init && !isVar));
}

function startsDefined({ defs: [definition] }: Variable): boolean {
  if (definition.type !== "Variable") return definition.type === "ClassName";
  const { id, init } = definition.node;
  return (
    id.type === "Identifier" &&
    /Literal$|^(Object|Array|New|Class|Function|ArrowFunction|Binary)Expression$/.test(init?.type ?? "")
  );
}

function unsetSpan({ defs, scope }: Variable): Span | undefined {
  const definition = defs.at(0);
  const isLexical = definition?.type === "ClassName" || (definition?.type === "Variable" && definition.node.init);
  return isLexical ? [spanOf(scope.variableScope.block)[0], spanOf(definition.node)[1]] : undefined;
}

function wrapsFunctionUntil({ references }: Variable): number | undefined {
  const writes = references.filter((reference) => reference.isWrite());
  const value = writes.length === 1 ? (writes[0].writeExpr as AnyNode | null | undefined) : undefined;
  const [wrapped] = value?.type === "CallExpression" && value.arguments.length === 1 ? value.arguments : [undefined];
  return wrapped && (isFunction(wrapped) || wrapped.type === "Identifier") ? value?.end : undefined;
}

function functionSpanOf({ defs: [definition], scope }: Variable): Span | undefined {
  if (definition.type === "FunctionName") return scope.functionExpressionScope ? undefined : spanOf(definition.node);
  if (definition.type !== "Variable" || definition.node.id.type !== "Identifier") return undefined;
  return definition.node.init?.type === "ArrowFunctionExpression" ? spanOf(definition.node.init) : undefined;
}

function madeBy({ defs }: Variable): Declaration["made"] {
  const definition = defs.at(0);
  if (definition?.type !== "Variable" || definition.node.id.type !== "Identifier" || !definition.node.init)
    return undefined;
  return { keyword: definition.parent.kind, span: spanOf(definition.node.init) };
}

/** Where properties of each name are given what a call or a `new` makes. */
function membersMade({ nodes }: Tree): Map<string, Span[]> {
  const made = new Map<string, Span[]>();
  for (const node of nodes) {
    const isAssigned = node.type === "AssignmentExpression" && node.left.type === "MemberExpression";
    const isDefined = node.type === "Property" || node.type === "PropertyDefinition";
    const key = isAssigned ? (node.left as MemberExpression).property : isDefined ? node.key : undefined;
    const value = isAssigned ? node.right : isDefined ? node.value : undefined;
    if (!key || !("name" in key) || !value || !/^(New|Call|Await)Expression$/.test(value.type)) continue;
    const name = (key.type === "PrivateIdentifier" ? "#" : "") + key.name;
    made.set(name, [...(made.get(name) ?? []), spanOf(value)]);
  }
  return made;
}

/** Node 20 still takes `assert` where the standard has `with`. */
export function parseScript(text: string, isModule: boolean): Tree {
  const sourceType = isModule ? "module" : "script";
  try {
    return new Tree(text, sourceType);
  } catch {
    return new Tree(text.replace(/(?<=["']\s*)assert(?=\s*\{)/g, "with  "), sourceType);
  }
}

function exportsOf({ program, scopes }: Tree): Map<string, string> {
  const exports = new Map<string, string>();
  for (const node of program.body) {
    if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      const local = declaration.type === "Identifier" ? declaration : "id" in declaration ? declaration.id : undefined;
      if (local) exports.set(local.name, "default");
    } else if (node.type === "ExportNamedDeclaration" && !node.source) {
      const declared = node.declaration ? scopes.getDeclaredVariables(node.declaration as never) : [];
      for (const { name, scope } of declared) if (scope.type === "module") exports.set(name, name);
      for (const { local, exported } of node.specifiers) {
        exports.set(staticKey(local, false) ?? "", staticKey(exported, false) ?? "");
      }
    }
  }
  return exports;
}
