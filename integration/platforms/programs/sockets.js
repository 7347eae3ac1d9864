import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { channelOn, readAll, sample, writeAll } from "./lib/channels.js";
import { firstEvent } from "./lib/source.js";

const localName = process.platform === "win32" ? `\\\\.\\pipe\\gcdjs ${process.pid}` : "local socket";
for (const address of [{ host: "127.0.0.1", port: 0 }, { path: localName }]) {
  const server = createServer({ pauseOnConnect: true }).listen(address);
  await once(server, "listening");
  const client = connect({ ...address, port: server.address().port });
  const [[socket]] = await Promise.all([once(server, "connection"), once(client, "connect")]);

  assert.equal(await firstEvent("READ", socket, 0, () => client.write("a")), 1);
  const received = readAll(channelOn(socket));
  await writeAll(channelOn(client), sample);
  client.end();
  assert.ok(Buffer.concat([Buffer.from("a"), sample]).equals(await received));
  for (const each of [socket, client]) each.destroy();
  server.close();
}
console.log("ok");
