/** Replaced by the bundler: true in the debug build, false in the release build. See `support/invariant.ts`. */
declare const DEBUG: boolean;
