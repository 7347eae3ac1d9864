import { createSHA1 } from "hash-wasm";

const hasher = await createSHA1();

export const input = "abc";
export const job = (text) => hasher.init().update(text).digest();
