import { availableBytesGauge, isReady, writeSpaceGauge } from "./queries.ts";
import { type DescriptorWatcher, type Readiness, watchDescriptor } from "./watcher.ts";

/** How much can be read from one descriptor, or written to it. */
export interface Level {
  readonly watcher: DescriptorWatcher;
  /** The bytes, or the space. Throws if the descriptor has been closed. */
  gauge(): number;
  /** Asked when the gauge gives 0: whether a call would return at once, as it does at the end. */
  isReady(): boolean;
  /** Closes the watcher too. */
  close(): void;
}

export function epollLevel(fd: number, direction: "read" | "write", onReady: (readiness: Readiness) => void): Level {
  const gauge = (direction === "read" ? availableBytesGauge : writeSpaceGauge)(fd);
  const watcher = watchDescriptor(fd, direction, onReady);
  const close = (): void => {
    watcher.close();
  };
  return { watcher, gauge, isReady: () => isReady(fd, direction), close };
}
