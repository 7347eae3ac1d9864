/** Makes closures from a template. Each is what `assemble` would make of its own plan. */
import type { Origin, TemplateNode, Unit } from "../plan.ts";
import { isObject } from "../realm.ts";
import { compile, onlyMethodOf } from "./compile.ts";
import { Explainer, lazyExplainers } from "./explain.ts";

/** `made` holds the values of the nodes so far. */
type Step = (made: readonly unknown[], values: readonly unknown[]) => unknown;
type FunctionNode = Extract<TemplateNode, { kind: "function" }>;

const SHORT_STRING = 256;

/** `found` holds what each origin is on this thread. The function that this gives keeps the list that it is given. */
export function filler(
  nodes: readonly TemplateNode[],
  origins: readonly Origin[],
  found: readonly unknown[],
): (values: readonly unknown[]) => unknown {
  const originsOf = ({ inputs }: FunctionNode): (Origin | undefined)[] =>
    inputs.map((input) => nodes[input]).map((node) => (node.kind === "origin" ? origins[node.index] : undefined));
  const root = nodes[nodes.length - 1] as FunctionNode;
  const makeRoot = maker(root, originsOf(root));
  const steps = nodes.slice(0, -1).map((node): Step => {
    switch (node.kind) {
      case "value":
        return (_, values) => values[node.at];
      case "constant":
        return () => node.value;
      case "origin":
        return () => found[node.index];
      case "object":
        return objectStep(node.keys, node.inputs);
      case "array":
        return (made, values) => {
          // Unlike `map`, this starts from the narrowest kind of elements, so numbers are stored unboxed.
          const array = node.at < 0 ? Array.from(node.inputs, (input) => made[input]) : values[node.at];
          return node.isOpen ? array : Object.freeze(array);
        };
      case "function":
        return helperStep(node, nodes, maker(node, originsOf(node)));
    }
  });

  const explain = (made: readonly unknown[]): Explainer => {
    const explainer = new Explainer();
    nodes.forEach((node, index) => {
      if (node.kind === "function")
        explainer.note(
          compile(node.code),
          node.inputs.map((input) => made[input]),
          originsOf(node),
        );
      if ("advice" in node && node.advice) explainer.advise(made[index] as object, node.advice);
    });
    return explainer;
  };

  return (values) => {
    const made: unknown[] = [];
    for (const step of steps) made.push(step(made, values));
    const fn = makeRoot(made);
    made.push(fn);
    lazyExplainers.set(fn, () => explain(made));
    return root.isExposed ? Object.freeze(fn) : fn;
  };
}

function objectStep(keys: readonly string[], inputs: readonly number[]): Step {
  const blank = Object.fromEntries(keys.map((key) => [key, undefined as unknown]));
  return (made) => {
    const object = { ...blank };
    for (let index = 0; index < keys.length; index++) object[keys[index]] = made[inputs[index]];
    return Object.freeze(object);
  };
}

function maker(
  { code: json, name, inputs }: FunctionNode,
  origins: Unit["origins"],
): (made: readonly unknown[]) => object {
  const compiled = compile(json);
  const { code } = compiled;
  const factory = compiled.factory([]);
  let needsName: boolean | undefined;
  return (made) => {
    const unit: Unit = { code, origins, made: undefined };
    const parameters: [Unit, ...unknown[]] = [unit];
    for (const input of inputs) parameters.push(made[input]);
    const result = factory(...parameters)[0];
    const fn = (unit.made = code.isMethod ? onlyMethodOf(result) : result);
    needsName ??= (fn as { name?: string }).name !== name;
    if (needsName) Reflect.defineProperty(fn, "name", { value: name });
    return fn;
  };
}

/** As in `assemble`, a helper that is the same as last time is not made again. */
function helperStep(
  node: FunctionNode,
  nodes: readonly TemplateNode[],
  make: (made: readonly unknown[]) => object,
): Step {
  const { inputs } = node;
  const isSmall = (input: number, made: readonly unknown[]): boolean => {
    const each = nodes[input];
    const value = made[input];
    if (each.kind === "function") return each.inputs.every((inner) => isSmall(inner, made));
    if (each.kind !== "value") return each.kind === "origin" || each.kind === "constant";
    return typeof value === "string" ? value.length < SHORT_STRING : !isObject(value);
  };
  let latest: { readonly held: readonly unknown[]; readonly fn: object } | undefined;
  return (made) => {
    let index = 0;
    while (latest && index < inputs.length && Object.is(made[inputs[index]], latest.held[index])) index++;
    if (latest && index === inputs.length) return latest.fn;
    const fn = Object.freeze(make(made));
    if (inputs.every((input) => isSmall(input, made))) latest = { held: inputs.map((input) => made[input]), fn };
    return fn;
  };
}
