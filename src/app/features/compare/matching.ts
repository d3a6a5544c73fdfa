import { bareCode } from "../../../text/bare-code.ts";
import type { OutlineEntry } from "../../../text/language-service.ts";
import type { Pair } from "../../stores/view/pair.ts";

/** A contract or a function, which the other side may have too. */
export interface Declaration {
  readonly key: string;
  readonly offset: number;
}

const CONTRACT = "#contract";
const CONSTRUCTOR = "#constructor";
const RECEIVE = "#receive";
/** Matching takes the product of the two counts. */
const MAX_DECLARATIONS = 500;

export function psamatheDeclarations(outline: readonly OutlineEntry[]): Declaration[] {
  return outline.flatMap(({ name, kind, detail, nameSpan, children }): Declaration[] => {
    const offset = nameSpan.from;
    const key = detail === "constructor" ? CONSTRUCTOR : name === "on receive" ? RECEIVE : name;
    if (kind === "routine") return detail === "invariant" ? [] : [{ key, offset }];
    const isContract = kind === "contract" || kind === "interface";
    return isContract ? [{ key: CONTRACT, offset }, ...psamatheDeclarations(children)] : [];
  });
}

export function solidityDeclarations(text: string): Declaration[] {
  const heads = bareCode(text).matchAll(
    /\b(?:function\s+([\w$]+)|(constructor|receive)\s*\(|(?:contract|interface)\s+[\w$])/g,
  );
  return [...heads].map(({ index, 1: name, 2: word }) => ({
    key: name ?? (word === "receive" ? RECEIVE : word ? CONSTRUCTOR : CONTRACT),
    offset: index,
  }));
}

/** The offsets of the longest run of declarations that both sides have in the same order. */
export function matchDeclarations(all: Pair<readonly Declaration[]>): Pair<number>[] {
  const [left, right] = [all.left.slice(0, MAX_DECLARATIONS), all.right.slice(0, MAX_DECLARATIONS)];
  const width = right.length + 1;
  const lengths = new Uint16Array((left.length + 1) * width);
  const longest = (l: number, r: number): number => lengths[l * width + r] ?? 0;
  for (let l = left.length - 1; l >= 0; l--) {
    for (let r = right.length - 1; r >= 0; r--) {
      const isSame = left[l]?.key === right[r]?.key;
      lengths[l * width + r] = isSame
        ? longest(l + 1, r + 1) + 1
        : Math.max(longest(l + 1, r), longest(l, r + 1));
    }
  }
  const matches: Pair<number>[] = [];
  for (let [l, r] = [0, 0]; ;) {
    const [a, b] = [left[l], right[r]];
    if (!a || !b) return matches;
    if (a.key === b.key) {
      matches.push({ left: a.offset, right: b.offset });
      [l, r] = [l + 1, r + 1];
    } else if (longest(l + 1, r) >= longest(l, r + 1)) l++;
    else r++;
  }
}
