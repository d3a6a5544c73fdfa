import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { listen } from "../listen.ts";
import { errorCode, EXIT, plainOutput, Refusal, type CommandOutput } from "../output.ts";

/** The browser keeps saved work by port, so the usual one is tried first. */
const USUAL_PORT = 5180;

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
  const origin = await listen(server, port ?? USUAL_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(server);
    const cause = errorCode(error) === "EADDRINUSE" ? "is in use" : "cannot be opened";
    throw new Refusal(`Port ${port} ${cause}; choose another with --port.`, EXIT.errors);
  });
  const url = `${origin}/`;
  const lines = [
    `The playground is at ${url}`,
    "A browser keeps saved work by address. For work saved under localhost, put that in place of the numbers.",
    "Press Ctrl+C to stop it.",
  ];
  return plainOutput(lines.join("\n"), { url });
}
