import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile as compileFile, GENERATED } from "../../api/compile.ts";
import { printable } from "../../text/printable.ts";
import { isSolidity, type SourceFile } from "../../text/source-file.ts";
import { EXIT, Refusal, errorCode, statusOf, type CommandOutput, wrongUsage } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readSources } from "../read-files.ts";

/** Diagnostics go to standard error, so that the Solidity can be piped. */
export function compile(name: string, folder: string | undefined): CommandOutput {
  const files = readSources([name]);
  const { outputs, ...report } = compileFile(name, files, folder !== undefined);
  const written = folder && outputs ? write(folder, outputs) : [];
  const stdout = folder
    ? written.map((path) => `Wrote ${printable(path)}`).join("\n")
    : report.solidity?.trimEnd();
  return {
    status: statusOf(report),
    json: { ...report, written },
    text: (colour) => ({ stdout, stderr: printDiagnostics(report.diagnostics, files, colour) }),
  };
}

function write(folder: string, outputs: readonly SourceFile[]): string[] {
  try {
    mkdirSync(folder, { recursive: true });
    return outputs.map(({ name, text }) => {
      const path = join(folder, name);
      if (isSolidity({ name }) && isHandWritten(path)) {
        throw wrongUsage(
          `${path} was not written by \`compile -o\`; move it, or write to another folder.`,
        );
      }
      writeFileSync(path, text);
      return path;
    });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const code = errorCode(error);
    if (code === "EEXIST" || code === "ENOTDIR") throw wrongUsage(`${folder} is not a folder.`);
    throw new Refusal(`Cannot write to ${folder} (${code}).`, EXIT.errors);
  }
}

/** `token.sol` beside `token.flow` is often the same contract, written in Solidity to compare. */
function isHandWritten(path: string): boolean {
  return existsSync(path) && !readFileSync(path, "utf8").startsWith(GENERATED);
}
