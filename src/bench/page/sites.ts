import { readdirSync, readFileSync, statSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import { tmpdir } from "node:os";
import { extname, join, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { build, type InlineConfig } from "vite";
import { listen } from "../../cli/listen.ts";

export interface Download {
  readonly path: string;
  readonly bytes: number;
  /** When it was asked for, by `Date.now()`. */
  readonly at: number;
}

export interface Site {
  readonly url: string;
  /** Every response so far, to pages and workers alike. */
  readonly downloads: readonly Download[];
  readonly line: { bitsPerSecond: number };
  close(): void;
}

/** Paths count from the package's folder, in which npm runs its scripts. */
export const PLAYGROUND: InlineConfig = { configFile: "vite.config.ts" };
export const BARE_MONACO: InlineConfig = {
  configFile: false,
  root: "src/bench/peers/monaco",
  worker: { format: "es" },
};

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const PACKET_BYTES = 16_384;

/** A line of limited speed, which all responses share in turn. It holds for workers too. */
class Line {
  bitsPerSecond = Infinity;
  private freeAt = 0;

  async send(body: Buffer, response: ServerResponse): Promise<void> {
    if (this.bitsPerSecond === Infinity) return void response.end(body);
    for (let at = 0; at < body.length && !response.destroyed; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      this.freeAt =
        Math.max(this.freeAt, performance.now()) + (8000 * packet.length) / this.bitsPerSecond;
      await setTimeout(this.freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  }
}

/** Builds a site afresh, and serves it gzipped, as a static host would. */
export async function buildAndServe(config: InlineConfig): Promise<Site> {
  const files = await zippedBuild(config);
  const downloads: Download[] = [];
  const line = new Line();
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.slice(1) || "index.html";
    const body = files.get(path);
    if (!body) return void response.writeHead(404).end();
    downloads.push({ path, bytes: body.length, at: Date.now() });
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Encoding": "gzip",
      "Content-Length": body.length,
      "Cache-Control": "max-age=3600",
    });
    void line.send(body, response);
  });
  return {
    url: `${await listen(server)}/`,
    downloads,
    line,
    close: () => server.close().closeAllConnections(),
  };
}

async function zippedBuild(config: InlineConfig): Promise<Map<string, Buffer>> {
  const outDir = await mkdtemp(join(tmpdir(), "psamathe-bench-"));
  try {
    await build({ ...config, logLevel: "error", build: { outDir, reportCompressedSize: false } });
    return new Map(
      readdirSync(outDir, { recursive: true, encoding: "utf8" })
        .filter((path) => statSync(join(outDir, path)).isFile())
        .map((path) => [path.replaceAll(sep, "/"), gzipSync(readFileSync(join(outDir, path)))]),
    );
  } finally {
    await rm(outDir, { recursive: true });
  }
}
