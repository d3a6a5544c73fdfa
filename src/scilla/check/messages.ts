import { listed, quoted } from "../../text/words.ts";
import type * as Ast from "../syntax/ast.ts";
import { isAssignable } from "../types/assignable.ts";
import { bytesOf, STRING, UINT128 } from "../types/built-in.ts";
import { primitive, UNKNOWN, type Type } from "../types/types.ts";
import { SENDABLE } from "../types/uses.ts";
import { typeName, type Context, type SeenMessage } from "./context.ts";

/** The first of these labels that is there decides the type. */
const KINDS = [
  ["_tag", "Message"],
  ["_eventname", "Event"],
  ["_exception", "Exception"],
  ["_replicate_contract", "ReplicateContr"],
] as const;

const FIXED_TYPES = new Map([
  ["_tag", STRING],
  ["_amount", UINT128],
  ["_recipient", bytesOf(20)],
]);

export function messageType(
  cx: Context,
  syntax: Ast.Message,
  entries: SeenMessage["entries"],
): Type {
  for (const { label, value, type } of entries) {
    const fixed = FIXED_TYPES.get(label.text);
    if (fixed) cx.expect(fixed, type, value.span, quoted(label.text));
    // The official checker lets a literal `Emp` pass, and its evaluator refuses it.
    else if (value.kind === "variable") cx.expectFit(SENDABLE, type, value.span, "An entry");
  }
  const type = KINDS.find(([label]) => entries.some((entry) => entry.label.text === label))?.[1];
  if (!type) {
    cx.report(
      "message",
      syntax.span,
      "This needs the label `_tag`, `_eventname` or `_exception`, which says what it is.",
    );
    return UNKNOWN;
  }
  cx.messages.push({ syntax, type, entries });
  return primitive(type);
}

/** The rules that hold only in a contract's own library and components. */
export function checkContractMessages(cx: Context, messages: readonly SeenMessage[]): void {
  const events = new Map<string, SeenMessage>();
  for (const message of messages) {
    const { syntax, type, entries } = message;
    const labels = new Set<string>();
    for (const { label } of entries) {
      if (labels.has(label.text))
        cx.report("message", label.span, `The label ${quoted(label.text)} is here twice.`);
      labels.add(label.text);
    }
    const missing = ["_recipient", "_amount"].filter((label) => !labels.has(label));
    if (type === "Message" && missing.length > 0)
      cx.report("message", syntax.span, `A message needs ${listed(missing.map(quoted))}.`);

    const name =
      type === "Event"
        ? entries.find(({ label }) => label.text === "_eventname")?.value
        : undefined;
    if (!name) continue;
    if (name.kind !== "string") {
      cx.report("message", name.span, "An event's name must be a string literal.");
      continue;
    }
    const first = events.get(name.value);
    if (first) checkSameEvent(cx, name.value, first, message);
    else events.set(name.value, message);
  }
}

function checkSameEvent(cx: Context, name: string, first: SeenMessage, later: SeenMessage): void {
  const typesOf = ({ entries }: SeenMessage): Map<string, Type> =>
    new Map(
      entries.map(({ label, type }) => [label.text, type.kind === "address" ? bytesOf(20) : type]),
    );
  const [earlier, own] = [typesOf(first), typesOf(later)];
  for (const label of new Set([...earlier.keys(), ...own.keys()])) {
    const [before, now] = [earlier.get(label), own.get(label)];
    if (before && now && isAssignable(now, before)) continue;
    const has = (type: Type | undefined): string =>
      type ? `\`${label}\` as ${typeName(type)}` : `no \`${label}\``;
    cx.report(
      "message",
      later.syntax.span,
      `This event ${quoted(name)} has ${has(now)}, but the first of that name has ${has(before)}.`,
    );
    return;
  }
}
