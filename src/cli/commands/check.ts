import { checkFiles } from "../../chain/build/check-workspace.ts";
import { compileSolidity } from "../../chain/build/compile-solidity.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { isScilla, isSolidity, languageOfFile } from "../../text/source-file.ts";
import { nodeSolc } from "../../api/load-solc.ts";
import { EXIT, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readInput } from "../read-packed.ts";

/** Loads solc only for `.sol` files, and Scilla only for its own. */
export async function check(names: readonly string[]): Promise<CommandOutput> {
  const { files } = await readInput(names);
  const scilla = files.some(isScilla) ? await import("./scilla.ts") : undefined;
  const solidity = files.filter(isSolidity);
  const archive = solidity.length > 0 ? await import("virtual:openzeppelin") : undefined;
  const diagnostics = [
    ...checkFiles(files.filter(({ name }) => languageOfFile(name) === "psamathe")).diagnostics,
    ...(scilla?.checkScilla(files.filter(isScilla)) ?? []),
    ...compileSolidity(solidity, nodeSolc, archive?.default).diagnostics,
  ];
  const ok = !hasErrors(diagnostics);
  return {
    status: ok ? EXIT.fine : EXIT.errors,
    json: { ok, diagnostics: locateDiagnostics(diagnostics, files) },
    text: (colour) => ({ stdout: printDiagnostics(diagnostics, files, colour) || "No problems." }),
  };
}
