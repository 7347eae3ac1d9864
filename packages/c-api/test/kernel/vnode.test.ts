import fs from "node:fs";
import { dirname, join } from "node:path";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { hasDescriptorSupport } from "../../src/kernel/libc.ts";
import { absolutePath } from "../../src/kernel/monitor/vnode/lookup.ts";
import { pathOfDescriptor } from "../../src/kernel/descriptor/portable/facts.ts";
import { OpenFileMonitor } from "../../src/kernel/monitor/vnode/open-file.ts";
import { PathMonitor } from "../../src/kernel/monitor/vnode/path.ts";
import * as os from "./fixtures.ts";
import { needsLinux } from "../support/linux.ts";

beforeEach(() => needsLinux("epoll, inotify and other system calls"));

vi.mock("../../src/kernel/libc.ts", async (original) => ({ ...(await original()), hasDescriptorSupport: vi.fn() }));

const NAMES = ["delete", "write", "extend", "attrib", "link", "rename", "revoke"];

/** Returns a function that makes a change and names the flags that it caused. */
function observe(Monitor, path) {
  let seen = 0;
  const monitor = new Monitor(path, (flags) => (seen |= flags));
  onTestFinished(() => monitor.close());
  return async (change) => {
    seen = 0;
    change();
    await os.turns();
    return NAMES.filter((_, bit) => seen & (1 << bit)).join(" ");
  };
}

/** A file last touched long ago, so that a coarse clock cannot hide the next change. */
function oldFile() {
  const file = os.scratchFile("content");
  fs.utimesSync(file.path, 1, 1);
  return file;
}

