import type { dispatch_queue_t } from "@gcdjs/c-api";
import type { ItemFunction } from "./batch.ts";
import { Traversal } from "./traversal.ts";

class Mapping extends Traversal<unknown[]> {
  readonly #results = new Array<unknown>(this.total);
  #done = 0;

  protected collect(start: number, count: number, values: ArrayLike<unknown>): void {
    const results = this.#results;
    for (let at = 0; at < count; at++) results[start + at] = values[at];
    if ((this.#done += count) === this.total) this.finish(results);
  }
}

export async function map(
  queue: dispatch_queue_t,
  items: unknown,
  work: unknown,
  options: unknown,
): Promise<unknown[]> {
  return new Mapping({ member: "Queue.map", queue, work: work as ItemFunction }, items, options).run([]);
}
