import { checkFiles } from "../chain/build/check-workspace.ts";
import { compileSolidity } from "../chain/build/compile-solidity.ts";
import { checkReport, type CheckReport } from "../chain/json-report.ts";
import { withTrueCause } from "../languages/unreadable-imports.ts";
import { normalPath } from "../text/imports.ts";
import {
  isPsamathe,
  isScilla,
  isSolidity,
  textOfFile,
  type SourceFile,
} from "../text/source-file.ts";
import { nodeSolc } from "./load-solc.ts";
import type { Problem } from "./problem.ts";
import type { LibraryFiles } from "./scilla.ts";

/** Loads solc only for `.sol` files, and Scilla only for its own. */
export async function check(
  files: readonly SourceFile[],
  libraries: LibraryFiles,
  unread: readonly Problem[],
): Promise<CheckReport> {
  const scilla = files.some(isScilla) ? await import("./scilla.ts") : undefined;
  const solidity = files.filter(isSolidity);
  const archive = solidity.length > 0 ? await import("virtual:openzeppelin") : undefined;
  const diagnostics = [
    ...checkFiles(files.filter(isPsamathe)).diagnostics,
    ...(scilla?.checkScilla(files.filter(isScilla), libraries) ?? []),
    ...compileSolidity(solidity, nodeSolc, archive?.default).diagnostics,
  ];
  const causes = new Map(
    unread.flatMap(({ about, message }) => (about ? [[normalPath(about.file), message]] : [])),
  );
  return checkReport(
    files,
    diagnostics.map(({ file, ...diagnostic }) => ({
      ...withTrueCause(diagnostic, { name: file, text: textOfFile(files, file) }, causes),
      file,
    })),
  );
}
