import { hasErrors } from "../../text/diagnostic.ts";
import { isStackOverflow } from "../../text/limits.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { Program } from "../core/program.ts";
import { UNNAMED_FILE } from "../syntax/parse.ts";
import { verifyProgram } from "../verify/verify-program.ts";
import { Checker } from "./checker.ts";
import { checkConstantValue } from "./constant.ts";
import type { Context } from "./context.ts";
import { parseFiles } from "./files.ts";
import type { Observer } from "./observer.ts";
import { unverified } from "./problems/compiler-bug.ts";
import { outOfStack } from "./problems/limits.ts";
import type { Problem } from "./problems/problem.ts";
import { checkDeclarations } from "./program.ts";
import { checkRoutineBody } from "./routine.ts";

export interface CheckResult {
  /** Those of the file itself, and then those of the files that it imports, each in the order of the text. */
  readonly diagnostics: Problem[];
  /** Absent if there is an error. */
  readonly program?: Program;
}

/** `file` is the name that its locations carry. It may import those of `others` that end in `.flow`. */
export function checkProgram(
  text: string,
  file = UNNAMED_FILE,
  others: readonly SourceFile[] = [],
): CheckResult {
  return observeCheck({ name: file, text }, others).result;
}

export interface ObservedCheck {
  readonly result: CheckResult;

  readonly checker: Checker;
}

export function observeCheck(
  main: SourceFile,
  others: readonly SourceFile[],
  observer?: Observer<Context>,
): ObservedCheck {
  const files = parseFiles(main, others);
  const bodies = { routine: checkRoutineBody, constant: checkConstantValue };
  const checker = new Checker(files, hasErrors(files.problems), bodies, observer);
  let program: Program | undefined;
  try {
    program = checkDeclarations(checker);
    const violation = checker.hasFailed ? undefined : verifyProgram(program);
    if (violation) checker.report(unverified(violation));
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    checker.diagnostics.push(outOfStack({ file: main.name, from: 0, to: 0 }));
  }
  const rank = ({ span }: Problem): string => (span.file === main.name ? "" : span.file);
  const diagnostics = withoutRepeats([...files.problems, ...checker.diagnostics]).toSorted(
    (a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)) || a.span.from - b.span.from,
  );
  const result = hasErrors(diagnostics) ? { diagnostics } : { diagnostics, program };
  return { result, checker };
}

/** An asset that is lost at two exits is one mistake. */
function withoutRepeats(diagnostics: readonly Problem[]): Problem[] {
  const first = new Map<string, Problem>();
  for (const diagnostic of diagnostics) {
    const { code, span, message } = diagnostic;
    const key = `${code} ${span.file} ${span.from} ${span.to} ${code === "wrong-quantity" ? message : ""}`;
    if (!first.has(key)) first.set(key, diagnostic);
  }
  return [...first.values()];
}