describe.each([
  ["inotify", true],
  ["fs.watch", false],
])("through %s", (_, native) => {
  beforeEach(() => void hasDescriptorSupport.mockReturnValue(native));

  describe.each([
    ["a descriptor", ({ fd }) => observe(OpenFileMonitor, pathOfDescriptor(fd))],
    ["a path", ({ path }) => observe(PathMonitor, path)],
  ])("%s", (_, watch) => {
    test.each([
      ["an overwrite", "write", ({ fd }) => fs.writeSync(fd, "C", 0)],
      ["an append", "write extend", ({ path }) => fs.appendFileSync(path, "+")],
      ["a truncation", "write", ({ fd }) => fs.ftruncateSync(fd, 1)],
      ["chmod", "attrib", ({ fd }) => fs.fchmodSync(fd, 0o400)],
      ["utimes", "attrib", ({ fd }) => fs.futimesSync(fd, 5, 5)],
      ["a new link", "link", ({ path }) => fs.linkSync(path, `${path}2`)],
      ["a rename", "rename", ({ path }) => fs.renameSync(path, `${path}2`)],
      ["unlink", "delete link", ({ path }) => fs.unlinkSync(path)],
      ["a read", "", ({ path }) => fs.readFileSync(path)],
      ["a new neighbour", "", ({ path }) => fs.writeFileSync(`${path}2`, "x")],
    ])("reports %s as '%s'", async (_, flags, change) => {
      const file = oldFile();
      expect(await watch(file)(() => change(file))).toBe(flags);
    });

    test("tells the loss of its own link from the loss of another", async () => {
      const file = oldFile();
      for (const suffix of [2, 3]) fs.linkSync(file.path, file.path + suffix);
      const after = watch(file);
      expect(await after(() => fs.unlinkSync(`${file.path}2`))).toBe("link");
      expect(await after(() => fs.unlinkSync(file.path))).toBe("delete link");
    });

    test("sees a directory's entries and its removal, but not writes to its files", async () => {
      const path = join(os.scratchDirectory(), "directory");
      fs.mkdirSync(path);
      fs.utimesSync(path, 1, 1);
      const after = watch({ path, fd: os.own(fs.openSync(path, "r")) });
      expect(await after(() => fs.writeFileSync(join(path, "a"), ""))).toMatch(/^write( extend)?$/);
      expect(await after(() => fs.appendFileSync(join(path, "a"), "x"))).toBe("");
      await after(() => fs.unlinkSync(join(path, "a")));
      expect(await after(() => fs.rmdirSync(path))).toMatch(/^delete/);
    });
  });

  test("a descriptor follows its file through rename and deletion, even when it is closed", async () => {
    const { fd, path } = oldFile();
    const after = observe(OpenFileMonitor, pathOfDescriptor(fd));
    const writer = os.duplicate(fd);
    os.close(fd);
    await after(() => fs.renameSync(path, `${path}2`));
    expect(await after(() => fs.writeFileSync(path, "another file"))).toBe("");
    expect(await after(() => fs.renameSync(path, `${path}2`))).toBe("delete link");
    expect(await after(() => fs.writeSync(writer, "longer than it was"))).toBe("write extend");
  });

  test("a path follows its name through rotation and replacement", async () => {
    const { fd, path } = oldFile();
    const after = observe(PathMonitor, path);
    await after(() => fs.renameSync(path, `${path}.1`));
    expect(await after(() => fs.writeSync(fd, "to the old file"))).toBe("");
    expect(await after(() => fs.writeFileSync(path, ""))).toBe("write");
    expect(await after(() => fs.appendFileSync(path, "x"))).toBe("write extend");
    expect(await after(() => fs.renameSync(`${path}.1`, path))).toBe("delete write extend link");
  });

  test("a path survives the replacement of its directories", async () => {
    const top = join(os.scratchDirectory(), "a");
    const path = join(top, "b", "file");
    const create = () => (fs.mkdirSync(dirname(path), { recursive: true }), fs.writeFileSync(path, ""));
    create();
    const after = observe(PathMonitor, path);
    expect(await after(() => fs.renameSync(top, `${top}2`))).toBe("rename");
    expect(await after(create)).toBe("write");
    expect(await after(() => fs.appendFileSync(path, "x"))).toBe("write extend");
  });

  describe("a path through symbolic links", () => {
    /** Makes the directories a, b and c, with a file in c, and then the links. */
    function tree(links) {
      const top = os.scratchDirectory();
      const at = (name) => `${top}/${name}`;
      for (const name of ["a", "b", "c", "c/inner"]) fs.mkdirSync(at(name));
      fs.writeFileSync(at("c/file"), "");
      for (const [name, target] of Object.entries(links)) fs.symlinkSync(target.replace("$", top), at(name));
      return at;
    }

    test.each([
      ["an absolute link", "a/link", { "a/link": "$/c/file" }],
      ["a chain of relative links", "a/link", { "a/link": "../b/link", "b/link": "../c/file" }],
      ["a link to a directory", "a/link/file", { "a/link": "../c" }],
      ["a .. after a link", "a/link/../file", { "a/link": "../c/inner" }],
      ["a .. after a link, in a link", "a/link", { "a/link": "../b/link/../file", "b/link": "$/c/inner" }],
    ])("follows the rotation of the file, and of its directory, behind %s", async (_, name, links) => {
      const at = tree(links);
      const after = observe(PathMonitor, at(name));
      const create = () => (fs.mkdirSync(at("c/inner"), { recursive: true }), fs.writeFileSync(at("c/file"), ""));
      for (const rotated of ["c/file", "c"]) {
        expect(await after(() => fs.renameSync(at(rotated), at(`${rotated}.1`)))).toBe("rename");
        expect(await after(create)).toBe("write");
        expect(await after(() => fs.appendFileSync(at("c/file"), "x"))).toBe("write extend");
      }
    });

    test("follows a link in the middle that is pointed at itself, at nothing, and at another file", async () => {
      const at = tree({ "a/link": "../b/link", "b/link": "../c/file" });
      const after = observe(PathMonitor, at("a/link"));
      const point = (target) => () => (fs.symlinkSync(target, at("b/new")), fs.renameSync(at("b/new"), at("b/link")));
      expect(await after(point("link"))).toBe("rename");
      expect(await after(point("../c/inner/later"))).toBe("");
      expect(await after(() => fs.appendFileSync(at("c/file"), "x"))).toBe("");
      expect(await after(() => fs.writeFileSync(at("c/inner/later"), ""))).toBe("write");
    });

    test("is made absolute without changing its meaning", () => {
      const at = tree({ "a/link": "../c/inner" });
      expect(["b/../c/./file", "a/link/../../c/file"].map(at).map(absolutePath)).toEqual(
        ["c/file", "a/link/../../c/file"].map(at),
      );
      expect(absolutePath("../x")).toBe(join(process.cwd(), "../x"));
    });
  });

  test("two monitors of one file are independent", async () => {
    const { path } = oldFile();
    const after = observe(OpenFileMonitor, path);
    new OpenFileMonitor(path, expect.unreachable).close();
    expect(await after(() => fs.appendFileSync(path, "x"))).toBe("write extend");
  });

  test("neither a closed monitor nor a refused one leaves a descriptor", () => {
    const { path } = oldFile();
    const before = os.openDescriptors();
    new PathMonitor(path, expect.unreachable).close();
    expect(() => new PathMonitor(`${path}2`, expect.unreachable)).toThrow(/ENOENT/);
    expect(os.openDescriptors()).toBe(before);
  });
});
