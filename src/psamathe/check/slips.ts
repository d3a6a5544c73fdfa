// Looks the text around a name that was not found up in the table of slips.
import { demote, isAsset, underlying } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { findSlip, patternsOf } from "../syntax/slips/find.ts";
import type { Slip, Sort } from "../syntax/slips/slip.ts";
import { MEMBERS } from "../syntax/slips/table/members.ts";
import { NAMES } from "../syntax/slips/table/names.ts";
import { OPERANDS } from "../syntax/slips/table/operands.ts";
import { TYPES } from "../syntax/slips/table/types.ts";
import { tokenize } from "../syntax/tokens.ts";
import type { Checker } from "./checker.ts";
import type { Advice } from "./problems/names.ts";

/** How many characters before and after the name a slip may reach. */
const REACH = 300;

type Source = Pick<Checker, "textOfFile">;

/** The rows that spell out each word, so that most names need no search. */
function byWord(rows: readonly Slip[]): ReadonlyMap<string, readonly Slip[]> {
  const index = new Map<string, Slip[]>();
  for (const row of rows) {
    const words = new Set(
      patternsOf(row).flatMap((parts) => parts.flatMap((part) => part.split("|"))),
    );
    for (const word of words) index.set(word, [...(index.get(word) ?? []), row]);
  }
  return index;
}

const [NAME_SLIPS, TYPE_SLIPS] = [byWord(NAMES), byWord(TYPES)];

export function slipOfName(source: Source, name: Ast.Name): Advice | undefined {
  return lookUp(source, NAME_SLIPS.get(name.text) ?? [], name);
}

/** What follows `new` is a type, but is meant as a value. */
export function slipOfType(source: Source, name: Ast.Name): Advice | undefined {
  const created = NAME_SLIPS.get(name.text)?.filter((row) =>
    patternsOf(row).some(([first]) => first === "new"),
  );
  return lookUp(source, [...(created ?? []), ...(TYPE_SLIPS.get(name.text) ?? [])], name);
}

export function slipOfMember(
  source: Source,
  { target, name }: Ast.ExpressionOf<"member">,
  type: Type,
): Advice | undefined {
  const sorts = sortsOf(type);
  const rows = MEMBERS.filter(({ on }) => on?.some((sort) => sorts.includes(sort)));
  return lookUp(source, rows, name, { from: target.span.from, sorts });
}

export function adviceOnOperand(operator: string, type: Type): string | undefined {
  const sorts = sortsOf(type);
  return OPERANDS.find(
    ({ written, on }) =>
      [written].flat().includes(operator) && on?.some((sort) => sorts.includes(sort)),
  )?.advice;
}

function sortsOf(type: Type): Sort[] {
  const base = underlying(demote(type));
  const assets: Sort[] = isAsset(type) ? ["assets"] : [];
  if (base.kind === "collection") return [base.form, ...assets];
  if (base.kind === "map") return ["map", ...assets];
  if (base.kind === "string" || base.kind === "bytes") return ["text"];
  return (base.kind === "number" || base.kind === "address") && !isAsset(type)
    ? [base.kind]
    : assets;
}

function lookUp(
  source: Source,
  rows: readonly Slip[],
  name: Ast.Name,
  receiver?: { readonly from: number; readonly sorts: readonly Sort[] },
): Advice | undefined {
  if (rows.length === 0) return undefined;
  const { span } = name;
  const whole = source.textOfFile(span.file);
  const before = whole.slice(Math.max(0, span.from - REACH), span.from);
  const lineStart = span.from - before.length + before.lastIndexOf("\n") + 1;
  const offset =
    receiver && receiver.from >= span.from - REACH ? Math.min(receiver.from, lineStart) : lineStart;
  const text = whole.slice(offset, span.to + REACH);
  const tokens = tokenize(text);
  const indexAt = (from: number): number =>
    tokens.findIndex((token) => token.from === from - offset);

  // A name that the recovery from a syntax error has written does not stand in the text.
  const anchor = indexAt(span.from);
  const start = receiver ? indexAt(receiver.from) : 0;
  if (tokens[anchor]?.text !== name.text || start < 0) return undefined;
  const starts = { start, end: (receiver ? start : anchor) + 1 };
  const found = findSlip(rows, {
    text,
    tokens,
    end: tokens.length,
    anchor,
    starts,
    sortsOf: () => receiver?.sorts ?? [],
  });
  if (!found) return undefined;
  const { hint, fix } = found;
  const edits = fix?.edits.map((edit) => ({
    ...edit,
    span: { from: edit.span.from + offset, to: edit.span.to + offset },
  }));
  return { hint, fix: fix && edits && { ...fix, edits } };
}
