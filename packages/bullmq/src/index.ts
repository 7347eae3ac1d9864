export { remoteQueue } from "./api/remote-queue.ts";
export { serve } from "./api/serve.ts";
export type {
  ArgumentOf,
  CallOptions,
  CallParameters,
  ConnectionOptions,
  JobOptions,
  MapOptions,
  RemoteQueue,
  RemoteQueueOptions,
  ResultOf,
  ServeOptions,
  TaskServer,
  TaskTable,
} from "./api/types.ts";
