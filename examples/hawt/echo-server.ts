// An echo server on the loopback interface: npx tsx examples/hawt/echo-server.ts [port]. Ctrl-C stops it.
import { type AddressInfo, createServer, type Socket } from "node:net";
import { createQueue, createSource, OP_ACCEPT, OP_READ } from "@gcdjs/hawt";

const sockets = new Set<Socket>();

/** Each connection has a serial queue of its own, which costs no thread. */
function serve(socket: Socket): void {
  const reads = createSource(socket, OP_READ, createQueue(`client ${socket.remotePort}`));
  reads.onEvent(() => {
    const bytes = socket.read();
    if (bytes === null || socket.write(bytes)) return;
    // A client that does not read is not read from, so its bytes wait in the kernel.
    reads.suspend();
    socket.once("drain", () => reads.resume());
  });
  socket.on("end", () => reads.cancel());
  socket.on("error", (error: NodeJS.ErrnoException) => console.error(`a client was lost: ${error.code}`));
  socket.on("close", () => sockets.delete(socket));
  sockets.add(socket);
  reads.resume();
}

const server = createServer();
const accepts = createSource(server, OP_ACCEPT, createQueue("accept"));
accepts.onEvent(() => {
  for (let socket; (socket = accepts.accept());) serve(socket);
});
accepts.onCancel(() => {
  server.close();
  for (const socket of sockets) socket.destroy();
});
accepts.resume();

process.once("SIGINT", () => accepts.cancel());
server.listen({ host: "127.0.0.1", port: Number(process.argv[2] ?? 0), backlog: 1024 }, () => {
  console.log(`listening on port ${(server.address() as AddressInfo).port}`);
});
