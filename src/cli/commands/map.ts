import { checkFiles } from "../../chain/build/check-workspace.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { mapProgram } from "../../psamathe/map/map-program.ts";
import { printMermaid } from "../../psamathe/map/mermaid.ts";
import { printable } from "../../text/printable.ts";
import { EXIT, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readSources } from "../read-files.ts";

/** Diagnostics go to standard error, so that the diagram can be piped. */
export function map(name: string): CommandOutput {
  const files = readSources([name]);
  const { diagnostics, programs } = checkFiles(files);
  const program = programs?.find(({ file }) => file === name)?.program;
  const found = program && mapProgram(program);
  const remark =
    found?.contracts.length === 0
      ? `${name} declares no contract, so its map is empty.`
      : found?.note;
  return {
    status: found ? EXIT.fine : EXIT.errors,
    json: {
      ok: found !== undefined,
      diagnostics: locateDiagnostics(diagnostics, files),
      edges: [],
      ...found,
    },
    text: (colour) => ({
      stdout: found && printMermaid(found),
      stderr: [printDiagnostics(diagnostics, files, colour), remark && printable(remark)]
        .filter(Boolean)
        .join("\n"),
    }),
  };
}
