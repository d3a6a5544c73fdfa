import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import { createServer as createViteServer } from "vite";
import { listen } from "../../src/cli/listen.ts";

export interface Site {
  readonly url: string;
  close(): Promise<void>;
}

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BUILT_SITE = join(ROOT, "dist/site");

export interface Hosting {
  /** Where the site stands. Nothing is served outside it. */
  readonly path?: string;
  /** The second half of solc is held back until this settles. */
  readonly solcGate?: Promise<void>;
  /** Served in place of the built files, by name. */
  readonly overrides?: ReadonlyMap<string, string>;
}

/** Like a static host, which gzips solc, so that its `Content-Length` is not its size. */
export async function serveBuiltSite({
  path = "/",
  solcGate,
  overrides,
}: Hosting = {}): Promise<Site> {
  if (!existsSync(BUILT_SITE)) throw new Error("There is no built site. Run `npm run build`.");
  const files = sirv(BUILT_SITE);
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(path)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(path.length - 1);
    const solc = /^\/assets\/soljson-[\d.]+\.js$/.exec(request.url)?.[0];
    const name = request.url.slice(1).replace(/\?.*/, "");
    const type = name.endsWith(".js") ? "text/javascript" : "text/html";
    if (overrides?.has(name))
      response.writeHead(200, { "Content-Type": type }).end(overrides.get(name));
    else if (solc) void sendInHalves(zippedSolc(solc), response, solcGate);
    else files(request, response);
  });
  return { url: (await listen(server)) + path, close: () => close(server) };
}

let zipped: Buffer | undefined;

function zippedSolc(path: string): Buffer {
  return (zipped ??= gzipSync(readFileSync(join(BUILT_SITE, path)), { level: 1 }));
}

async function sendInHalves(
  body: Buffer,
  response: ServerResponse,
  gate?: Promise<void>,
): Promise<void> {
  const middle = Math.floor(body.length / 2);
  response.writeHead(200, { "Content-Encoding": "gzip", "Content-Length": body.length });
  response.write(body.subarray(0, middle));
  await gate;
  response.end(body.subarray(middle));
}

/** `vite dev` with an empty dependency cache, as after a fresh clone. */
export async function serveFromSource(): Promise<Site> {
  const cacheDir = await mkdtemp(join(ROOT, "node_modules/.vite-cold-"));
  const server = createServer();
  const vite = await createViteServer({
    root: ROOT,
    cacheDir,
    logLevel: "warn",
    server: { middlewareMode: true, hmr: { server }, watch: null },
  });
  server.on("request", vite.middlewares);
  return {
    url: `${await listen(server)}/`,
    async close() {
      await vite.close();
      await close(server);
      await rm(cacheDir, { recursive: true, force: true });
    },
  };
}

async function close(server: Server): Promise<void> {
  if (!server.listening) return;
  server.close().closeAllConnections();
  await once(server, "close");
}
