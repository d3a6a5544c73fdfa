import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { spanning } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { startsField, startsWithDeclarationKeyword } from "../token-roles.ts";
import { bracesForIndentation, loopWithoutBraces } from "./blocks.ts";
import { fixIfItParses, rewrite, type Recogniser } from "./recogniser.ts";
import type { Mistake } from "./recogniser.ts";

const MISTAKES: readonly Recogniser[] = [
  variableWithoutVar,
  variableWithOtherKeyword,
  precondition,
  elif,
  loopWithoutBraces,
  branchWithoutBraces,
  tryWithoutCatch,
  strayBranch,
  revertWithoutParentheses,
  severalResults,
  declarationInBody,
];

export const STATEMENT_MISTAKES: readonly Recogniser[] = [
  emptyBody,
  ...MISTAKES.map(whereStatementsStand),
];

function whereStatementsStand(recognise: Recogniser): Recogniser {
  return (site) => (["body", "file"].includes(site.unit.place) ? recognise(site) : undefined);
}

function variableWithoutVar(site: ErrorSite): Diagnostic | undefined {
  const { unit, first, found } = site;
  const isHere =
    startsField(site.tokens, unit.start) &&
    (site.index === unit.start + 1 || isOneOf(found, ":= = <-- <-["));
  const name = unit.fieldInBody ?? (isHere ? first : undefined);
  if (name?.kind !== "name") return undefined;
  return syntaxError(name, "A local variable is declared with `var`.", {
    fix: fix("Add `var`", insert(name.from, "var ")),
  });
}

function variableWithOtherKeyword(site: ErrorSite): Diagnostic | undefined {
  const { first, second, found } = site;
  if (!isOneOf(first, "let const val constant") || second.kind !== "name") return undefined;
  if (first.text === "constant" && site.unit.place === "file") return undefined;
  const isLetExpression = site.tokens
    .slice(site.unit.start, site.end)
    .some(({ text }) => text === "in");
  if (first.text === "let" && isLetExpression) return undefined;
  const equals = [found, site.next].find(({ text }) => text === "=");
  const edits = [replace(first, "var"), ...(equals ? [replace(equals, ":=")] : [])];
  return syntaxError(
    first,
    `A local variable is declared with \`var\`, not ${quoted(first.text)}.`,
    {
      fix: fix(equals ? "Write `var` and `:=`" : "Write `var`", ...edits),
    },
  );
}

function precondition(site: ErrorSite): Diagnostic | undefined {
  const { first, index, unit } = site;
  if (index !== unit.start + 1 || !isOneOf(first, "require requires assert only when onlywhen")) {
    return undefined;
  }
  const span = site.found.text === "if" ? spanning(first, site.found) : first;
  return syntaxError(span, "A precondition starts with `only when`.", {
    fix: rewrite(span, "only when"),
  });
}

function elif({ before }: ErrorSite): Diagnostic | undefined {
  const word = before.find(
    (token, at) => isOneOf(token, "elif elsif elseif") && before[at - 1]?.text === "}",
  );
  if (!word) return undefined;
  return syntaxError(word, `Write \`else if\`, not ${quoted(word.text)}.`, {
    fix: rewrite(word, "else if"),
  });
}

function branchWithoutBraces(site: ErrorSite): Mistake | undefined {
  const { found, previous, first, unit } = site;
  if (!isOneOf(first, "if try") || unit.open.length > 0 || site.isAtStart) return undefined;
  const then = site.before.find(({ text }) => text === "then");
  const startsStatement = isWord(found) && !isOneOf(found, "is mod") && site.accepts("{");
  const isAfterElse = previous.text === "else" || site.at(site.index - 2).text === "else";
  if (!then && !(found.text === ":" || startsStatement || (isAfterElse && isWord(previous))))
    return undefined;
  const form = first.text === "if" ? "if … { … } else { … }" : "try { … } catch { … }";
  const marked = then ?? (site.isCutShort ? previous : found);
  const error = syntaxError(marked, `The branches of ${quoted(first.text)} stand in braces.`, {
    label: marked === previous ? "expected `{` after this" : "expected `{`",
    hint: `Write ${quoted(form)}.`,
    ...bracesForIndentation(site),
  });
  return { ...error, skipsUnit: true };
}

function tryWithoutCatch(site: ErrorSite): Diagnostic | undefined {
  const { first, previous, found } = site;
  if (first.text !== "try" || previous.text !== "}") return undefined;
  if (found.text === "finally") {
    return syntaxError(found, "There is no `finally`.", {
      hint: "Put these statements after the `catch` block.",
    });
  }
  if (site.index < site.end || !site.accepts("catch")) return undefined;
  return syntaxError(first, "This `try` has no `catch`.", {
    related: [{ span: previous, message: "expected `catch` after this" }],
    fix: fix("Add an empty `catch`", insert(previous.to, " catch { }")),
  });
}

function strayBranch({ found, previous }: ErrorSite): Diagnostic | undefined {
  if (!isOneOf(found, "else catch") || !(found.startsLine || isOneOf(previous, "} ;")))
    return undefined;
  const opening = found.text === "else" ? "an `if`" : "a `try`";
  return syntaxError(found, `This ${quoted(found.text)} does not follow the block of ${opening}.`);
}

function revertWithoutParentheses(site: ErrorSite): Diagnostic | undefined {
  const { first, found, previous } = site;
  if (previous !== first || first.text !== "revert") return undefined;
  if (found.kind !== "string") {
    if (found.kind !== "name") return undefined;
    return syntaxError(found, '`revert` takes only a text, as in `revert("too late")`.');
  }
  const between = { from: first.to, to: found.from };
  return syntaxError(found, "The text of a `revert` stands in parentheses.", {
    ...fixIfItParses(site, fix("Add them", replace(between, "("), insert(found.to, ")"))),
  });
}

function severalResults({ first, found, next, unit }: ErrorSite): Diagnostic | undefined {
  const isInTuple = unit.open.length === 1 && unit.open[0]?.from === first.to + 1;
  if (first.text !== "return" || found.text !== "," || !(unit.open.length === 0 || isInTuple))
    return undefined;
  return syntaxError(spanning(found, next), "A routine returns one value.", {
    hint: "Put several in a record: `{ low |-> a, high |-> b }`.",
  });
}

function emptyBody(site: ErrorSite): Diagnostic | undefined {
  const { previous, found, tokens, index } = site;
  const isOver =
    found.kind === "end" ||
    found.text === "}" ||
    startsField(tokens, index) ||
    startsWithDeclarationKeyword(tokens, index);
  if (!site.isAtStart || previous.text !== ":" || !isOver) return undefined;
  return syntaxError(previous, "Expected a statement after `:`.", {
    hint: "A body that does nothing is `pass`.",
    fix: fix("Add `pass`", insert(previous.to, " pass")),
  });
}

function declarationInBody(site: ErrorSite): Diagnostic | undefined {
  const { first, unit } = site;
  // `enum` and `import` are also good names, so the parser gets stuck only after them.
  const isAfter = (word: string): boolean => first.text === word && site.index === unit.start + 1;
  if (unit.place !== "body") return undefined;
  if (isAfter("import") && site.found.kind === "string")
    return syntaxError(first, "An import belongs at the top of the file.");
  if (!site.isAtStart && !isAfter("enum")) return undefined;
  if (!startsWithDeclarationKeyword(site.tokens, unit.start)) return undefined;
  return syntaxError(first, "A declaration cannot stand inside a block.", {
    ...(unit.brace && { related: [{ span: unit.brace, message: "the block starts here" }] }),
    hint: "Move it out of the routine.",
  });
}
