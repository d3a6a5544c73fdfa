import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { errorCode, EXIT, plainOutput, Refusal, type CommandOutput } from "../output.ts";

/** The browser keeps saved work by port, so the usual one is tried first. */
const USUAL_PORT = 5180;
const ANY_PORT = 0;
/** Not `localhost`, which may also mean `::1`, where another program can have the same port. */
const HOST = "127.0.0.1";

/** Returns once the server listens, and leaves it running. */
export async function serve(port: number | undefined): Promise<CommandOutput> {
  const site = join(dirname(fileURLToPath(import.meta.url)), "..", "site");
  if (!existsSync(join(site, "index.html"))) {
    throw new Refusal("The playground is not built; run `npm run build` first.", EXIT.errors);
  }
  // `dev` looks for each file as it is asked for, so a rebuild does not break the server.
  const files = sirv(site, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // The page asks for no ranges, a server may ignore them, and sirv throws on some.
    delete request.headers.range;
    files(request, response);
  });
  const actualPort = await listen(server, port ?? USUAL_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(server, ANY_PORT);
    const cause = errorCode(error) === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new Refusal(`Port ${port} ${cause}; choose another with --port.`, EXIT.errors);
  });
  const url = `http://${HOST}:${actualPort}/`;
  const lines = [
    `The playground is at ${url}`,
    "A browser keeps saved work by address. For work saved under localhost, put that in place of the numbers.",
    "Press Ctrl+C to stop it.",
  ];
  return plainOutput(lines.join("\n"), { url });
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, HOST), "listening");
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}
