import { LRUCache } from "lru-cache";

const cache = new LRUCache({ max: 10 });

export const job = () => {
  if (!cache.has("a")) cache.set("a", 42);
  return cache.get("a");
};
