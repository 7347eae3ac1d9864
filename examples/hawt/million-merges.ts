// A thousand pool tasks merge a thousand events each. The handler sees a few large sums.
import { createQueue, createSource, EventAggregators, getGlobalQueue, task } from "@gcdjs/hawt";

const source = createSource(EventAggregators.INTEGER_ADD, createQueue("counter"));
let total = 0;
source.setEventHandler(() => {
  const count = source.getData();
  console.log(`got: ${count}`);
  total += count;
  if (total === 1_000_000) source.cancel();
});
source.setCancelHandler(() => console.log(`total: ${total}`));
source.resume();

const produce = task(() => {
  for (let j = 0; j < 1000; j++) source.merge(1);
});
for (let i = 0; i < 1000; i++) getGlobalQueue().execute(produce);
