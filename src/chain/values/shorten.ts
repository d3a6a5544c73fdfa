import { splitList } from "./parse-value.ts";
import { grouped } from "../../text/words.ts";

/** A call or a value of up to this many characters is shown whole: enough for two addresses. */
const LONGEST = 110;
const LONGEST_PART = 44;
const SHOWN_ITEMS = 3;

/** `a.f([1, 2, 3, … 797 more], "Lorem ip…")`. */
export function shortCall(call: string): string {
  if (call.length <= LONGEST) return call;
  const [, data, recipient] = /^send (\S+) to (.*)$/.exec(call) ?? [];
  if (data && recipient) return `send ${shortPart(data)} to ${shortPart(recipient)}`;
  const [, head, args] = /^([^(]*)\((.*)\)$/s.exec(call) ?? [];
  if (head === undefined || args === undefined) return cut(call, LONGEST);
  return cut(`${head}(${itemsOf(`[${args}]`).map(shortPart).join(", ")})`, 2 * LONGEST);
}

export function shortValue(value: string): string {
  return value.length <= LONGEST ? value : shortPart(value);
}

function shortPart(part: string): string {
  if (part.length <= LONGEST_PART) return part;
  if (!part.startsWith("[")) return cut(part, LONGEST_PART);
  const items = itemsOf(part);
  const shown = items.slice(0, SHOWN_ITEMS).map((item) => cut(item, LONGEST_PART));
  const rest = items.length - shown.length;
  return `[${shown.join(", ")}${rest > 0 ? `, … ${grouped(rest)} more` : ""}]`;
}

/** A step that does not fit is shown as it was written, which need not be a well-formed list. */
function itemsOf(list: string): string[] {
  const items = splitList(list);
  return items.ok ? items.value : [list.slice(1, -1)];
}

/** Keeps the end too, so that a quote or a bracket stays closed. */
function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 7)}…${text.slice(-6)}`.replace(/\p{Surrogate}/gu, "");
}
