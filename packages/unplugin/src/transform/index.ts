/** Rewrites a file so that it hands the runtime each closure that it marks, along with what reads its variables. */
import type { AnyNode, CallExpression } from "acorn";
import MagicString, { type SourceMap } from "magic-string";
import { factsOfTree, HANDOVER_NAME } from "./analyser.ts";
import { BuildValues } from "./build-values.ts";
import { type ModuleUse, useByUrl, usesOf } from "./imports.ts";
import { INLINE_MAP, inputMapOf, type Position, positionOf } from "./maps.ts";
import { type Mark, MarkFinder } from "./marks.ts";
import { mistakesIn } from "./mistakes.ts";
import { type Module, parseModule } from "./module.ts";
import { trailerOf } from "./output.ts";
import { reachedFrom } from "./reach.ts";
import { Sites } from "./sites.ts";

export type { ModuleUse };

export interface TransformOptions<Located = string | undefined | Promise<string | undefined>> {
  /** From the code to the user's file. One that is inline in the code need not be given. */
  readonly inputMap?: object | string;
  /** Set for a bundle. Gives an expression that says where a module is at run time, or nothing for an external one. */
  readonly locate?: (use: ModuleUse) => Located;
  /** An expression for the path or URL of the running bundle. */
  readonly base?: string;
  /** The code, if the caller has found it to be of concern and has parsed it. */
  readonly parsed?: Module;
}

export interface Warning extends Position {
  readonly message: string;
}

export interface Transformed {
  readonly code: string;
  /** To the code that was given. */
  readonly map: SourceMap;
  readonly warnings: readonly Warning[];
}

/** A file that is ready but for the places of its modules, which `finish` takes in the order of `uses`. */
interface Draft {
  readonly uses: readonly ModuleUse[];
  finish(locations: readonly (string | undefined)[]): Transformed;
}

/** gcdjs itself, and what has been through the transform. */
const LEFT_ALONE = new RegExp(`gcdjs\\.runtime@|defineLayer\\)?\\("@gcdjs|${HANDOVER_NAME}`);

export class Transform {
  readonly marks = new MarkFinder();

  /** Says, without parsing, whether a file may mark a closure. It may be TypeScript. */
  concerns(code: string, id: string): boolean {
    return this.marks.concerns(code, id) && !LEFT_ALONE.test(code);
  }

  /** Undefined if there is nothing to change, or if the code is not JavaScript. */
  async apply(code: string, id: string, options: TransformOptions = {}): Promise<Transformed | undefined> {
    const draft = this.#draft(code, id, options);
    return draft?.finish(await Promise.all(draft.uses.map(async (use) => options.locate?.(use))));
  }

  applySync(code: string, id: string, options: TransformOptions<string | undefined> = {}): Transformed | undefined {
    const draft = this.#draft(code, id, options);
    return draft?.finish(draft.uses.map((use) => options.locate?.(use)));
  }

  #draft(code: string, id: string, { inputMap, locate, base, parsed }: TransformOptions): Draft | undefined {
    const file = id.replace(/\?.*/, "");
    const module = parsed ?? (this.concerns(code, file) ? parseModule(code, file) : undefined);
    if (!module) return undefined;
    const calls = this.#callsIn(module);
    const argumentsOf = (...marks: Mark[]): AnyNode[] =>
      calls.flatMap(([call, mark]) => (marks.includes(mark) ? call.arguments : []));
    const output = new MagicString(code);
    const values = new BuildValues(module, locate !== undefined);
    const sendables = argumentsOf("sendable");
    const sites = new Sites(module, values, output);
    const reached = reachedFrom(argumentsOf("sendable", "initialiser", "wrapper"), module);
    for (const node of reached.definitions.sort((a, b) => a.end - b.end || b.start - a.start)) sites.add(node);
    for (const node of sites.all.length > 0 ? reached.bound : []) sites.addBound(node);

    const urls = calls.flatMap(([call, mark]) => {
      const use = mark === "url" && locate ? useByUrl(call.arguments, module) : undefined;
      return use ? { use, node: call.arguments[0] } : [];
    });
    if (sites.all.length === 0 && urls.length === 0) return undefined;
    const facts = factsOfTree(module.tree, values.text, false);
    const uses = locate ? usesOf(sites.all, module, facts) : [];
    const map = inputMapOf(code, file, inputMap);

    const finish = (found: readonly (string | undefined)[]): Transformed => {
      const locations = new Map<string, string>();
      found.forEach((place, index) => {
        if (place === undefined) return;
        if (index < uses.length) locations.set(uses[index].specifier, place);
        else output.update(urls[index - uses.length].node.start, urls[index - uses.length].node.end, `(${place})`);
      });
      const bundle = locate && { base: base ?? JSON.stringify(file), locations };
      const text = values.text.replace(INLINE_MAP, "");
      if (text.length < code.length) output.remove(text.length, code.length);
      if (sites.all.length > 0)
        output.append(trailerOf({ module, text, facts, sites: sites.all, map: map && JSON.stringify(map), bundle }));
      return {
        code: output.toString(),
        map: output.generateMap({ source: file, hires: "boundary", includeContent: true }),
        warnings: mistakesIn(sendables, sites.all, module).map(({ offset, message }) => ({
          message,
          ...positionOf(offset, code, file, map),
        })),
      };
    };
    return { uses: [...uses, ...urls.map(({ use }) => use)], finish };
  }

  #callsIn(module: Module): [CallExpression, Mark][] {
    return module.tree.nodes.flatMap((node): [CallExpression, Mark][] => {
      if (node.type !== "CallExpression" || node.arguments.length === 0) return [];
      const imported = module.importBehind(node.callee);
      const mark = imported && this.marks.markOf(imported.specifier, imported.path, module.file);
      return mark ? [[node, mark]] : [];
    });
  }
}

/** One serves one build, as it remembers what the other files export. */
export function createTransform(): Transform {
  return new Transform();
}
