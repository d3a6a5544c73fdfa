import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileDiagnostic, SourceFile } from "../../chain/build/types.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { baseNameOf, checkFile, evaluate, printType } from "../../scilla/scilla.ts";
import { importableBy } from "../../text/importable.ts";
import { EXIT, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readText } from "../read-files.ts";

/** A library is looked for beside the file that is checked, among the others, and then beside those. */
export function checkScilla(files: readonly SourceFile[]): FileDiagnostic[] {
  return files.flatMap((file) => {
    const findLibrary = (library: string): string | undefined => {
      const named = importableBy(file, files);
      const beside = ({ name }: SourceFile): string => join(dirname(name), `${library}.scillib`);
      if (existsSync(beside(file))) return readText(beside(file));
      const given = named.find(({ name }) => baseNameOf(name) === library);
      if (given) return given.text;
      const nearby = named.map(beside).find((path) => existsSync(path));
      return nearby && readText(nearby);
    };
    return checkFile(file, findLibrary).diagnostics.map((each) => ({ ...each, file: file.name }));
  });
}

/** Standard output gets the value and nothing else. */
export function runExpression(name: string): CommandOutput {
  const source = { name, text: readText(name) };
  const { file, diagnostics: found } = checkFile(source, () => undefined);
  const expression = file?.kind === "expression" ? file : undefined;
  const result = expression && evaluate(expression.term);
  const value = result && "value" in result ? result.value : undefined;
  const problems = result && "failure" in result ? [result.failure] : found;
  const diagnostics = problems.map((each) => ({ ...each, file: name }));
  const ok = value !== undefined;
  return {
    status: ok ? EXIT.fine : EXIT.errors,
    json: {
      ok,
      diagnostics: locateDiagnostics(diagnostics, [source]),
      value,
      type: expression && printType(expression.type),
    },
    text: (colour) => ({ stdout: value, stderr: printDiagnostics(diagnostics, [source], colour) }),
  };
}
