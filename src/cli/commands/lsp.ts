import { serveEditor } from "../../lsp/server.ts";
import { librariesOnDisk } from "../read-libraries.ts";

/** Standard output belongs to the protocol, so this ends the process, and gives nothing to print. */
export async function lsp(libraryFolders: readonly string[]): Promise<never> {
  // Refuses a wrong folder, as `check` does.
  librariesOnDisk(libraryFolders);
  if (process.stdin.isTTY)
    console.error("This is the language server, which an editor starts. Ctrl-D ends it.");
  // The library's watch on --clientProcessId would keep the process alive.
  process.exit(await serveEditor(process.stdin, process.stdout, libraryFolders));
}
