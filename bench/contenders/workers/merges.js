import { parentPort } from "node:worker_threads";

let pending = 0;
const merge = (event) => (pending += event);

parentPort.on("message", (count) => {
  for (let i = 0; i < count; i++) merge(1);
  parentPort.postMessage(pending);
  pending = 0;
});
