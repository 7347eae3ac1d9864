import { xxh3 } from "@node-rs/xxhash";

const hasher = xxh3.Xxh3.withSeed(1n);

export const job = () => {
  hasher.reset();
  return String(hasher.update("text").digest());
};
