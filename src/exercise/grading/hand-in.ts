import type { SourceFile } from "../../text/source-file.ts";

/** What a student gave, still packed. It is plain data, so that a worker can do the unpacking. */
export type HandedIn =
  | { readonly kind: "files"; readonly files: readonly SourceFile[] }
  | { readonly kind: "zip"; readonly bytes: Uint8Array }
  | { readonly kind: "link"; readonly link: string }
  | { readonly kind: "unreadable"; readonly message: string };

export interface HandIn {
  /** The name of its row. */
  readonly name: string;
  /** Waits for its turn, so that a class's files are never all in memory. */
  read(): Promise<HandedIn>;
}

export function ready(name: string, handedIn: HandedIn): HandIn {
  return { name, read: () => Promise.resolve(handedIn) };
}

export function unreadable(message: string): HandedIn {
  return { kind: "unreadable", message };
}
