import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

/** A line that ends in "// wrong" must not compile, and every other must. */
const PROGRAM = `
import * as gcd from "../../src/index.ts";
declare const queue: gcd.dispatch_queue_t, group: gcd.dispatch_group_t, semaphore: gcd.dispatch_semaphore_t;
declare const once: gcd.dispatch_once_t, source: gcd.dispatch_source_t, block: gcd.dispatch_block_t;
declare const time: gcd.dispatch_time_t, attr: NonNullable<gcd.dispatch_queue_attr_t>;
declare function exactly<T>(): <U>(value: U, ...same: [T, U] extends [U, T] ? (0 extends 1 & U ? [never] : []) : [never]) => void;

exactly<Promise<number>>()(gcd.dispatch_sync(queue, async () => 1 + 1));
exactly<Promise<string>>()(gcd.dispatch_async_and_wait_f(queue, 1, gcd.dispatch_sendable((x: number) => x.toFixed())));
exactly<Promise<string>>()(gcd.dispatch_sync(queue, () => 1 + 1)); // wrong
exactly<void>()(gcd.dispatch_async(queue, block));
exactly<Promise<void>>()(gcd.dispatch_once(once, async () => 1));
exactly<undefined>()(gcd.dispatch_once(once, () => 1));
exactly<number | undefined>()(gcd.dispatch_block_create(0, (text: string) => text.length)("a"));
exactly<number>()(gcd.dispatch_shared(Float64Array, 1)[0]);
gcd.dispatch_async_f(queue, "text", (x: number) => x); // wrong
gcd.dispatch_async(queue, (x: number) => x); // wrong
gcd.dispatch_apply_f(1, gcd.DISPATCH_APPLY_AUTO, [1], (numbers, index) => numbers[index].toFixed());

gcd.dispatch_after(gcd.dispatch_time(gcd.DISPATCH_TIME_NOW, 5 * gcd.NSEC_PER_SEC), queue, block);
gcd.dispatch_after(gcd.dispatch_time(0, 5), gcd.dispatch_queue_create("zero", 0), block);
gcd.dispatch_time(1, 5); // wrong
gcd.dispatch_after(0, queue, block); // wrong
gcd.dispatch_after(5, queue, block); // wrong
gcd.dispatch_after(5n, queue, block); // wrong
gcd.dispatch_after(time + 5n, queue, block); // wrong
gcd.dispatch_block_cancel(() => 1); // wrong
gcd.dispatch_wait(queue); // wrong
gcd.dispatch_notify(semaphore, queue, block); // wrong
gcd.dispatch_cancel(group); // wrong
gcd.dispatch_retain({}); // wrong
gcd.dispatch_get_global_queue(gcd.QOS_CLASS_UTILITY, 0);
gcd.dispatch_get_global_queue(1, 0); // wrong
gcd.dispatch_queue_attr_make_with_qos_class(attr, gcd.DISPATCH_QUEUE_PRIORITY_HIGH, 0); // wrong
[queue, group, semaphore, source, block].forEach(gcd.dispatch_retain);
`;

const TYPES = ["queue", "group", "semaphore", "once", "source", "block", "time", "attr"];
const crossings = TYPES.flatMap((from) =>
  TYPES.map((to) => `${from} satisfies typeof ${to};${from === to ? "" : " // wrong"}`),
);

test("the C types cannot be mixed up, and blocks keep their types", () => {
  const lines = [...PROGRAM.split("\n"), ...crossings];
  const file = fileURLToPath(new URL("program.ts", import.meta.url));
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? lines.join("\n") : ts.sys.readFile(path));
  const program = ts.createProgram([file, ...fileNames.filter((name) => name.endsWith(".d.ts"))], options, host);
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect([...new Set(refused)]).toEqual(lines.filter((line) => line.endsWith("// wrong")));
});
