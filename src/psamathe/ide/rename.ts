import { hasErrors, type Diagnostic } from "../../text/diagnostic.ts";
import type { FileEdit } from "../../text/language-service.ts";
import { refusal, success, type Result } from "../../text/result.ts";
import type { Span } from "../../text/span.ts";
import { RESERVED_WORDS } from "../syntax/keywords.ts";
import type { Analysis, Occurrence } from "./analysis.ts";
import { filesOf, type Project } from "./project.ts";

const NAME = /^[a-zA-Z_]\w*$/;

export function renameTarget(analysis: Analysis, offset: number): Result<Span> {
  const target = targetAt(analysis, offset);
  return target.ok ? success(target.value.span) : target;
}

/** Checks the renamed files, so that the checker's own rules decide what clashes. */
export function rename(
  project: Project,
  analysis: Analysis,
  offset: number,
  name: string,
): Result<FileEdit[]> {
  const target = targetAt(analysis, offset);
  if (!target.ok) return target;
  if (!NAME.test(name))
    return refusal(`\`${name}\` is not a name: use letters, digits and \`_\`, and no digit first.`);
  if (RESERVED_WORDS.has(name) || name === "_")
    return refusal(`\`${name}\` is a reserved word, so it cannot be a name.`);

  const { entity } = target.value;
  const places = project.placesOf(target.value, analysis);
  const edits = places.map((span) => ({ span, text: name }));
  const dependents = (of: Project): Analysis[] => of.dependentsOf(filesOf(places));
  const renamed = dependents(project.edited(edits));
  const cannot = `\`${entity.name}\` cannot be renamed to \`${name}\``;
  for (const [index, before] of dependents(project).entries()) {
    const after = renamed[index] ?? before;
    const other = before === analysis ? undefined : before.file.name;
    const unclear =
      entity.kind === "variable" ? undefined : hiddenMention(before, entity.name, other);
    if (unclear) return refusal(unclear);
    const error = newError(before, after);
    if (error) return refusal(`${cannot}${other ? `, because of ${other}` : ""}. ${error.message}`);
    const captured = firstCaptured(before, after);
    if (captured === undefined) continue;
    const line = lineName(after.text, captured, other);
    return refusal(`${cannot}: a name on ${line} would then mean something else.`);
  }
  return success(edits);
}

function targetAt(analysis: Analysis, offset: number): Result<Occurrence> {
  const target = analysis.occurrenceAt(offset);
  if (!target) return refusal("There is nothing here to rename.");
  const { name } = target.entity;
  const isDeclared = "field" in target.meaning || analysis.declarationsOf(target.entity).length > 0;
  if (!isDeclared || !NAME.test(name) || RESERVED_WORDS.has(name) || name === "_")
    return refusal(`\`${name}\` is part of the language, so it cannot be renamed.`);
  const unclear = hiddenMention(analysis, name);
  return unclear ? refusal(unclear) : success(target);
}

/** Says so if an error hides what `name` means somewhere. `file` is given if the user is in another. */
function hiddenMention(analysis: Analysis, name: string, file?: string): string | undefined {
  if (!hasErrors(analysis.diagnostics)) return undefined;
  const understood = new Set(analysis.occurrences.map(({ span }) => span.from));
  const unclear = analysis.tokens.find(
    (token) => token.text === name && !understood.has(token.from) && isNearError(analysis, token),
  );
  if (!unclear) return undefined;
  const line = lineName(analysis.text, unclear.from, file);
  return `An error hides what \`${name}\` means on ${line}. Mend that first.`;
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

function lineName(text: string, offset: number, file: string | undefined): string {
  return `line ${text.slice(0, offset).split("\n").length}${file ? ` of ${file}` : ""}`;
}
