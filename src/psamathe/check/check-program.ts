import { hasErrors } from "../../text/diagnostic.ts";
import type { Diagnostic } from "../../text/diagnostic.ts";
import { isStackOverflow } from "../../text/limits.ts";
import type { Program } from "../core/program.ts";
import type { SourceFile } from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { verifyProgram } from "../verify/verify-program.ts";
import { Checker } from "./checker.ts";
import type { Observer } from "./observer.ts";
import { unverified } from "./problems/compiler-bug.ts";
import { overLimit } from "./problems/names.ts";
import { checkFile } from "./program.ts";

export interface CheckResult {
  /** In the order of the text. */
  readonly diagnostics: Diagnostic[];
  /** Absent if there is an error. */
  readonly program?: Program;
}

export function checkProgram(text: string): CheckResult {
  return observeCheck(text).result;
}

export interface ObservedCheck {
  readonly result: CheckResult;
  readonly syntax: SourceFile;
  readonly checker: Checker;
}

export function observeCheck(text: string, observer?: Observer): ObservedCheck {
  const { file, diagnostics: syntaxErrors } = parse(text);
  const checker = new Checker(text, file, hasErrors(syntaxErrors), observer);
  let program: Program | undefined;
  try {
    program = checkFile(checker, file);
    const violation = checker.hasFailed ? undefined : verifyProgram(program);
    if (violation) checker.report(unverified(violation));
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    checker.diagnostics.push(
      overLimit(
        { from: 0, to: 0 },
        "This program's declarations depend on each other in too long a chain.",
      ),
    );
  }
  const diagnostics = withoutRepeats([...syntaxErrors, ...checker.diagnostics]);
  const result = hasErrors(diagnostics) ? { diagnostics } : { diagnostics, program };
  return { result, syntax: file, checker };
}

/** An asset that is lost at two exits is one mistake. */
function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { code, span, message } = diagnostic;
    const key = `${code} ${span.from} ${span.to} ${code === "wrong-quantity" ? message : ""}`;
    if (!first.has(key)) first.set(key, diagnostic);
  }
  return [...first.values()].toSorted((a, b) => a.span.from - b.span.from);
}
