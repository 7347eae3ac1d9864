/** What a message tells the user to write. */
import type { Script, Site } from "../capture/script.ts";
import { packageOf, variableName, WRITE_REMEDY } from "../paths.ts";
import type { Advice } from "../plan.ts";
import type { Declaration } from "../syntax/index.ts";
import { isOrdinary } from "./configuring.ts";
import { placeText, quote } from "./quotes.ts";
import { spelling } from "./spelling.ts";
import { pathOf, startOf, type Trail } from "./trail.ts";

/** The package that a function is part of, also where a bundler has put that in the program's file. */
export function packageAt(site: Site): string | undefined {
  return site.memo("package", () => {
    const { script, place, start } = site;
    const named = packageOf(script.file) ?? packageOf(place.map?.file ?? "");
    if (named !== undefined || place.map || !script.memo("names packages", () => script.text.includes("node_modules/")))
      return named;
    // esbuild and webpack name each module above its code.
    const headings = script.text.slice(0, start).match(/^\s*(\/\/ \S+\.[cm]?[jt]sx?$|\/\*\*\*\/ "\S+"|;\/\/ \S+$)/gm);
    return packageOf((headings?.at(-1) ?? "").replace(/^[^.\w]+/, ""));
  });
}

const AS_CACHE = "If it is only a cache, give each thread its own: ";
const KEEP_EXTERNAL = "external to the bundle (in esbuild: --packages=external), so that each thread can load it";

/** A minified bundle without a map does not show where its code came from. */
function bundleNote({ script }: Site): string {
  const isBundle = script.memo(
    "is a bundle",
    () => !script.sourceMap && /gcdjs\.runtime@|^.{10000}/m.test(script.text),
  );
  return isBundle ? `. If it belongs to a package, keep that package ${KEEP_EXTERNAL}` : "";
}

/** A sentence that says where the variable at the start of a trail is declared, or nothing. */
export function whereDeclared(trail: Trail | undefined): string {
  const variable = trail && startOf(trail).variable;
  if (!variable) return "";
  const { name, site } = variable;
  return site.memo(`declared ${name}`, () => {
    const declaration = site.declarationOf(name);
    const note = bundleNote(site);
    if (!declaration) return `${variableName(name)} is used at ${placeText(site.script, site.start)}${note}. `;
    return `${declaration.imported ? "It is imported" : `${name} is declared`} at ${placeText(site.script, declaration.at)}${note}. `;
  });
}

function perThreadCall(script: Script, made: string): string {
  const name = spelling(script, "dispatch_per_thread");
  const body = /^\{(?! const )/.test(made) ? `(${made})` : made;
  return /\bawait\b/.test(made) ? `await ${name}(async () => ${body})` : `${name}(() => ${body})`;
}

/** The statements that go on to set a variable up have to move along with its value. */
function declarationLine(script: Script, name: string, { made, at }: Declaration): string | undefined {
  if (!made) return undefined;
  const { statements } = script.facts;
  const later = statements.filter((each) => each.subject.declaredAt === at && each.outermost && !isOrdinary(each));
  const steps = [...new Set(later.map(({ outermost, span }) => quote(script, outermost ?? span)))];
  const value = quote(script, made.span);
  if (steps.length === 0) return `${made.keyword} ${name} = ${perThreadCall(script, value)};`;
  const body = `{ const ${name} = ${value}; ${steps.join("; ")}; return ${name}; }`;
  return `${made.keyword} ${name} = ${perThreadCall(script, body)}; (the statements that set it up move inside)`;
}

/** The line that gives each thread its own of the value at the end of a trail, or of the nearest that holds it. */
export function perThreadLine(trail: Trail): string {
  const { variable } = startOf(trail);
  if (!variable) return "wrap the expression that makes it in dispatch_per_thread(() => …)";
  const { site, name } = variable;
  const { script } = site;
  return site.memo(`line ${pathOf(trail)}`, () => {
    const declaration = site.declarationOf(name);
    const isMadeByCall = declaration?.made && /^(await|[\w$.]+\()/.test(quote(script, declaration.made.span));
    for (let at = trail; at.from && !isMadeByCall; at = at.from) {
      const spans = script.facts.membersMade.get(at.step().slice(1));
      if (spans?.length !== 1) continue;
      return `at ${placeText(script, spans[0][0])}, write ${perThreadCall(script, quote(script, spans[0]))}`;
    }
    const line = declaration && !declaration.imported ? declarationLine(script, name, declaration) : undefined;
    return line ?? `where ${pathOf(trail)} is made, write ${perThreadCall(script, "…")} around all that sets it up`;
  });
}

/** What to say if the copy at the end of a trail is changed. `owner` is set if it is a part of a package. */
export function adviceFor(trail: Trail | undefined, owner?: { name: string; isBundled: boolean }): Advice | undefined {
  if (!trail) return undefined;
  const before = trail.from ?? trail.via;
  const inherited = trail.advice ?? before?.advice;
  if (inherited?.inside) return (trail.advice = inherited);
  if (owner) {
    const remedy = owner.isBundled
      ? `Keep ${owner.name} ${KEEP_EXTERNAL}`
      : `Give each thread its own: ${perThreadLine(trail)}`;
    return (trail.advice = { text: whereDeclared(trail) + remedy, inside: { name: owner.name, path: pathOf(trail) } });
  }
  if (trail.advice ?? !trail.variable) return (trail.advice ??= trail.from && adviceFor(trail.from));
  const { name, site, mayBeCache } = trail.variable;
  return (trail.advice = site.memo(`advice ${name} ${String(mayBeCache)}`, () => {
    const asCache = mayBeCache ? `. ${AS_CACHE}${perThreadLine(trail)}` : "";
    const ifPackageWrites =
      `${whereDeclared(trail)}If the change is meant for the caller, make it to a copy inside the sendable, and return that. ` +
      `If it is only the package's own doing, give each thread its own: ${perThreadLine(trail)}`;
    return { text: whereDeclared(trail) + WRITE_REMEDY + asCache, ifPackageWrites };
  }));
}

/** For a Map that is a member of something, which may be a cache as well. */
export function adviceForMember(trail: Trail, inherited: Advice): Advice {
  if (inherited.inside || trail.from?.from) return inherited;
  return { ...inherited, text: `${whereDeclared(trail)}${WRITE_REMEDY}. ${AS_CACHE}${perThreadLine(trail)}` };
}
