import { checkFiles } from "../chain/build/check-workspace.ts";
import { compileSolidity } from "../chain/build/compile-solidity.ts";
import type { FileDiagnostic } from "../chain/build/types.ts";
import { checkReport, type CheckReport } from "../chain/json-report.ts";
import { importedFile, normalPath } from "../text/imports.ts";
import {
  isPsamathe,
  isScilla,
  isSolidity,
  textOfFile,
  type SourceFile,
} from "../text/source-file.ts";
import { quoted } from "../text/words.ts";
import { nodeSolc } from "./load-solc.ts";
import type { Problem } from "./problem.ts";
import type { LibraryFiles } from "./scilla.ts";

const MISSING_IMPORT = ["unknown-import", "solc-6275"];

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
  const unreadPaths = new Set(unread.flatMap(({ about }) => (about ? normalPath(about.file) : [])));
  return checkReport(
    files,
    diagnostics.map((diagnostic) => withUnreadImport(diagnostic, files, unreadPaths)),
  );
}

/** The checkers know only the files that could be read, and take any other for missing. */
function withUnreadImport(
  diagnostic: FileDiagnostic,
  files: readonly SourceFile[],
  unreadPaths: ReadonlySet<string>,
): FileDiagnostic {
  const { file, severity, code, span } = diagnostic;
  if (!MISSING_IMPORT.includes(code)) return diagnostic;
  const [, path = ""] =
    /["'](.*)["']/.exec(textOfFile(files, file).slice(span.from, span.to)) ?? [];
  return unreadPaths.has(importedFile(file, path))
    ? {
        file,
        severity,
        code,
        span,
        message: `${quoted(path)} cannot be read, so it is not imported.`,
      }
    : diagnostic;
}
