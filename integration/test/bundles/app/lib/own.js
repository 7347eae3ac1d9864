import { threadId } from "node:worker_threads";
import { dispatch_per_thread, dispatch_thread_setup } from "@gcdjs/c-api";

export const setUps = (globalThis.setUps ??= []);
dispatch_thread_setup(() => void (globalThis.setUps ??= []).push(threadId));

export const own = dispatch_per_thread(() => ({ thread: threadId }));
export const identify = (value) => value === own;
