import type { RecordAddress } from "../memory/addresses.ts";
import { takeData } from "./data.ts";
import { Type, typeOf } from "./record.ts";
import { takeTicks } from "./schedule.ts";

/** Latches what has piled up, and says whether there was anything. A level is its feed's. Called under the lock. */
export function takePending(source: RecordAddress): boolean {
  const type = typeOf(source);
  return type === Type.Timer ? takeTicks(source) : type > Type.Timer || takeData(source, type);
}
