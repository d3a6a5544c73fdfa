import type { Diagnostic } from "../../text/diagnostic.ts";
import { Lines } from "../../text/lines.ts";
import { refusal, type Result, success } from "../../text/result.ts";
import type { Draft } from "../syntax/draft.ts";
import { LimitExceeded, MAX_LENGTH, tooLong } from "../syntax/limits.ts";
import { ErrorLog } from "../syntax/recover/error-log.ts";
import { parseWithRepairs } from "../syntax/recover/parse-with-repairs.ts";
import { type Leaf, leavesOf } from "./leaves.ts";
import { firstDifference, type StructureFact, structureOf } from "./structure.ts";
import { print } from "./print.ts";

interface Reading {
  readonly draft: Draft;
  readonly leaves: readonly Leaf[];
  readonly structure: readonly StructureFact[];
  readonly errors: readonly Diagnostic[];
}

/**
 * Settles indentation and spacing, and keeps comments and line breaks. A statement with a syntax
 * error stays as it is; if nothing else can be done, the refusal names the error's line.
 */
export function format(text: string): Result<string> {
  try {
    return formatWithinLimits(text);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const { span, message } = error.diagnostic;
    const place = span.from === span.to ? "The file" : `Line ${lineAt(text, span.from)}`;
    return refusal(`${place} cannot be formatted. ${message}`);
  }
}

function formatWithinLimits(text: string): Result<string> {
  const before = read(text);
  const formatted = print(text, before.draft, before.leaves);
  if (formatted.length > MAX_LENGTH) {
    return refusal("Formatting would make this file larger than the limit of 1 MB.");
  }
  const after = formatted === text ? before : read(formatted);
  const difference = firstDifference(before.structure, after.structure);
  const [error] = before.errors;
  if (error) {
    const isSafe = difference === undefined && messagesOf(before) === messagesOf(after);
    if (isSafe && formatted !== text) return success(formatted);
    const line = lineAt(text, error.span.from);
    return refusal(`Line ${line} has a syntax error; mend it, then format again.`);
  }
  const changed = difference ?? (after.errors.length > 0 ? 0 : undefined);
  if (changed === undefined) return success(formatted);
  const line = lineAt(text, changed);
  return refusal(`Formatting would change the meaning of line ${line}, so nothing was changed.`);
}

function read(text: string): Reading {
  if (text.length > MAX_LENGTH) throw tooLong();
  const log = new ErrorLog();
  const { tree, draft } = parseWithRepairs(text, log);
  const leaves = leavesOf(tree, draft.text);
  return { draft, leaves, structure: structureOf(tree, leaves), errors: log.inSourceOrder() };
}

function messagesOf({ errors }: Reading): string {
  // Some name a line, which moves when blank lines are dropped.
  return errors.map(({ message }) => message.replace(/line \d+/g, "line")).join("\n");
}

function lineAt(text: string, offset: number): number {
  return new Lines(text).positionAt(offset).line;
}
