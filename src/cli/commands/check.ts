import { compileSolidity } from "../../chain/build/compile-solidity.ts";
import type { FileDiagnostic, SourceFile } from "../../chain/build/types.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { checkProgram } from "../../psamathe/index.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { isScilla, isSolidity, languageOfFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { nodeSolc } from "../load-solc.ts";
import { type CommandOutput, EXIT } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readSources } from "../read-files.ts";

/** Loads solc only for `.sol` files, and Scilla only for its own. */
export async function check(names: readonly string[]): Promise<CommandOutput> {
  const files = readSources(names);
  const scilla = files.some(isScilla) ? await import("./scilla.ts") : undefined;
  const diagnostics = [
    ...files.filter(({ name }) => languageOfFile(name) === "psamathe").flatMap(checkPsamathe),
    ...(scilla?.checkScilla(files.filter(isScilla)) ?? []),
    ...compileSolidity(files.filter(isSolidity), nodeSolc).diagnostics,
  ];
  const ok = !hasErrors(diagnostics);
  return {
    status: ok ? EXIT.fine : EXIT.errors,
    json: { ok, diagnostics: locateDiagnostics(diagnostics, files) },
    text: (colour) => ({ stdout: printDiagnostics(diagnostics, files, colour) || "No problems." }),
  };
}

function checkPsamathe({ name, text }: SourceFile): FileDiagnostic[] {
  const { diagnostics } = checkProgram(withPlainSpaces(text, "psamathe"), name);
  return diagnostics.map((diagnostic) => ({ ...diagnostic, file: name }));
}
