/** Finds optional dependencies. The bundle cannot name its own file, so its entry point says where it is. */

let base: string | undefined;

/** Tells this thread the file from which gcdjs's own dependencies resolve. */
export function setResolutionBase(fileOrUrl: string | undefined): void {
  base = fileOrUrl;
}

export function resolutionBase(): string | undefined {
  return base;
}

/**
 * Node's `realpathSync` leaves links unresolved if this thread's last `stat` was of a pipe or a socket, as it often is
 * here. A package that pnpm has linked would then not find its own dependencies.
 */
function forgetLastStat(): void {
  try {
    process.getBuiltinModule("node:fs").statSync(base?.startsWith("file:") ? new URL(base) : (base ?? "."));
  } catch {
    // The permission model may refuse it.
  }
}

/**
 * Loads a package as gcdjs sees it. A bundler may have moved gcdjs away from its dependencies, so the main script and
 * the working directory are tried too. Throws the first failure if none of them has the package.
 */
export function requireOptional(name: string): unknown {
  const { createRequire } = process.getBuiltinModule("node:module");
  const path = process.getBuiltinModule("node:path");
  const places = [() => base, () => process.argv.at(1), () => path.resolve("index.js")];
  const failures: unknown[] = [];
  forgetLastStat();
  for (const place of places) {
    try {
      const from = place();
      if (from !== undefined) return createRequire(from)(name);
    } catch (failure) {
      failures.push(failure);
    }
  }
  throw failures[0];
}
