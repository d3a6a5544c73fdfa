import { once } from "node:events";
import type { Server } from "node:http";

const ANY_PORT = 0;
/** Not `localhost`, which may also mean `::1`, where another program can have the same port. */
const HOST = "127.0.0.1";

/** Gives the server's origin, once it listens on this machine alone. */
export async function listen(server: Server, port = ANY_PORT): Promise<string> {
  await once(server.listen(port, HOST), "listening");
  const address = server.address();
  return `http://${HOST}:${typeof address === "object" && address ? address.port : port}`;
}
