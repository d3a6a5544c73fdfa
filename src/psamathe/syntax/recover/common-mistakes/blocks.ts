// Blocks that have no braces: after a `:` as in Python, or as one bare statement.
import { applyEdits } from "../../../../text/diagnostic.ts";
import type { Fix, TextEdit } from "../../../../text/diagnostic.ts";
import { insert, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf, isWord, type Token } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { firstErrorOffset } from "../probe.ts";
import { startsWithName } from "../token-roles.ts";
import { endOfLine } from "./braces.ts";
import type { Mistake } from "./recogniser.ts";

export function loopWithoutBraces(site: ErrorSite): Mistake | undefined {
  const { found, previous, unit } = site;
  if (!startsWithName(site.tokens, unit.start, "for") || unit.open.length > 0) return undefined;
  if (!(found.text === ":" || isWord(found) || site.isCutShort) || !site.accepts("{ }"))
    return undefined;
  if (!site.accepts("+") || previous.text === "}") return undefined;
  const error = syntaxError(
    site.isCutShort ? previous : found,
    "The body of `for` stands in braces.",
    {
      label: site.isCutShort ? "expected `{` after this" : "expected `{`",
      hint: "Write `for x in xs { … }` or `for i in 0..n { … }`.",
      ...bracesForIndentation(site),
    },
  );
  return { ...error, skipsUnit: true };
}

/** Turns all the indented blocks of the unit into braces, if the parser is stuck at such a `:`. */
export function bracesForIndentation(site: ErrorSite): { readonly fix?: Fix } {
  const { found, next, first, text } = site;
  if (found.text !== ":" || !next.startsLine || next.indent <= first.indent) return {};
  const edits: TextEdit[] = [];
  const heads: Token[] = [];
  let head = first;

  for (let index = site.unit.start; index <= site.end; index++) {
    const [token, isOver] = [site.at(index), index === site.end];
    if (token.startsLine || isOver) {
      let closers = "";
      for (
        let open = heads.at(-1);
        open && (isOver || token.indent <= open.indent);
        open = heads.at(-1)
      ) {
        heads.pop();
        if (!isOver && open.indent === token.indent && isOneOf(token, "else elif catch except")) {
          const word = { elif: "else if", except: "catch" }[token.text] ?? token.text;
          edits.push(replace(token, `} ${word}`));
        } else closers += `\n${" ".repeat(open.indent)}}`;
      }
      if (closers) edits.push(insert(endOfLine(text, site.at(index - 1).to), closers));
      head = token;
    }
    if (!isOver && token.text === ":" && site.at(index + 1).startsLine) {
      heads.push(head);
      edits.push(replace({ from: site.at(index - 1).to, to: token.to }, " {"));
    }
  }
  const { from, to } = site.span;
  const mended = applyEdits(text.slice(0, endOfLine(text, to)), edits).slice(from);
  // Another mistake in the block would leave the writer with braces in code that is still foreign.
  return firstErrorOffset(site.unit.place, mended) === Infinity
    ? { fix: { title: "Use braces", edits } }
    : {};
}
