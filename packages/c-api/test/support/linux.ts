import { TestRunner } from "vitest";

/** Read once, as some tests pretend to be on another system. */
const isLinux = process.platform === "linux";

/** Skips the running test on other systems, and says what it needs. A fixture may call it too. */
export function needsLinux(what: string): void {
  if (isLinux) return;
  const test = TestRunner.getCurrentTest();
  if (!test) throw new Error(`Only a test can be skipped for want of ${what}`);
  test.context.skip(`needs Linux: ${what}`);
}
