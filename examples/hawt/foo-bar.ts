// Two actors. Bar asks Foo for a value, gives up its queue while it waits, and goes on there afterwards.
import { createQueue } from "@gcdjs/hawt";

const Foo = {
  a: createQueue("foo"),
  held: 0,

  hold(value: number): Promise<number> {
    return this.a.call(() => {
      const previous = this.held;
      this.held = value;
      return previous;
    });
  },
};

const Bar = {
  b: createQueue("bar"),
  sum: 0,

  test(): Promise<number> {
    return this.b.reset(async () => {
      const result = await Foo.hold(this.sum + 5);
      this.b.assertExecuting();
      this.sum += result;
      console.log(`sum is at: ${this.sum}`);
      return this.sum;
    });
  },
};

for (let round = 0; round < 4; round++) await Bar.test();

// Bar calls Foo, which calls back into Bar. Each has given up its queue by then, so neither waits for itself.
const doubled = await Bar.b.reset(async () => await Foo.a.reset(async () => 2 * (await Bar.b.call(() => Bar.sum))));
console.log(`there and back: ${doubled}`);
