import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Starts a process of this runtime that copies its input to its output, by channels or by the runtime's own streams. */
export function startEcho(kind = "streams") {
  const flags = process.versions.deno ? ["run", "--allow-all"] : [];
  const program = fileURLToPath(new URL("./echo.js", import.meta.url));
  return spawn(process.execPath, [...flags, program, kind], { stdio: ["pipe", "pipe", "inherit"] });
}
