import assert from "node:assert/strict";
import { firstEvent } from "./lib/source.js";

assert.equal(await firstEvent("SIGNAL", "SIGUSR2", 0, () => process.kill(process.pid, "SIGUSR2")), 1);
console.log("ok");
