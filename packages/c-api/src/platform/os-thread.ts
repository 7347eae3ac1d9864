/** Threads as the operating system knows them. Only Linux tells, through `/proc`. */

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

/** 0 where the system does not tell. */
export function osThreadId(): number {
  try {
    return Number(process.getBuiltinModule("node:fs").readlinkSync("/proc/thread-self").split("/").at(-1)) | 0;
  } catch {
    return 0;
  }
}

/** Whether a thread of this process is waiting in the kernel. One that only waits for a core is not. */
export function isOsThreadWaiting(id: number): boolean {
  try {
    const stat = process.getBuiltinModule("node:fs").readFileSync(`/proc/self/task/${id}/stat`, "latin1");
    return "SD".includes(stat.charAt(stat.lastIndexOf(")") + 2));
  } catch {
    return false;
  }
}
