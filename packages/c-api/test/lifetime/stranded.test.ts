import { expect, test } from "vitest";
import { printed, runProgram } from "../support/child.ts";

const SETUP = `const never = () => new Promise(() => {});
  const create = (label, attribute) => dispatch_queue_create(label, attribute);
  const [a, b] = [create("a"), create("b")];
  const show = (promises) => Promise.allSettled(promises).then((all) => all.map((one) => one.reason?.code).sort().join());`;

const run = (program, options?) => runProgram(`${SETUP}\n${program}`, options);

function reportOf(stderr) {
  expect(stderr).toContain(
    "[DISPATCH_STRANDED] DispatchWarning: The process is ending with work that can no longer run",
  );
  return stderr.split("\n").flatMap((line) => (line.startsWith("- ") ? line.slice(2) : []));
}

test("a process that ends with work undone says what waits, and why", () => {
  const { exit, stderr } = run(`
    dispatch_suspend(a);
    dispatch_suspend(a);
    dispatch_async(a, () => {});
    dispatch_async(dispatch_queue_create_with_target("child", null, a), () => {});
    dispatch_async(create("idle", dispatch_queue_attr_make_initially_inactive(null)), () => {});
    dispatch_async(b, function load() { return never(); });
    dispatch_async(b, () => {});
    const [c, d, group, semaphore] = [create("c"), create("d"), dispatch_group_create(), dispatch_semaphore_create(0)];
    dispatch_group_async(group, c, async () => await dispatch_semaphore_wait(semaphore));
    dispatch_async(d, () => dispatch_sync(c, () => {}));
    dispatch_queue_wait_backlog(d, 1);
    dispatch_group_enter(group);
    dispatch_group_notify(group, pool, () => {});
    dispatch_group_wait(group);
    dispatch_sync(create("e"), never);`);
  const waitsForPermit = 'a block of queue "c" waits for unlabelled semaphore #1';
  expect(reportOf(stderr).sort()).toEqual([
    'queue "a" (the target of queue "child") has 2 blocks waiting, and is suspended. It needs 2 calls of dispatch_resume',
    'queue "b" has 1 block waiting, and is held: the block load of queue "b" returned a promise that never settled',
    `queue "c" has 1 block waiting, and is held: ${waitsForPermit}`,
    'queue "d" has 1 wait pending, and a backlog of 1',
    'queue "idle" has 1 block waiting, and is inactive. Call dispatch_activate',
    'the block never of queue "e" returned a promise that never settled, and its caller waits for it',
    `unlabelled group #1 has 1 wait and 1 notification pending, and 2 members: ${waitsForPermit}; ` +
      "1 call of dispatch_group_enter had no dispatch_group_leave",
    "unlabelled semaphore #1 has 1 wait pending, and nothing is left to signal it",
  ]);
  expect(exit).toBe(0);
});

test("an await at the top level that cannot end is explained, for blocks from the pool too", () => {
  const { exit, stderr } = run(`
    dispatch_suspend(a);
    await dispatch_sync(pool, dispatch_sendable(() => dispatch_async(a, () => {})));
    await dispatch_sync(a, dispatch_sendable(() => {}));`);
  expect([exit, reportOf(stderr)]).toEqual([13, [expect.stringContaining('"a" has 2 blocks waiting')]]);
});

test("the report of very many queues is short, and can be listened to", () => {
  const program = `process.on("warning", ({ code, message }) => console.log(code, message.split("\\n").at(-1)));
    for (let index = 0; index < 1000; index++) {
      const queue = create("many");
      dispatch_suspend(queue);
      dispatch_async(queue, () => {});
    }`;
  expect(run(program, { flags: ["--no-warnings"] })).toEqual(printed("DISPATCH_STRANDED - and 980 more"));
});

test.each([
  ["process.exit is called", `dispatch_suspend(a); dispatch_async(a, () => {}); process.exit();`, ""],
  [
    "what waits was aborted, and nothing is behind a block that never ends",
    `const controller = new AbortController();
    dispatch_async(a, never);
    dispatch_async_and_wait(a, () => {}, { signal: controller.signal }).catch(() => {});
    controller.abort();`,
    "",
  ],
  [
    "the program goes on after its event loop was empty",
    `dispatch_suspend(a); dispatch_async(a, () => console.log("ran")); await dispatch_main(); dispatch_resume(a);`,
    "ran",
  ],
  [
    "a listener ends a cycle when the event loop is empty",
    `const ending = new Promise((resolve) => process.once("beforeExit", () => setTimeout(resolve)));
    dispatch_async(a, async () => await Promise.race([ending, dispatch_sync(b, () => {})]));
    dispatch_async(b, async () => console.log(await dispatch_sync(a, () => "ran")));`,
    "ran",
  ],
])("nothing is said if %s", (_, program, output) => {
  expect(run(program)).toEqual(printed(output));
});

test("a queue of width 2 whose blocks each await an inner one gets all its work to an end", () => {
  const program = `const queue = create("narrow", DISPATCH_QUEUE_CONCURRENT);
    dispatch_queue_set_width(queue, 2);
    const outer = async () => { await null; await dispatch_sync(queue, () => {}); };
    const all = await Promise.allSettled(Array.from({ length: 20 }, () => dispatch_sync(queue, outer)));
    console.log(new Set(all.map(({ reason }) => reason?.code)));`;
  expect(run(program)).toEqual(printed("Set(2) { 'ERR_DISPATCH_DEADLOCK', undefined }"));
});

test("a cycle that cannot be proved is refused when nothing else is left", () => {
  const program = `const wait = (queue) => async () => {
      await sleep(1);
      await Promise.race([dispatch_sync(queue, () => {}), never()]);
    };
    console.log(await show([dispatch_sync(a, wait(b)), dispatch_sync(b, wait(a))]));`;
  expect(run(program)).toEqual(printed("ERR_DISPATCH_DEADLOCK,"));
});

test("while the process lives on, such a cycle and a sendable that cannot end each get a warning", () => {
  const { exit, stdout } = run(
    `const warnings = [];
    process.on("warning", ({ code, message }) => {
      if (warnings.push(code + " " + message) < 2) return;
      console.log(warnings.sort().join("\\n"));
      process.exit();
    });
    const started = dispatch_group_create();
    const wait = (queue) => {
      dispatch_group_enter(started);
      return dispatch_sendable(async () => {
        dispatch_group_leave(started);
        await dispatch_group_wait(started);
        await Promise.race([dispatch_sync(queue, () => {}), never()]);
      });
    };
    const blocks = [wait(b), wait(a)];
    [a, b].forEach((queue, index) => dispatch_async(queue, blocks[index]));`,
  );
  expect(stdout).toMatch(/^DISPATCH_POSSIBLE_DEADLOCK .*holds queue "a" waits for queue "b"/);
  expect(stdout).toMatch(/\nDISPATCH_STRANDED [^]*a block of queue "a", on pool thread \d, waits for queue "b"/);
  expect(exit).toBe(0);
});
