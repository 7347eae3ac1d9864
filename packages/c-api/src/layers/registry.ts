/**
 * The gcdjs packages on this thread. Each brings its own source as text, which is put in shared memory when one of its
 * exports first crosses threads. So a pool thread can load a layer that a bundler has left no file of.
 */
import { exportNames } from "../codec/by-reference.ts";
import { words } from "../memory/arena.ts";
import { createEntry, Entry, findEntry } from "../memory/entries.ts";
import { Global } from "../memory/layout.ts";
import { append } from "../memory/list.ts";
import { lock, unlock } from "../memory/lock.ts";
import { AsyncResource } from "../platform/async-scope.ts";
import { evaluate } from "../platform/evaluate.ts";
import { isBun } from "../platform/other-runtimes.ts";

/** What a layer's bundle exports, by name. */
type Exports = Readonly<Record<string, unknown>>;

interface Layer {
  readonly exports: Exports;
  /** Until it has been published. The runtime's own has none, as every thread starts with it. */
  source: string | undefined;
  /** The exports as other layers get them. */
  constants?: Exports;
}

/** Set by the runtime, as payloads can mention layers. */
export const layerTransport = {} as { pack: (source: string) => number; unpack: (payload: number) => unknown };

const layers = new Map<string, Layer>();

export function registerLayer(layer: string, exports: Exports, source?: string): Exports {
  layers.set(layer, { exports, source });
  for (const [name, value] of Object.entries(exports)) {
    const isObject = typeof value === "function" || (typeof value === "object" && value !== null);
    if (isObject && !exportNames.has(value)) exportNames.set(value, { layer, name });
    // That is how esbuild renames a class that mentions itself.
    if (typeof value === "function" && value.name === `_${name}`) Object.defineProperty(value, "name", { value: name });
  }
  return exports;
}

function requireForLayer(specifier: string): unknown {
  const layer = layers.get(specifier);
  if (isBun && specifier === "node:async_hooks") return { ...process.getBuiltinModule(specifier), AsyncResource };
  if (!layer) return process.getBuiltinModule(specifier);
  // A bundle's exports are getters in a dictionary. V8 takes a prototype's values for constants, and inlines their calls.
  return (layer.constants ??= Object.create({ ...layer.exports }) as Exports);
}

/** Runs a layer's bundle, unless this thread has the layer already. `source` is the text of `(require) => exports`. */
export function defineLayer(layer: string, source: string): Exports {
  return (
    layers.get(layer)?.exports ?? registerLayer(layer, evaluate<Exports>(source, layer).bundle(requireForLayer), source)
  );
}

function findPublished(layer: string): number {
  lock();
  const entry = findEntry(Global.Layers, layer);
  unlock();
  return entry;
}

export function publishLayer(name: string): void {
  const layer = layers.get(name);
  if (layer?.source === undefined) return;
  if (findPublished(name) === 0) {
    const entry = createEntry(name, layerTransport.pack(layer.source));
    lock();
    append(Global.Layers, entry);
    unlock();
  }
  layer.source = undefined;
}

export function layerExport(layer: string, name: string): unknown {
  if (!layers.has(layer))
    defineLayer(layer, layerTransport.unpack(words[findPublished(layer) + Entry.Value]) as string);
  return layers.get(layer)?.exports[name];
}
