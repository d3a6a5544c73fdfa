import type { Abandoned } from "../../text/limits.ts";
import type { Stuck } from "../../text/strict-parse.ts";
import { listed, quoted } from "../../text/words.ts";
import { syntaxError } from "../problems.ts";
import { parser } from "./scilla-parser.ts";

const TOKEN = /"(?:\\[^]|[^"\\])*"|-?\d\w*|'?\w+|=>|->|<-|:=|[^]/uy;

const WORDS: Readonly<Record<string, string>> = {
  Name: "a name",
  CapitalName: "a name with a capital",
  TypeVariable: "a type variable",
  Number: "a number",
};

/** A construct is named in place of its first tokens, if the first of those can come. */
const CONSTRUCTS: readonly [string, string][] = [
  ["a statement", "accept Name CapitalName SpecialName delete send event throw match forall"],
  ["an expression", "builtin let fun tfun match Name CapitalName SpecialName @ { Emp Hex String"],
  ["a type", "Map forall CapitalName TypeVariable Hex ("],
  ["a pattern", "_ Name CapitalName Hex ("],
  ["a literal", "Emp Hex String"],
  ["a variable", "SpecialName Name CapitalName"],
];

const NAME_IT =
  "Only a variable can be an argument, a key or what is stored. Give this a name first.";
/** How many characters before the error a hint looks at. */
const CONTEXT = 200;

const TERMS = new Map(parser.nodeSet.types.map(({ name, id }) => [name, id]));

export function unexpected(text: string, { offset, allows }: Stuck): Abandoned {
  TOKEN.lastIndex = offset;
  const found = TOKEN.exec(text)?.[0];
  const last = Math.max(0, text.trimEnd().length - 1);
  const span =
    found === undefined
      ? { from: last, to: Math.min(last + 1, text.length) }
      : { from: offset, to: offset + found.length };
  if (found === '"') return syntaxError(span, "This string is never closed.");

  const allowed = new Set(
    [...TERMS].flatMap(([name, id]) => (name !== "Comment" && id > 0 && allows(id) ? name : [])),
  );
  const before = text.slice(Math.max(0, offset - CONTEXT), offset);
  // A capital name in a variable's place can only be a namespace, so the parser waits for a dot.
  const capital =
    allowed.size === 1 && allowed.has(".") ? /(?<![\w'])[A-Z]\w*(?=\s*$)/.exec(before) : null;
  if (capital) {
    const from = offset - before.length + capital.index;
    return syntaxError(
      { from, to: from + capital[0].length },
      `${quoted(capital[0])} cannot stand here. Expected a variable.`,
      NAME_IT,
    );
  }
  const hint = hintFor(found ?? "", before, allowed);
  const wanted = CONSTRUCTS.flatMap(([construct, starts]) => {
    const tokens = starts.split(" ");
    if (!allowed.has(tokens[0] ?? "")) return [];
    for (const token of tokens) allowed.delete(token);
    return construct;
  });
  const choices = listed(
    [...wanted, ...[...allowed].map((name) => WORDS[name] ?? `\`${name}\``)],
    "or",
  );
  const subject =
    found === undefined ? "The file ends too soon." : `${quoted(found)} cannot stand here.`;
  return syntaxError(span, `${subject}${choices && ` Expected ${choices}.`}`, hint);
}

function hintFor(found: string, before: string, allowed: ReadonlySet<string>): string | undefined {
  if (allowed.has(";") && /^(=|<-|:=|\[|accept|send|event|throw|match|delete|forall)$/.test(found))
    return "A `;` may be missing before this statement.";
  if (found.startsWith("'"))
    return /^'[A-Z]/.test(found) ? undefined : "A type variable has a capital, as in `'A`.";
  if (found === "/") return "Comments are written `(* like this *)`.";
  if (/^[+*<>!-]$/.test(found))
    return "Scilla has no operators. Use a builtin, as in `builtin add a b`.";
  if (/^[\da-f]/i.test(found) && /0x[\da-f]*$/i.test(before))
    return "Hex has two digits for each byte.";
  if (/^(end|\|)$/.test(found) && before.trimEnd().endsWith(";"))
    return "`;` stands between statements, and not after the last.";
  if (allowed.has("SpecialName") && !allowed.has("Emp") && /^[("\d-]/.test(found)) return NAME_IT;
  return /^-?\d/.test(found) ? "A number has its type before it, as in `Uint32 1`." : undefined;
}
