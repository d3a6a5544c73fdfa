import { runExpression } from "../../api/scilla.ts";
import { statusOf, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readText } from "../read-files.ts";
import { librariesOnDisk } from "../read-libraries.ts";

/** `run` of a Scilla expression. Standard output gets the value and nothing else. */
export function evaluate(name: string, libraryFolders: readonly string[]): CommandOutput {
  const source = { name, text: readText(name) };
  const report = runExpression(source, librariesOnDisk(libraryFolders));
  return {
    status: statusOf(report),
    json: report,
    text: (colour) => ({
      stdout: report.value,
      stderr: printDiagnostics(report.diagnostics, [source], colour),
    }),
  };
}
