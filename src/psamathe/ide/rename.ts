import { applyEdits, hasErrors, type Diagnostic, type TextEdit } from "../../text/diagnostic.ts";
import { refusal, success, type Result } from "../../text/result.ts";
import type { Span } from "../../text/span.ts";
import { RESERVED_WORDS } from "../syntax/keywords.ts";
import { Analysis, type Occurrence } from "./analysis.ts";

const NAME = /^[a-zA-Z_]\w*$/;

export function renameTarget(analysis: Analysis, offset: number): Result<Span> {
  const target = targetAt(analysis, offset);
  return target.ok ? success(target.value.span) : target;
}

/** Checks the renamed text, so that the checker's own rules decide what clashes. */
export function rename(analysis: Analysis, offset: number, name: string): Result<TextEdit[]> {
  const target = targetAt(analysis, offset);
  if (!target.ok) return target;
  if (!NAME.test(name))
    return refusal(`\`${name}\` is not a name: use letters, digits and \`_\`, and no digit first.`);
  if (RESERVED_WORDS.has(name) || name === "_")
    return refusal(`\`${name}\` is a reserved word, so it cannot be a name.`);

  const { entity } = target.value;
  const edits = analysis.occurrencesOf(entity).map(({ span }) => ({ span, text: name }));
  const renamed = new Analysis(applyEdits(analysis.text, edits));
  const error = newError(analysis, renamed);
  const cannot = `\`${entity.name}\` cannot be renamed to \`${name}\``;
  if (error) return refusal(`${cannot}. ${error.message}`);
  const captured = firstCaptured(analysis, renamed);
  if (captured === undefined) return success(edits);
  const line = lineOf(renamed.text, captured);
  return refusal(`${cannot}: a name on line ${line} would then mean something else.`);
}

function targetAt(analysis: Analysis, offset: number): Result<Occurrence> {
  const target = analysis.occurrenceAt(offset);
  if (!target) return refusal("There is nothing here to rename.");
  const { name } = target.entity;
  const isDeclared = analysis
    .occurrencesOf(target.entity)
    .some((each) => each.isDeclaration || "field" in each.meaning);
  if (!isDeclared || !NAME.test(name) || RESERVED_WORDS.has(name) || name === "_")
    return refusal(`\`${name}\` is part of the language, so it cannot be renamed.`);
  if (!hasErrors(analysis.diagnostics)) return success(target);
  const understood = new Set(analysis.occurrences.map(({ span }) => span.from));
  const unclear = analysis.tokens.find(
    (token) => token.text === name && !understood.has(token.from) && isNearError(analysis, token),
  );
  if (!unclear) return success(target);
  const line = lineOf(analysis.text, unclear.from);
  return refusal(`An error hides what \`${name}\` means on line ${line}. Mend that first.`);
}

/** Whether it is in a declaration that the checker skipped, or on a line with an error. */
function isNearError({ syntax, diagnostics, text }: Analysis, { from }: Span): boolean {
  const holdsIt = (span: Span): boolean => span.from <= from && from < span.to;
  const lineAround = (span: Span): Span => ({
    from: text.lastIndexOf("\n", span.from - 1) + 1,
    to: `${text}\n`.indexOf("\n", span.to),
  });
  const declarations = syntax.declarations.flatMap((each) =>
    "members" in each ? [each, ...each.members] : [each],
  );
  return (
    diagnostics.some(({ severity, span }) => severity === "error" && holdsIt(lineAround(span))) ||
    declarations.some(
      (each) =>
        holdsIt(each.span) &&
        (each.kind === "invalid" ||
          diagnostics.some(
            ({ code, span }) => code === "duplicate-name" && span.from === each.name.span.from,
          )),
    )
  );
}

function newError(before: Analysis, after: Analysis): Diagnostic | undefined {
  const old = before.diagnostics.map(({ code }) => code);
  return after.diagnostics.find(({ severity, code }) => {
    const index = old.indexOf(code);
    if (index >= 0) old.splice(index, 1);
    return index < 0 && severity === "error";
  });
}

/** The offset in `after` of the first name that no longer means what it did. */
function firstCaptured(before: Analysis, after: Analysis): number | undefined {
  const [was, is] = [bindingsOf(before), bindingsOf(after)];
  return after.tokens.find((_, index) => was[index] !== is[index])?.from;
}

/** For each token, the number of the first token that names the same thing. */
function bindingsOf({ tokens, occurrences }: Analysis): (number | undefined)[] {
  const keys = new Map(occurrences.map(({ span, entity }) => [span.from, entity.key]));
  const firsts = new Map<string, number>();
  return tokens.map(({ from }, index) => {
    const key = keys.get(from);
    if (key === undefined) return undefined;
    if (!firsts.has(key)) firsts.set(key, index);
    return firsts.get(key);
  });
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
