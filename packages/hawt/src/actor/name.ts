import { dispatch_queue_get_label, type dispatch_queue_t } from "@gcdjs/c-api";

/** How a message names the actor that has this queue. */
export function nameOfActor(queue: dispatch_queue_t): string {
  return `actor "${dispatch_queue_get_label(queue)}"`;
}
