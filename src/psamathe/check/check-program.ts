import { hasErrors, inFile } from "../../text/diagnostic.ts";
import { isStackOverflow } from "../../text/limits.ts";
import type { Program } from "../core/program.ts";
import type { SourceFile } from "../syntax/ast.ts";
import { UNNAMED_FILE, parse } from "../syntax/parse.ts";
import { verifyProgram } from "../verify/verify-program.ts";
import { Checker } from "./checker.ts";
import { checkConstantValue } from "./constant.ts";
import type { Context } from "./context.ts";
import type { Observer } from "./observer.ts";
import { unverified } from "./problems/compiler-bug.ts";
import { outOfStack } from "./problems/limits.ts";
import type { Problem } from "./problems/problem.ts";
import { checkFile } from "./program.ts";
import { checkRoutineBody } from "./routine.ts";

export interface CheckResult {
  /** In the order of the text. */
  readonly diagnostics: Problem[];
  /** Absent if there is an error. */
  readonly program?: Program;
}

/** `file` is the name that its locations carry. */
export function checkProgram(text: string, file?: string): CheckResult {
  return observeCheck(text, undefined, file).result;
}

export interface ObservedCheck {
  readonly result: CheckResult;
  readonly syntax: SourceFile;
  readonly checker: Checker;
}

export function observeCheck(
  text: string,
  observer?: Observer<Context>,
  name = UNNAMED_FILE,
): ObservedCheck {
  const { file, diagnostics: syntaxErrors } = parse(text, name);
  const bodies = { routine: checkRoutineBody, constant: checkConstantValue };
  const checker = new Checker(text, file, hasErrors(syntaxErrors), bodies, observer);
  let program: Program | undefined;
  try {
    program = checkFile(checker, file);
    const violation = checker.hasFailed ? undefined : verifyProgram(program);
    if (violation) checker.report(unverified(violation));
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    checker.diagnostics.push(outOfStack({ file: name, from: 0, to: 0 }));
  }
  const diagnostics = withoutRepeats([
    ...syntaxErrors.map((error) => inFile(name, error)),
    ...checker.diagnostics,
  ]);
  const result = hasErrors(diagnostics) ? { diagnostics } : { diagnostics, program };
  return { result, syntax: file, checker };
}

/** An asset that is lost at two exits is one mistake. */
function withoutRepeats(diagnostics: readonly Problem[]): Problem[] {
  const first = new Map<string, Problem>();
  for (const diagnostic of diagnostics) {
    const { code, span, message } = diagnostic;
    const key = `${code} ${span.file} ${span.from} ${span.to} ${code === "wrong-quantity" ? message : ""}`;
    if (!first.has(key)) first.set(key, diagnostic);
  }
  return [...first.values()].toSorted((a, b) => a.span.from - b.span.from);
}
