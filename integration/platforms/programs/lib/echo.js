const kind = process.argv[2];
if (kind === "streams") process.stdin.pipe(process.stdout);
else {
  const { copy } = await import("./channels.js");
  await (kind === "descriptors" ? copy(0, 1) : copy(process.stdin, process.stdout));
}
