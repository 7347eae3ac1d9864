/** What a capture has the pool load and run, worked out only when it is first submitted. */
import { noteSetUp, type Usage, warnOfLostSetUp } from "../advice/lost-setup.ts";
import type { Capture } from "../capture/index.ts";
import type { Site } from "../capture/script.ts";
import type { Origin, Recipe } from "../plan.ts";
import { bundledLoadedBy, noteBundledSetUp, warnOfLostSetUpInBundle } from "./bundled.ts";
import { forgetListing, loadedNow } from "./origins.ts";
import { moduleOf, modulesLoadedBy, reachOf } from "./reach.ts";

/** The modules that the pool has been given a reason to load. */
export const modulesOnPool = new Set<string>();

const ofRecipes = new WeakMap<Recipe, Uses>();

export class Uses {
  readonly #sites: Site[];
  readonly #modules = new Set<string>();
  readonly #bundled: Origin[] = [];
  readonly #imports: Usage["imports"][number][] = [];
  readonly #perThread: Usage["perThread"][number][];

  constructor(origins: readonly Origin[], live: readonly unknown[], functions?: Capture["functions"]) {
    this.#sites = [...new Set(Array.from(functions?.captured.values() ?? [], ({ surroundings }) => surroundings.site))];
    this.#perThread = [...(functions?.variables.perThread ?? [])];
    for (const site of this.#sites) {
      if (site.script.bundle) this.#bundled.push(...site.memo("loads", () => bundledLoadedBy(site)));
      else for (const module of site.memo("loads", () => modulesLoadedBy(site))) this.#modules.add(module);
    }
    origins.forEach((origin, index) => {
      const inner = origin.recipe && ofRecipes.get(origin.recipe);
      if (inner) this.#include(inner);
      if (origin.bundled !== undefined) {
        this.#bundled.push(origin);
        return;
      }
      const module = origin.base === "" || origin.from === "standIn" ? undefined : moduleOf(origin, origin.base);
      if (module === undefined) return;
      this.#modules.add(module);
      this.#imports.push({ module, path: origin.path, value: live[index] });
    });
  }

  #include(inner: Uses): void {
    this.#sites.push(...inner.#sites);
    this.#bundled.push(...inner.#bundled);
    this.#imports.push(...inner.#imports);
    this.#perThread.push(...inner.#perThread);
    for (const module of inner.#modules) this.#modules.add(module);
  }

  get isEmpty(): boolean {
    return this.#modules.size === 0 && this.#perThread.length === 0;
  }

  /** Whoever uses the recipe's value uses all this too. */
  belongTo(recipe: Recipe): void {
    ofRecipes.set(recipe, this);
  }

  coverSetUp(): void {
    if (this.#bundled.length > 0) noteBundledSetUp({ origins: this.#bundled, sites: this.#sites });
    this.#withUsage(noteSetUp);
  }

  /** Once for each place at which sendables are written. */
  warnOfLostSetUp(): void {
    if (this.isEmpty && this.#bundled.length === 0) return;
    const check = (): void => {
      warnOfLostSetUpInBundle({ origins: this.#bundled, sites: this.#sites });
      if (this.isEmpty) return;
      this.#withUsage((usage) => {
        warnOfLostSetUp(usage, loadedNow());
      });
    };
    const bundled = this.#bundled.map((origin) => origin.bundled);
    const key = `checked ${[...this.#modules, ...bundled, ...this.#perThread.map(({ name }) => name)].join()}`;
    if (this.#sites.length > 0) this.#sites[0].memo(key, check);
    else check();
  }

  #withUsage(use: (usage: Usage) => void): void {
    try {
      const reach = this.#modules.size === 0 ? this.#modules : reachOf(this.#modules, loadedNow());
      for (const module of reach) modulesOnPool.add(module);
      use({ reach, sites: this.#sites, imports: this.#imports, perThread: this.#perThread });
    } finally {
      forgetListing();
    }
  }
}
