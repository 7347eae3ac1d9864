import { crc32 } from "@node-rs/crc32";

const salt = Buffer.from("salt");

export const input = "text";
export const job = (text) => crc32(text, crc32(salt));
