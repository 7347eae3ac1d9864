// The process waits for a write that a block has left under way.
import { existsSync, readFileSync } from "node:fs";
import { dispatch_async, dispatch_sendable } from "@gcdjs/c-api";
import { pool } from "./lib/pool.js";

const write = dispatch_sendable(() => void process.getBuiltinModule("node:fs").createWriteStream("left").end("ok"));
dispatch_async(pool, write);
process.on("exit", () => console.log(existsSync("left") ? readFileSync("left", "utf8") : "no file"));
