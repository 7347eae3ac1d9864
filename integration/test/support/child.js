import { execFile } from "node:child_process";

/** Longer than any program needs on a loaded machine, so only a hang reaches it. */
const HANG_MS = Number(process.env.HANG_MS ?? 120_000);

/** Runs a command to its end, with none of the variables that npm and the test runner have set for this process. */
export function execute([file, ...parameters], { env, cwd, timeout = HANG_MS } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_TEST|NODE_OPTIONS|DISPATCH_)/.test(name));
  const options = {
    cwd,
    env: { GCDJS_BUILD: "debug", ...Object.fromEntries(inherited), NO_COLOR: "1", DISPATCH_THREADS: "2", ...env },
    timeout,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  };
  return new Promise((resolve) => {
    execFile(file, parameters, options, (error, stdout, stderr) => {
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr });
    });
  });
}

/** Gives what the command printed. It must succeed. */
export async function outputOf(command, options) {
  const { status, stdout, stderr } = await execute(command, options);
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}\n${stdout.slice(-4000)}\n${stderr}`);
  return stdout;
}
