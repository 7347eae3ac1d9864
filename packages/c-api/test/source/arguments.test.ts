import * as gcd from "@gcdjs/c-api";
import { expect, test } from "vitest";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

const { create, failure } = os;
const EXIT = gcd.DISPATCH_PROC_EXIT;

test.each([
  ["NONSENSE", 0, 0, /type must be a DISPATCH_SOURCE_TYPE_/],
  ["DATA_ADD", 1, 0, /handle must be 0 for DISPATCH_SOURCE_TYPE_DATA_ADD/],
  ["DATA_ADD", 0, 1, /mask must be 0 for/],
  ["DATA_REPLACE", 0, 1, /mask must be 0 for/],
  ["DATA_OR", 0, 0.5, /mask must be an integer/],
  ["TIMER", 1, 0, /handle must be 0/],
  ["TIMER", 0, 2, /mask must be made of DISPATCH_TIMER_/],
  ["READ", 0, 1, /mask must be 0/],
  ["READ", -1, 0, /handle must be a descriptor/],
  ["READ", "/dev/null", 0, /handle must be a descriptor/],
  ["WRITE", 987654, 0, /descriptor 987654 cannot be watched \(EBADF/],
  ["SIGNAL", 1, 1, /mask must be 0/],
  ["SIGNAL", 0, 0, /handle must be/],
  ["SIGNAL", 65, 0, /handle must be a signal/],
  ["SIGNAL", "SIGNOPE", 0, /handle must be a signal.*SIGNOPE/],
  ["SIGNAL", 9, 0, /SIGKILL cannot be caught/],
  ["SIGNAL", "SIGSTOP", 0, /SIGSTOP cannot be caught/],
  ["SIGNAL", "SIGSEGV", 0, /SIGSEGV cannot be caught safely/],
  ["PROC", 0, EXIT, /a pid/],
  ["PROC", -1, EXIT, /a pid/],
  ["PROC", 1, 0, /mask must be made of DISPATCH_PROC_/],
  ["PROC", 1, EXIT + 1, /mask must be made of DISPATCH_PROC_/],
  ["VNODE", ".", 0, /mask must be made of DISPATCH_VNODE_/],
  ["VNODE", ".", 0x80, /mask must be made of DISPATCH_VNODE_/],
  ["VNODE", "no/such/file", 1, /the path "no\/such\/file" cannot be watched \(ENOENT/],
  ["VNODE", 987654, 1, /EBADF/],
  ["MACH_RECV", 3, 0, /handle must be a MessagePort/],
  ["MACH_SEND", {}, 1, /handle must be a MessagePort/],
  ["MEMORYPRESSURE", 0, 8, /mask must be made of DISPATCH_MEMORYPRESSURE_/],
])("%s refuses the handle %s with the mask %s", (type, handle, mask, message) => {
  if (handle === "SIGSTOP") needsLinux("that signal");
  expect(() => create(type, handle, mask)).toThrow(failure("INVALID_ARGUMENT", message));
});

test.each([
  ["PROC", 1, "DISPATCH_PROC_FORK"],
  ["PROC", 1, "DISPATCH_PROC_EXEC"],
  ["PROC", 1, "DISPATCH_PROC_SIGNAL"],
  ["VNODE", ".", "DISPATCH_VNODE_FUNLOCK"],
])("%s on %s refuses %s by name", (type, handle, flag) => {
  expect(() => create(type, handle, gcd[flag])).toThrow(failure("UNSUPPORTED", flag));
});

test("a descriptor on which the event could never come is refused", async () => {
  const [{ reader, writer }, { server, client }] = [os.pipe(), await os.loopback()];
  expect(() => create("READ", writer)).toThrow(failure("INVALID_ARGUMENT", /not open for reading/));
  expect(() => create("WRITE", reader)).toThrow(failure("INVALID_ARGUMENT", /not open for writing/));
  expect(() => create("VNODE", client, 1)).toThrow(failure("INVALID_ARGUMENT", /socket, not a file/));
  expect(() => create("READ", server)).toThrow(failure("INVALID_ARGUMENT", /net.Server/));
});

test("every call names itself when it is given something other than a source", () => {
  const calls = Object.keys(gcd).filter((name) => /^dispatch_source_(?!create)/.test(name));
  expect(calls).toHaveLength(15);
  for (const name of calls) {
    expect(() => gcd[name](gcd.dispatch_get_main_queue())).toThrow(
      failure("INVALID_ARGUMENT", `^${name}: source must`),
    );
  }
});

test("a refused handler leaves the old one in place", async () => {
  const { source, next } = os.watch("DATA_ADD");
  const lent = new Uint8Array(1);
  const set = (handler) => () => gcd.dispatch_source_set_event_handler(source, handler);
  expect(set("handler")).toThrow(failure("INVALID_ARGUMENT", /handler must be a function/));
  expect(set(gcd.dispatch_sendable(() => lent[0]++))).toThrow(failure("NOT_SENDABLE", /lent/));
  gcd.dispatch_source_merge_data(source, 3);
  expect(await next()).toBe(3);
});
