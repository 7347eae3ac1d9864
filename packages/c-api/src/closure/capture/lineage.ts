/** Where the classes of an instance come from. */
import { ownClass, prototypeChain } from "../../codec/classify.ts";
import { packageAt } from "../advice/remedies.ts";
import { isInBundle, originOfBundled, packageOfBundled } from "../modules/bundled.ts";
import { isInPackage } from "../paths.ts";
import { ownValue, sourceOf } from "../realm.ts";
import type { Site } from "./script.ts";
import { surroundingsOf } from "./surroundings.ts";

export interface Lineage {
  /** Set if the nearest class is a package's. */
  readonly owner: { readonly name: string; readonly isBundled: boolean } | undefined;
  /** Those of its classes that are written in JavaScript inside Node. */
  readonly nodeClasses: readonly object[];
  /** One of its classes is gcdjs's own. Private state there belongs to one thread. */
  readonly isOfGcdjs: boolean;
  readonly isSloppy: boolean;
}

export function siteOf(fn: object): Site | undefined {
  return surroundingsOf(fn)?.site;
}

export function isInNode(site: Site | undefined): boolean {
  return site?.script.place.file.startsWith("node:") ?? false;
}

export function ownerAt(site: Site | undefined): Lineage["owner"] {
  const name = site && packageAt(site);
  return site && name !== undefined ? { name, isBundled: !isInPackage(site.script.file) && !isInBundle() } : undefined;
}

/** The class of a prototype or, where a library has replaced the prototype whole, one of its methods. */
export function functionOf(prototype: object): object | undefined {
  const members = ["constructor", ...Object.keys(prototype)].map((key) => ownValue(prototype, key));
  return members.find((member): member is object => typeof member === "function");
}

const lineages = new WeakMap<object, Lineage>();

export function lineageOf(prototype: object): Lineage {
  let lineage = lineages.get(prototype);
  if (lineage) return lineage;
  const links = [...prototypeChain(prototype)].filter((link) => !ownClass(link)?.isNative);
  const functions = links.flatMap((link) => functionOf(link) ?? []);
  const sites = functions.map(siteOf);
  const nodeClasses = functions.filter((_, index) => isInNode(sites[index]));
  const isOfGcdjs = sites.some(
    (site, i) => /^@?gcdjs[/:](?!excerpt)/.test(site?.script.place.file ?? "") && sourceOf(functions[i]).includes("#"),
  );
  const nearest = sites.at(0);
  const bundled = packageOfBundled(originOfBundled(functions.at(0)));
  const owner = bundled === undefined ? ownerAt(nearest) : { name: bundled, isBundled: false };
  const isSloppy =
    nearest !== undefined &&
    owner?.isBundled === false &&
    !/^class\b/.test(sourceOf(functions[0])) &&
    !nearest.script.isModule &&
    (bundled !== undefined || !/["']use strict["']/.test(nearest.script.text));
  lineages.set(prototype, (lineage = { owner, nodeClasses, isOfGcdjs, isSloppy }));
  return lineage;
}

export function instanceName(value: object): string {
  const { constructor, [Symbol.toStringTag]: tag } = value as { constructor?: unknown; [Symbol.toStringTag]?: unknown };
  const name =
    typeof constructor === "function" && !/^(Object|Iterator)$/.test(constructor.name) ? constructor.name : tag;
  return `an instance of ${typeof name === "string" && name !== "" ? name : "an unnamed class"}`;
}
