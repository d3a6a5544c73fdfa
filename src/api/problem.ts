import { MAX_FILE_BYTES } from "../text/decode.ts";
import { errorMessage } from "../text/error-message.ts";
import { SOURCE_EXTENSIONS } from "../text/source-file.ts";
import { listed } from "../text/words.ts";
import type { CheckResult, Diagnostic } from "./types.ts";

/** Why work could not be done, in a sentence. */
export interface Problem {
  readonly message: string;
  /** Set when a file is at fault. */
  readonly about?: { readonly file: string; readonly code: string };
}

/** Adds what could not be done to a result. A file's fault is also a diagnostic, so that an empty list means clean files. */
export function withProblems(
  problems: readonly Problem[],
  result: CheckResult = { ok: false, diagnostics: [] },
): CheckResult {
  if (problems.length === 0) return result;
  const diagnostics = problems.flatMap(({ message, about }): Diagnostic[] =>
    about ? [{ ...about, line: 1, column: 1, severity: "error", message }] : [],
  );
  return {
    ...result,
    ok: false,
    error: problems.map(({ message }) => message).join(" "),
    diagnostics: [...diagnostics, ...result.diagnostics],
  };
}

export function refused(message: string): CheckResult {
  return withProblems([{ message }]);
}

export function ownBug(error: unknown): Problem {
  const [cause] = errorMessage(error).split("\n");
  return { message: `Psamathe ran into a bug of its own: ${cause}` };
}

export function undecodable(file: string, size: number, message: string): Problem {
  return { message, about: { file, code: size > MAX_FILE_BYTES ? "limit" : "unreadable-file" } };
}

export function wrongKindOfFile(file: string, hint = ""): Problem {
  const message = `${file} is not a ${listed(SOURCE_EXTENSIONS, "or")} file${hint}.`;
  return { message, about: { file, code: "unreadable-file" } };
}
