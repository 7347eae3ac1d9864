import { dispatch_sendable } from "@gcdjs/c-api";
import { count } from "../../lib/counter.js";
import { run } from "../../lib/run.js";

export const dynamic = "force-dynamic";

export async function GET() {
  try {
    count();
    return Response.json({ onPool: await run(dispatch_sendable(() => count())), here: count() });
  } catch ({ code }) {
    return Response.json({ code });
  }
}
