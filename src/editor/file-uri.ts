// How one file refers to another in Monaco. A document's own URI outlasts renames, so it has no name.
import { Uri } from "./monaco.ts";

const SCHEME = "workspace";

export function uriOfFile(name: string): Uri {
  return Uri.from({ scheme: SCHEME, path: `/${name}` });
}

export function fileAt({ scheme, path }: Uri): string | undefined {
  return scheme === SCHEME ? path.slice(1) : undefined;
}
