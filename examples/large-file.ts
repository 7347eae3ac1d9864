// Replaces the e-mail addresses in a text file of any size with pseudonyms, on every core and in constant memory.
// Usage: npx tsx examples/large-file.ts <input> <output>
import { $, globalQueue } from "@gcdjs/xdispatch";
import { createHmac, randomBytes } from "node:crypto";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";

const ADDRESS = /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/g;
const NEWLINE = 10;

/** Within one run, an address always gets the same pseudonym. */
const key = randomBytes(32).toString("hex");
const pseudonym = (address: string): string =>
  `user-${createHmac("sha256", key).update(address).digest("hex").slice(0, 12)}`;

// As Latin-1, each byte is one character, so all other bytes come back as they were.
const anonymise = $((lines: Buffer) => Buffer.from(lines.toString("latin1").replace(ADDRESS, pseudonym), "latin1"));

/** Cuts chunks anew at the ends of lines, so that no address is split. */
async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) {
      yield Buffer.concat([...unfinished, chunk.subarray(0, end)]);
      unfinished = [];
    }
    unfinished.push(chunk.subarray(end));
  }
  yield Buffer.concat(unfinished);
}

const [from, to, ...extra] = process.argv.slice(2);
try {
  if (to === undefined || extra.length > 0) throw new Error("usage: large-file.ts <input> <output>");
  const input = (await open(from)).createReadStream();
  const output = (await open(to, "wx")).createWriteStream();

  // The results keep their order. While the disk is behind, `stream` stops reading.
  await pipeline(input, wholeLines, (lines) => globalQueue().stream(lines, anonymise), output);

  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`read ${input.bytesRead} bytes and wrote ${output.bytesWritten}, in ${peak} MiB of memory`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
