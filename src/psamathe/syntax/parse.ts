import type { Diagnostic } from "../../text/diagnostic.ts";
import type { SourceFile } from "./ast.ts";
import { LimitExceeded, MAX_LENGTH, tooLong } from "./limits.ts";
import { readFile, routineNamesIn } from "./read/declarations.ts";
import { nodesOf } from "./read/node.ts";
import { undeclaredNamesIn } from "./read/undeclared-names.ts";
import { ErrorLog } from "./recover/error-log.ts";
import { parseWithRepairs } from "./recover/parse-with-repairs.ts";

/** The name in the locations of a text that is given without one. */
export const UNNAMED_FILE = "main.flow";

export interface Parsed {
  readonly file: SourceFile;
  readonly diagnostics: Diagnostic[];
}

/** Gives a file for any text. What cannot be read is reported, and is `invalid` in the file. */
export function parse(text: string, name = UNNAMED_FILE): Parsed {
  try {
    return parseWithinLimits(text, name);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    return { file: { imports: [], declarations: [] }, diagnostics: [error.diagnostic] };
  }
}

function parseWithinLimits(text: string, name: string): Parsed {
  if (text.length > MAX_LENGTH) throw tooLong();
  const log = new ErrorLog();
  const { tree, draft, placeholders } = parseWithRepairs(text, log);
  const program = nodesOf(tree, draft, name);
  const file = readFile(program, {
    text,
    placeholders,
    routineNames: routineNamesIn(program),
    firstUseIfUndeclared: undeclaredNamesIn(text),
    report: (diagnostic) => log.report(diagnostic),
  });
  return { file, diagnostics: log.inSourceOrder() };
}
