import { quoted } from "../../text/words.ts";
import { ValueError } from "./value.ts";

/** Word processors curl quotes, not always the right way, so any of a family closes another. */
const QUOTE_FAMILIES = ['"“”„«»', "'‘’"];
const BRACKETS: Readonly<Record<string, string>> = { "[": "]", "{": "}", "(": ")" };
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };

/** The text without the spaces and quotes around it. */
export function unquote(text: string): string {
  const trimmed = text.trim();
  if (quoteEnd(trimmed, 0) !== trimmed.length - 1) return trimmed;
  return trimmed
    .slice(1, -1)
    .replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape: string) =>
      escape.length > 1
        ? String.fromCharCode(parseInt(escape.slice(1), 16))
        : (ESCAPES[escape] ?? escape),
    );
}

/** The items of `[a, b]` or `a, b`, each as written. */
export function splitItems(text: string): string[] {
  const trimmed = text.trim();
  const items = splitAtCommas(trimmed);
  const isBracketed = items.length === 1 && BRACKETS[trimmed.charAt(0)] === trimmed.slice(-1);
  return isBracketed ? splitAtCommas(trimmed.slice(1, -1)) : items;
}

function splitAtCommas(text: string): string[] {
  const items: string[] = [];
  const closers: string[] = [];
  let start = 0;
  let startsValue = true;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const closer = BRACKETS[character];
    // A quote inside a word is an apostrophe.
    if (startsValue && familyOf(character)) {
      const end = quoteEnd(text, index);
      if (end === undefined) throw new ValueError(`A quote in ${quoted(text)} is never closed.`);
      index = end;
    } else if (closer) closers.push(closer);
    else if (character === closers.at(-1)) closers.pop();
    else if (character === "," && closers.length === 0) {
      items.push(text.slice(start, index).trim());
      start = index + 1;
    }
    if (/\S/.test(character)) startsValue = "[{(,:".includes(character);
  }
  if (closers.length > 0) throw new ValueError(`${quoted(text)} lacks a \`${closers.at(-1)}\`.`);
  const last = text.slice(start).trim();
  return last ? [...items, last] : items;
}

function familyOf(character: string): string | undefined {
  return character ? QUOTE_FAMILIES.find((family) => family.includes(character)) : undefined;
}

/** The first quote of the same family that ends a value, unless a whole JSON string starts here. */
function quoteEnd(text: string, start: number): number | undefined {
  const json = /"(?:[^"\\]|\\.)*"(?=\s*(?:[,:\]})]|$))/y;
  json.lastIndex = start;
  if (json.test(text)) return json.lastIndex - 1;
  const family = familyOf(text.charAt(start));
  const endsValue = /\s*(?:[,:\]})]|$)/y;
  for (let index = start + 1; family && index < text.length; index++) {
    endsValue.lastIndex = index + 1;
    if (text[index] === "\\") index++;
    else if (family.includes(text.charAt(index)) && endsValue.test(text)) return index;
  }
  return undefined;
}
