import { deflate, inflate } from "pako";

const dictionary = new TextEncoder().encode("hello world");
const decoder = new TextDecoder();

export const job = () => decoder.decode(inflate(deflate("hello world, hello", { dictionary }), { dictionary }));
