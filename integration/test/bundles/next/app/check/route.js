import { closeSync, openSync } from "node:fs";
import path from "node:path";
import { threadId } from "node:worker_threads";
import * as gcd from "@gcdjs/c-api";
import { marked } from "marked";
import { run } from "../../lib/run.js";

export const dynamic = "force-dynamic";

/** Only koffi can watch a bare descriptor. */
function bytesToRead(file) {
  const descriptor = openSync(file, "r");
  const source = gcd.dispatch_source_create(
    gcd.DISPATCH_SOURCE_TYPE_READ,
    descriptor,
    0,
    gcd.dispatch_get_main_queue(),
  );
  return new Promise((resolve) => {
    gcd.dispatch_source_set_event_handler(source, () => {
      resolve(Number(gcd.dispatch_source_get_data(source)));
      gcd.dispatch_source_cancel(source);
    });
    gcd.dispatch_source_set_cancel_handler(source, () => closeSync(descriptor));
    gcd.dispatch_resume(source);
  });
}

export async function GET(request) {
  const { text, file } = Object.fromEntries(new URL(request.url).searchParams);
  return Response.json({
    resolved: await run(gcd.dispatch_sendable(() => path.win32.resolve("C:\\a", text))),
    isOnPool: (await run(gcd.dispatch_sendable(() => threadId))) > threadId,
    html: await run(gcd.dispatch_sendable(() => marked.parseInline(`*${text}*`))),
    bytes: await bytesToRead(file),
  });
}
