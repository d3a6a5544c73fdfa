import { dirname, join } from "node:path";
import type { FileDiagnostic, SourceFile } from "../chain/build/types.ts";
import { checkReport, type CheckReport } from "../chain/json-report.ts";
import { baseNameOf, checkFile, evaluate, printType, type FileCheck } from "../scilla/scilla.ts";
import { importableBy } from "../text/importable.ts";
import { success, type Result } from "../text/result.ts";
import { extensionOf } from "../text/source-file.ts";

/** The libraries that are there to be imported, and are not checked for their own sake. */
export interface LibraryFiles {
  /** The paths of those that all files may import, and that an expression sees. The first of a name wins. */
  readonly shared: readonly string[];
  /** Nothing if there is no such file. */
  read(path: string): Result<string> | undefined;
}

export interface ExpressionReport extends CheckReport {
  readonly value?: string;
  readonly type?: string;
}

export function checkScilla(
  files: readonly SourceFile[],
  libraries: LibraryFiles,
): FileDiagnostic[] {
  return files.flatMap((file) =>
    checkAmong(file, files, libraries).diagnostics.map((each) => ({ ...each, file: file.name })),
  );
}

export function runExpression(source: SourceFile, libraries: LibraryFiles): ExpressionReport {
  const { file, diagnostics } = checkAmong(source, [], libraries);
  const expression = file?.kind === "expression" ? file : undefined;
  const result = expression && evaluate(expression.term);
  const problems = result && "failure" in result ? [result.failure] : diagnostics;
  return {
    ...checkReport(
      [source],
      problems.map((each) => ({ ...each, file: source.name })),
    ),
    value: result && "value" in result ? result.value : undefined,
    type: expression && printType(expression.type),
  };
}

/** A library is looked for beside the file, among the others, beside those, and among the shared ones.
 * An expression has only the shared ones. */
function checkAmong(
  file: SourceFile,
  files: readonly SourceFile[],
  libraries: LibraryFiles,
): FileCheck {
  const named = importableBy(file, files);
  const find = (library: string): Result<string> | undefined => {
    const beside = ({ name }: SourceFile): string => join(dirname(name), `${library}.scillib`);
    const isIt = (path: string): boolean => baseNameOf(path) === library;
    const near =
      extensionOf(file.name) === ".scilexp"
        ? []
        : [beside(file), ...named.map(({ name }) => name).filter(isIt), ...named.map(beside)];
    for (const path of [...near, ...libraries.shared.filter(isIt)]) {
      const given = named.find(({ name }) => name === path);
      const text = given ? success(given.text) : libraries.read(path);
      if (text) return text;
    }
    return undefined;
  };
  return checkFile(file, find, [...new Set(libraries.shared.map(baseNameOf))]);
}
