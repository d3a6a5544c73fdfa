import { checkProgram } from "../../psamathe/index.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import type { FileDiagnostic, SourceFile } from "../build/types.ts";
import { startSession } from "../session/session.ts";
import type { Session } from "../session/types.ts";
import { InterpreterEngine, type CheckedFile } from "./interpreter-engine.ts";

export interface OpenedSession {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if there are errors. */
  readonly session?: Session;
}

/** A session that runs Psamathe files by the language's definition, without solc, the EVM or gas. */
export async function openInInterpreter(files: readonly SourceFile[]): Promise<OpenedSession> {
  const { diagnostics, programs } = checkFiles(files);
  if (!programs) return { diagnostics };
  return { diagnostics, session: await startSession(new InterpreterEngine(programs)) };
}

export interface CheckedFiles {
  readonly diagnostics: readonly FileDiagnostic[];
  /** Absent if there are errors. */
  readonly programs?: readonly CheckedFile[];
}

export function checkFiles(files: readonly SourceFile[]): CheckedFiles {
  const checked = files.map(({ name, text }) => ({
    file: name,
    ...checkProgram(withPlainSpaces(text, "psamathe"), name),
  }));
  const diagnostics = checked.flatMap(({ file, diagnostics }) =>
    diagnostics.map((diagnostic) => ({ ...diagnostic, file })),
  );
  if (hasErrors(diagnostics)) return { diagnostics };
  const programs = checked.flatMap(({ file, program }) => (program ? [{ file, program }] : []));
  return { diagnostics, programs };
}
