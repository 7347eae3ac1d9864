// Reports the queues whose tasks wait or run for long. With a file name, it also saves a trace of the run.
import {
  createQueue,
  Future,
  getGlobalQueue,
  getThreadQueues,
  metrics,
  profile,
  startTrace,
  task,
  TimeUnit,
} from "@gcdjs/hawt";

const { MILLISECONDS } = TimeUnit;
const LIMIT = MILLISECONDS.toNanos(100);

function check(): void {
  for (const metric of metrics()) {
    if (metric.maxWaitTimeNS > LIMIT) console.log(`slow wait time: ${metric}`);
    if (metric.maxRunTimeNS > LIMIT) console.log(`long run time: ${metric}`);
  }
}

function work(milliseconds: number): void {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

const requests = createQueue("http");
const resizers = [createQueue("thumbnails"), createQueue("previews")];
const database = createQueue("database");
const workOnPool = task(work);

/** The eighth request has a slow query, which holds up the later ones. */
const serve = (request: number): PromiseLike<void> =>
  requests.reset(async () => {
    work(3);
    await resizers[request % 2].call(workOnPool, 20);
    await database.call(workOnPool, request === 7 ? 250 : 10);
    work(3);
  });

// Starting the threads would otherwise count as waiting.
await Future.all(getThreadQueues().map((queue) => queue.future(workOnPool, 0)));

profile(true);
const monitor = getGlobalQueue().repeatAfter(500, MILLISECONDS, check);
const [file] = process.argv.slice(2);
const trace = file === undefined ? undefined : startTrace();

await Future.all(Array.from({ length: 20 }, (_, request) => serve(request)));

monitor.close();
check();
trace?.stop();
await trace?.save(file);
