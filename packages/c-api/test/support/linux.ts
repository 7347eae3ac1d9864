import { TestRunner } from "vitest";

/** Skips the running test on other systems, and says what it needs. A fixture may call it too. */
export function needsLinux(what: string): void {
  if (process.platform === "linux") return;
  const test = TestRunner.getCurrentTest();
  if (!test) throw new Error(`Only a test can be skipped for want of ${what}`);
  test.context.skip(`needs Linux: ${what}`);
}
