import { checkProgram } from "../../psamathe/check/check-program.ts";
import type { Contract, Program } from "../../psamathe/core/program.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { followImports, namesImportedBy } from "../../text/importable.ts";
import { filesByPath } from "../../text/imports.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import type { FileDiagnostic } from "./types.ts";
import { withoutRepeats } from "./diagnostics.ts";

export interface CheckedFile {
  readonly file: string;
  readonly program: Program;
}

export interface CheckedFiles {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if there are errors. */
  readonly programs?: readonly CheckedFile[];
}

/** One Psamathe file, and all that its program depends on. */
export interface Unit {
  readonly file: SourceFile;
  /** Those that it imports, itself or through others. If one is missing, all that it may have meant. */
  readonly imports: readonly SourceFile[];
  /** Another file imports it, so its script does not run. */
  readonly isImported: boolean;
}

export function unitsOf(files: readonly SourceFile[]): Unit[] {
  const byPath = filesByPath(files);
  const imported = new Set(files.flatMap(namesImportedBy).map((path) => byPath.get(path)));
  return files.map((file) => {
    const { reached, isComplete } = followImports(file, byPath);
    const imports = isComplete ? files.filter((each) => reached.has(each)) : files;
    return { file, imports, isImported: imported.has(file) };
  });
}

export function checkUnit({ file, imports, isImported }: Unit): {
  readonly diagnostics: readonly FileDiagnostic[];
  readonly program?: Program;
} {
  const text = withPlainSpaces(file.text, "psamathe");
  const { diagnostics, program } = checkProgram(text, file.name, imports);
  return {
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.span.file })),
    program: program && isImported ? { ...program, script: undefined } : program,
  };
}

/** Checks Psamathe files, which may import each other. */
export function checkFiles(files: readonly SourceFile[]): CheckedFiles {
  const checked = unitsOf(files).map((unit) => ({ file: unit.file.name, ...checkUnit(unit) }));
  const diagnostics = withoutRepeats(checked.flatMap((each) => each.diagnostics));
  if (hasErrors(diagnostics)) return { diagnostics };
  const programs = checked.flatMap(({ file, program }) => (program ? [{ file, program }] : []));
  return { diagnostics, programs };
}

/** A contract is deployed as its own file has it, however many others import it. */
export function ownContracts({ contracts, files: [own] }: Program): Contract[] {
  return contracts.filter(({ span }) => span.file === own?.name);
}
