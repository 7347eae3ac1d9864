// A critical section that every thread shares, and that an early return or a throw unlocks.
import { $, globalQueue, shared, synchronized } from "@gcdjs/xdispatch";

const done = shared(Uint8Array, 1);
const worker = (): Promise<void> =>
  synchronized(async () => {
    if (done[0]) return;
    console.log(await Promise.resolve("the critical work is done once"));
    done[0] = 1;
  });

await globalQueue().applyAsync($(worker), 100);
