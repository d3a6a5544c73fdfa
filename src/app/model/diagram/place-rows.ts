// What a box of the flow diagram says.
import { grouped } from "../../../text/words.ts";
import { shortText } from "./amounts.ts";
import { amountIn, valueIn } from "./cargo.ts";
import { contentsRows, tileOf, trailRuns, type Asset } from "./contents-rows.ts";
import { contentsAt, type Touch } from "./holdings.ts";
import type { Move } from "./move.ts";
import type { Place, PlaceGroup } from "./places.ts";
import { FONT_SIZE, largest, line, sizeOfTile, type Row, type Run, type Tile } from "./typeset.ts";

const CAPTIONS: Partial<Record<Place["kind"], string>> = { new: "created", consume: "destroyed" };

/** Up to so many places of a group are all shown. Of more, only the first few are. */
const MOST_CELLS = 60;
const FIRST_CELLS = 17;
const MOST_ASSETS = 4;
const LONGEST_NAME = 28;

function assetOf(all: readonly Touch[], label?: string): Asset {
  const withContents = all.filter(({ end }) => end.before !== undefined);
  const touches = withContents.length > 0 ? withContents : all;
  const telling = touches.find(({ move }) => move.elements[0] !== "nothing") ?? touches[0];
  const { type = "", isAsset = false, decimals, elements = [] } = telling?.move ?? {};
  const isAmount = type === "ether" || elements.some((each) => amountIn(each, type) !== undefined);
  // A flow that failed before it knew how much names only its type.
  const isCount = elements[0] === type && touches.some(({ end }) => /^\d+$/.test(end.before ?? ""));
  return {
    type,
    isAsset,
    decimals,
    isAmount: isAmount || isCount,
    isNet: telling?.end.isNet,
    label,
  };
}

export function rowsOfPlace(
  place: Place,
  position: number | undefined,
  moves: readonly Move[],
): Row[] {
  const { name, kind, touches } = place;
  const all = [...touches.values()].flat();
  const card = kind === "value" || kind === "new" ? cardOf(all) : [];
  const title =
    kind === "value" && card.length > 0
      ? []
      : [line(shortName(name), kind === "holder" ? "strong" : "plain", FONT_SIZE.usual, name)];
  const payers = [...new Set(all.flatMap(({ end }) => end.payer ?? []))];
  const sentBy =
    payers.length > 0
      ? [line(shortText(`sent by ${payers.join(", ")}`, 24), "muted", FONT_SIZE.small)]
      : [];
  const caption = CAPTIONS[kind];
  const isFutile = all.every(({ move }) => move.outcome !== "done");
  const contents = [...touches].slice(0, MOST_ASSETS).flatMap(([asset, some]) => {
    const held = contentsAt(some, position, moves);
    return held
      ? contentsRows(
          held,
          assetOf(some, asset === "" || asset === "ether" ? undefined : shortText(asset, 16)),
        )
      : [];
  });
  return [
    ...title,
    ...sentBy,
    ...card,
    ...contents,
    ...(caption && card.length === 0
      ? [
          line(
            isFutile && position === undefined ? `not ${caption}` : caption,
            "muted",
            FONT_SIZE.small,
          ),
        ]
      : []),
  ];
}

function shortName(name: string): string {
  const short = shortText(name, LONGEST_NAME);
  return short.endsWith("…") && name.endsWith(")")
    ? shortText(name.replace(/(?<=\w)\(.*\)$/s, "(…)"), LONGEST_NAME)
    : short;
}

/** A record that comes from no place shows where it begins, unless its destination has it as a card. */
function cardOf(touches: readonly Touch[]): Row[] {
  const [touch, ...others] = touches.filter(({ move, end }) => end === move.from);
  if (!touch || others.length > 0 || touch.move.elements.length > 1) return [];
  const { move, end } = touch;
  const value = valueIn(move.elements[0] ?? "", move.type);
  const isShown = end.kind === "new" && move.to.after?.includes(value) && move.outcome === "done";
  return value.startsWith("{") && !isShown
    ? [{ tiles: [tileOf(value, "kept", assetOf([touch]))] }]
    : [];
}

function cellsOf(
  { title, places }: PlaceGroup,
  position: number | undefined,
  moves: readonly Move[],
): Tile[] {
  const isCurrent = ({ touches }: Place): boolean =>
    [...touches.values()].some((some) => some.some(({ index }) => index === position));
  const first = places.slice(0, places.length > MOST_CELLS ? FIRST_CELLS : MOST_CELLS);
  const rest = places.slice(first.length);
  const shown = [
    ...first,
    ...rest.filter((place) => position !== undefined && isCurrent(place)).slice(0, 1),
  ];
  const prefix = title.endsWith("[…]") ? title.length - "…]".length : 0;
  const names = shown.map(({ name }) =>
    prefix > 0
      ? `[${shortText(name.slice(prefix, -1).replaceAll("][", ", "), 16)}]`
      : shortText(name, 16),
  );
  const longest = Math.max(...names.map(({ length }) => length));
  return shown.map((place, at): Tile => {
    const [touches = []] = place.touches.values();
    const held = contentsAt(touches, position, moves);
    const number = `${(touches[0]?.index ?? 0) + 1}`.padStart(`${moves.length}`.length);
    const runs: Run[] = [
      { text: `${number} `, tone: "ink" },
      { text: `${names[at]}`.padEnd(longest + (held ? 1 : 0)), tone: "plain" },
      ...(held ? trailRuns(held, assetOf(touches)) : []),
    ];
    const hasFailed = touches.some(
      ({ move, index }) => move.outcome === "failed" && index <= (position ?? index),
    );
    const state = hasFailed ? "failed" : isCurrent(place) ? "current" : "kept";
    return {
      lines: [runs],
      state,
      exact: [place.name, held?.trail.join(" → ")].filter(Boolean).join(": "),
    };
  });
}

/** The same in each of its `states`, so that the grid keeps its shape as the step plays. `width` is the room that it may take. */
export function columnsFor(
  group: PlaceGroup,
  states: readonly (number | undefined)[],
  moves: readonly Move[],
  width: number,
): number {
  const grids = states.map((position) => cellsOf(group, position, moves));
  const cell = largest(grids.flat().map(sizeOfTile));
  const wide = Math.round(Math.sqrt(((grids[0]?.length ?? 0) * cell.height * 2) / cell.width));
  return Math.max(1, Math.min(wide, Math.floor(width / cell.width)));
}

export function rowsOfGroup(
  group: PlaceGroup,
  position: number | undefined,
  moves: readonly Move[],
  columns: number,
): Row[] {
  const { title, places } = group;
  const tiles = cellsOf(group, position, moves);
  return [
    {
      runs: [
        { text: `${grouped(places.length)} ${/^\w+$/.test(title) ? "" : "× "}`, tone: "muted" },
        { text: shortText(title, 30), tone: "plain" },
      ],
      size: FONT_SIZE.usual,
    },
    { tiles, columns },
    ...(places.length > tiles.length
      ? [line(`and ${grouped(places.length - tiles.length)} more`, "muted")]
      : []),
  ];
}
