// A place's contents, as a line of numbers, as chips or as cards.
import { splitList } from "../../../chain/values/index.ts";
import { grouped } from "../../../text/words.ts";
import { shortAmount, shortEther, shortText, signed, weiIn } from "./amounts.ts";
import type { Contents } from "./holdings.ts";
import { FONT_SIZE, line, type Row, type Run, type Tile } from "./typeset.ts";

/** What is known of the asset in a place. */
export interface Asset {
  readonly type: string;
  readonly isAmount: boolean;
  readonly isAsset: boolean;
  readonly decimals?: number;
  readonly isNet?: boolean;
  /** Stands before the contents, where the place's name does not tell the asset. */
  readonly label?: string;
}

const MOST_CARDS = 4;
const MOST_FIELDS = 5;
const LONGEST_CHIP = 18;
const LONGEST_FIELD = 26;

export function contentsRows(contents: Contents, asset: Asset): Row[] {
  const lists = contents.trail.map((text) => elementsIn(text, asset));
  const label =
    asset.label === undefined ? [] : [{ text: `${asset.label} `, tone: "ink" } as const];
  if (!lists.every((list) => list !== undefined))
    return [
      {
        runs: [...label, ...trailRuns(contents, asset)],
        size: FONT_SIZE.large,
        exact: contents.trail.join(" → "),
      },
    ];
  const tiles = tilesOf(lists, contents.isUndone, asset);
  const heading = label.length > 0 ? [{ runs: label, size: FONT_SIZE.small }] : [];
  if (tiles.length === 0)
    return [...heading, line(contents.trail[0] === "vacant" ? "vacant" : "empty", "muted")];
  const hasCards = tiles.some(({ lines }) => lines.length > 1);
  const changedFirst = tiles.toSorted(
    (a, b) => Number(a.state === "kept") - Number(b.state === "kept"),
  );
  const shown = hasCards ? tiles.filter((tile) => changedFirst.indexOf(tile) < MOST_CARDS) : tiles;
  const rest = tiles.length - shown.length;
  return [
    ...heading,
    { tiles: shown },
    ...(rest > 0 ? [line(`and ${grouped(rest)} more`, "muted", FONT_SIZE.small)] : []),
  ];
}

/** `100 → 70`, with a unit that all share said once. */
export function trailRuns({ trail, isUndone, isArriving }: Contents, asset: Asset): Run[] {
  const lastTone = isUndone ? "struck" : isArriving ? "arriving" : "strong";
  const spelled = trail.map((text) => spellValue(text, asset));
  if (asset.isNet) return [{ text: spelled.at(-1) ?? "", tone: lastTone }];
  const [first, last] = [numberIn(trail[0] ?? ""), numberIn(trail.at(-1) ?? "")];
  // A small change to a large amount would be lost in the rounding.
  if (trail.length === 2 && first !== undefined && last !== undefined && isLost(spelled)) {
    const spell =
      weiIn(trail[0] ?? "") === undefined
        ? (size: bigint) => shortAmount(size, asset.decimals)
        : shortEther;
    return [
      { text: `${spelled[0]} `, tone: "muted" },
      { text: signed(last - first, spell), tone: lastTone },
    ];
  }
  const unit = spelled
    .map((text) => / (ether|gwei|wei)$/.exec(text)?.[0])
    .findLast((_, index) => numberIn(trail[index] ?? "") !== 0n);
  const isShared =
    unit !== undefined &&
    spelled.every((text, index) => text.endsWith(unit) || numberIn(trail[index] ?? "") === 0n);
  const parts = isShared ? spelled.map((text) => text.replace(/ \w+$/, "")) : spelled;
  return [
    ...parts.slice(0, -1).map((text): Run => ({ text: `${text} → `, tone: "muted" })),
    { text: parts.at(-1) ?? "", tone: lastTone },
    ...(isShared ? [{ text: unit, tone: "muted" } as const] : []),
  ];
}

function isLost([before = "", after = ""]: readonly string[]): boolean {
  return before.replace("≈", "") === after.replace("≈", "") || /≈.*\.99+\b/.test(after);
}

function numberIn(text: string): bigint | undefined {
  return /^-?\d+$/.test(text) ? BigInt(text) : weiIn(text);
}

function spellValue(text: string, { isAmount, isNet, decimals }: Asset, most = 24): string {
  if (!isAmount || !/^-?\d+$/.test(text)) return shortText(text, most);
  const spell = (amount: bigint): string => shortAmount(amount, decimals);
  return isNet ? signed(BigInt(text), spell) : spell(BigInt(text));
}

/** Nothing for what is no collection and no slot of things, such as an amount. */
function elementsIn(text: string, { isAmount, isAsset }: Asset): string[] | undefined {
  if (text === "vacant") return [];
  if (text.startsWith("[")) return partsOf(text);
  return text.startsWith("{") || (isAsset && !isAmount && !/^\d+ elements$/.test(text))
    ? [text]
    : undefined;
}

function partsOf(text: string): string[] {
  const parts = splitList(`[${text.slice(1, -1)}]`);
  return parts.ok ? parts.value : [text];
}

function tilesOf(lists: readonly (readonly string[])[], isUndone: boolean, asset: Asset): Tile[] {
  const [before = [], after = []] = [lists[0], lists.at(-1)];
  const stayed = [...after];
  const isKept = (text: string): boolean => {
    const index = stayed.indexOf(text);
    return index >= 0 && stayed.splice(index, 1).length > 0;
  };
  const earlier = before.map((text) =>
    tileOf(text, isKept(text) || isUndone ? "kept" : "left", asset),
  );
  const passing = (lists.length > 2 ? (lists[1] ?? []) : []).filter(
    (text) => !before.includes(text),
  );
  return [
    ...earlier,
    ...passing.map((text) => tileOf(text, "left", asset)),
    ...stayed.map((text) => tileOf(text, isUndone ? "undone" : "arrived", asset)),
  ];
}

export function tileOf(text: string, state: Tile["state"], asset: Asset): Tile {
  const shared = { state, element: `${asset.type} ${text}`, exact: text };
  const fields = text.startsWith("{") ? partsOf(text) : [];
  if (fields.length === 0)
    return {
      ...shared,
      lines: [[{ text: spellValue(text, asset, LONGEST_CHIP), tone: "strong" }]],
    };
  const shown = fields.length > MOST_FIELDS ? fields.slice(0, MOST_FIELDS - 1) : fields;
  const lines = shown.map((field): Run[] => {
    const [, name = "", value = field] = /^([^:]*: )(.*)$/s.exec(field) ?? [];
    return [
      { text: shortText(name, LONGEST_CHIP), tone: "muted" },
      { text: shortText(value, LONGEST_FIELD), tone: "strong" },
    ];
  });
  const rest = fields.length - shown.length;
  return {
    ...shared,
    lines: rest > 0 ? [...lines, [{ text: `and ${rest} more`, tone: "muted" }]] : lines,
  };
}
