/** The object that an actor, or Comlink's worker, keeps. */
export class Counter {
  calls = 0;

  next(value) {
    this.calls++;
    return value + 1;
  }
}
