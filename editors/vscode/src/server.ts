// The server that the extension brings along, and that VS Code's own Node runs.
import { serveEditor } from "../../../src/lsp/server.ts";

void serveEditor(process.stdin, process.stdout).then((status) => process.exit(status));
