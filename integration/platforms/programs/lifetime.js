// Nothing is awaited: the process must live until the last block has printed, and then end by itself.
import { dispatch_async, dispatch_queue_create, dispatch_sendable } from "@gcdjs/c-api";

const queue = dispatch_queue_create("serial");
const pause = dispatch_sendable(() => new Promise((resolve) => setTimeout(resolve, 50)));
const print = dispatch_sendable(() => console.log("ok"));
dispatch_async(queue, pause);
dispatch_async(queue, print);
