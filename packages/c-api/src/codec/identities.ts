import { LimitReached, MAX_OBJECTS } from "./format.ts";

/** Up to this many objects, a scan beats hashing. */
const FEW = 32;

/** Numbers objects in the order in which they are added. */
export class Identities {
  readonly #few: (object | undefined)[] = Array.from({ length: FEW }, () => undefined);
  /** Until some object's number is needed, a set will do, which takes one look-up for each object instead of two. */
  #distinct: Set<object | undefined> | undefined;
  #many: Map<object | undefined, number> | undefined;
  #count = 0;

  /** The object's number, or -1. */
  find(value: object): number {
    if (this.#count > FEW) return this.#numbered().get(value) ?? -1;
    for (let i = 0; i < this.#count; i++) if (this.#few[i] === value) return i;
    return -1;
  }

  /** An object that is added again gets a new number. */
  add(value: object): void {
    if (this.#count === MAX_OBJECTS) throw tooMany();
    if (this.#count < FEW) this.#few[this.#count] = value;
    else this.#numbered().set(value, this.#count);
    this.#count++;
  }

  /** Like `find`, but adds an object that it does not find. No object may have been added twice. */
  findOrAdd(value: object): number {
    if (this.#count >= FEW && !this.#many) {
      if (this.#count === MAX_OBJECTS) throw tooMany();
      if ((this.#distinct ??= new Set(this.#few)).add(value).size === this.#count) return this.find(value);
      this.#count++;
      return -1;
    }
    const index = this.find(value);
    if (index < 0) this.add(value);
    return index;
  }

  clear(): void {
    for (let i = Math.min(this.#count, FEW) - 1; i >= 0; i--) this.#few[i] = undefined;
    this.#count = 0;
    this.#distinct = this.#many = undefined;
  }

  #numbered(): Map<object | undefined, number> {
    if (this.#many) return this.#many;
    const many = (this.#many = new Map<object | undefined, number>());
    let index = 0;
    for (const known of this.#distinct ?? this.#few) many.set(known, index++);
    this.#distinct = undefined;
    return many;
  }
}

function tooMany(): LimitReached {
  return new LimitReached(`holds more than ${MAX_OBJECTS} objects. Send it in parts`);
}
