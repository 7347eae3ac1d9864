/**
 * What the build plugin puts in a bundle, and the runtime reads. Beside the bundle there is a **pool file**, which has a
 * lazy copy of each module that sendables import, and an **index** of it. The plugin's source imports this file too.
 */

/** The key, for `Symbol.for`, of the global that holds the `Registry`. Its number goes up with any change of format. */
export const REGISTRY_NAME = "gcdjs.bundles@1";

/** Stands for one specifier in one file of one build, as `build.hash`. */
export type Location = string;

/** How a file gets a module. `load` is the whole namespace, for `import()` and for `dispatch_sendable_import`. */
export type Access = "import" | "require" | "load";

/** A variable of the bundle that holds an import. */
export type Binding = readonly [
  location: Location,
  access: "import" | "require",
  specifier: string,
  path: readonly string[],
  read: () => unknown,
];

/** Runs a module if it has yet to run. It gives a promise if the module has a top-level `await`. */
export type Loader = () => { value: unknown } | Promise<{ value: unknown }>;

export interface Registry {
  bindings?: Binding[];
  /** The files that mark closures and whose top level is running, the innermost last. */
  loading?: Set<string>;
  /** By `entryName`: the module, and then those that are loaded for what they do to it. */
  loaders?: Partial<Record<string, readonly Loader[]>>;
  /** Set by the runtime. Gives the file of the bundle that calls it. */
  base?: () => string;
}

/** A statement that configures a module. */
export interface SetUpStatement {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** What `dispatch_thread_setup` is called in the layer that the file uses. */
  readonly call: string;
}

export interface Configured {
  readonly specifier: string;
  readonly statements: readonly SetUpStatement[];
}

export interface IndexEntry {
  /** A file of the program's by its path, which starts with a dot, or a package by its name. */
  readonly module: string;
  /** Of the modules that come with it, those that are configured or that configure. */
  readonly reach: readonly string[];
}

export interface Index {
  readonly poolFile: string;
  /** By `entryName`. Null if loading the module would run an entry point. Absent if the bundler left the import alone. */
  readonly entries: Readonly<Partial<Record<string, IndexEntry | null>>>;
  readonly configured: Readonly<Partial<Record<string, Configured>>>;
}

/** What takes the place of the URL in `dispatch_sendable_import`: this, a location, a space and the specifier. */
export const URL_PREFIX = "gcdjs-bundled:";

export function entryName(location: Location, access: Access): string {
  return `${location} ${access}`;
}

export function indexFile(build: string): string {
  return `gcdjs-${build}.json`;
}

export function poolFileName(build: string, isModule: boolean): string {
  return `gcdjs-${build}.${isModule ? "mjs" : "cjs"}`;
}

export const POOL_FILE = /gcdjs-[\da-f]+\.[cm]js\b/;
