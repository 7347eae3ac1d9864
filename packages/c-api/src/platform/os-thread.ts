/** This thread as the operating system knows it. Only Linux tells, through `/proc`. */

/** Shows in `top -H`, `perf` and `gdb`. Linux keeps 15 bytes of it. Later versions of Node do this themselves. */
export function nameOsThread(name: string): void {
  if (process.platform !== "linux") return;
  const fs = process.getBuiltinModule("node:fs");
  try {
    // A thread inherits the name of the one that starts it, so libuv is made to start its own first.
    fs.access("/", () => undefined);
    fs.writeFileSync("/proc/thread-self/comm", name);
  } catch {
    // There is no /proc, or the permission model hides it.
  }
}
