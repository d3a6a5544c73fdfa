// A file's name is the host and the path of its URI, decoded. So it has `/` on every system, and
// is the same however a client escapes it.
import { fileURLToPath, pathToFileURL } from "node:url";
import { attempt } from "../text/attempt.ts";
import { normalPath } from "../text/imports.ts";

/** Nothing if the URI names no place on the disk. */
export function nameOfUri(uri: string): string | undefined {
  return attempt(() => {
    const { protocol, host, pathname } = new URL(uri);
    if (protocol !== "file:") return undefined;
    const path = decodeURIComponent(pathname).replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
    return normalPath(host + path) || undefined;
  });
}

export function uriOfName(name: string): string {
  return `file://${name.split("/").map(encodeURIComponent).join("/")}`;
}

export function nameOfPath(path: string): string | undefined {
  return nameOfUri(pathToFileURL(path).href);
}

/** Throws if this system has no such path. */
export function pathOfName(name: string): string {
  return fileURLToPath(uriOfName(name));
}
