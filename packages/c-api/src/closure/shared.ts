/**
 * The modules with state that the bundle behind `capturing.ts` imports. The build leaves each one that is imported here out
 * of that bundle, which gets the runtime's own instead. Of any other module it would have a second copy.
 */
import * as byReference from "../codec/by-reference.ts";
import * as codec from "../codec/index.ts";
import * as arena from "../memory/arena.ts";
import * as clock from "../platform/clock.ts";
import * as firstArgument from "../platform/first-argument.ts";
import * as errors from "../support/errors.ts";
import * as warnings from "../support/warnings.ts";
import * as blueprint from "./blueprint.ts";
import * as identity from "./classes/identity.ts";
import * as registry from "./handover/registry.ts";
import * as hooks from "./hooks.ts";
import * as late from "./late.ts";
import * as perThread from "./per-thread.ts";
import * as bundle from "./rebuild/bundle.ts";
import * as origins from "./rebuild/origins.ts";
import * as readOnly from "./rebuild/read-only.ts";
import * as runner from "./rebuild/runner.ts";
import * as standIns from "./rebuild/stand-ins.ts";
import * as typescript from "./rebuild/typescript.ts";
import { sharedModules } from "./capturing.ts";

const BY_PATH = {
  "codec/by-reference.ts": byReference,
  "codec/index.ts": codec,
  "memory/arena.ts": arena,
  "platform/clock.ts": clock,
  "platform/first-argument.ts": firstArgument,
  "support/errors.ts": errors,
  "support/warnings.ts": warnings,
  "closure/blueprint.ts": blueprint,
  "closure/classes/identity.ts": identity,
  "closure/handover/registry.ts": registry,
  "closure/hooks.ts": hooks,
  "closure/late.ts": late,
  "closure/per-thread.ts": perThread,
  "closure/rebuild/bundle.ts": bundle,
  "closure/rebuild/origins.ts": origins,
  "closure/rebuild/read-only.ts": readOnly,
  "closure/rebuild/runner.ts": runner,
  "closure/rebuild/stand-ins.ts": standIns,
  "closure/rebuild/typescript.ts": typescript,
};

for (const [path, module] of Object.entries(BY_PATH)) sharedModules.set(path, module);
