import assert from "node:assert/strict";
import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { dispatch_sendable_import } from "@gcdjs/c-api";
import { triple } from "./lib/legacy/index.js";
import { onPool } from "./lib/pool.js";

const file = join(dirname(fileURLToPath(import.meta.url)), "lib", "legacy", "index.js");
const spellings = [file, file.replaceAll(sep, "/"), pathToFileURL(file), pathToFileURL(file).href];
for (const name of spellings) assert.equal(await onPool(dispatch_sendable_import(name, "triple"), 2), triple(2));
console.log("ok");
