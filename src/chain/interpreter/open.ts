import { checkFiles } from "../build/check-workspace.ts";
import type { FileDiagnostic, SourceFile } from "../build/types.ts";
import { startSession } from "../session/session.ts";
import type { Session } from "../session/types.ts";
import { InterpreterEngine } from "./interpreter-engine.ts";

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
