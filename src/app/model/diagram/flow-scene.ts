import { grouped } from "../../../text/words.ts";
import { shortText } from "./amounts.ts";
import { carriesNothing, spellCargo, valueIn, withFittingDecimals } from "./cargo.ts";
import type { Move } from "./move.ts";
import { columnsFor, rowsOfGroup, rowsOfPlace } from "./place-rows.ts";
import {
  groupPlaces,
  idOf,
  placesOf,
  withFieldsInRecords,
  type Place,
  type PlaceGroup,
} from "./places.ts";
import { boxAround, labelAround, type Scene, type SceneArrow, type SceneBox } from "./scene.ts";
import { FONT_SIZE, largest, line, typeset, widthOf, type Block, type Row } from "./typeset.ts";

export interface FlowBox extends SceneBox {
  readonly name: string;
  readonly kind: Place["kind"];
  /** The moves that touch it, by their indexes. */
  readonly indexes: readonly number[];
  readonly blockAt: (position: number | undefined) => Block;
}

/** One move, or many that go the same way. */
export interface FlowArrow extends SceneArrow {
  readonly indexes: readonly number[];
  readonly move: Move;
  /** Such as `3` or `3–52`. Absent if the step has only one move. */
  readonly number?: string;
  readonly block: Block;
  readonly isEmpty: boolean;
  /** The chips that it carries. */
  readonly elements: ReadonlySet<string>;
}

export interface FlowScene extends Scene<FlowBox, FlowArrow> {
  readonly moves: readonly Move[];
}

/** Up to so many moves, each has an arrow of its own. */
const MOST_ARROWS = 12;
/** A box is as large as the largest of so many of its states. */
const MOST_STATES_MEASURED = 24;
export const NUMBER_GAP = 5;

export function widthOfNumber(number: string | undefined): number {
  return number === undefined ? 0 : Math.max(18, widthOf(number, FONT_SIZE.small) + 10);
}

/** `gridWidth` is the room that a group of places may take. */
export function flowScene(all: readonly Move[], gridWidth: number): FlowScene {
  const moves = withFieldsInRecords(withFittingDecimals(all));
  const groups = groupPlaces(placesOf(moves), moves);
  const boxOf = new Map(
    groups.flatMap(({ id, places }) => places.map((place) => [place.id, id] as const)),
  );
  const bundles = new Map<string, { from: string; to: string; indexes: number[] }>();
  for (const [index, move] of moves.entries()) {
    const [from = "", to = ""] = [move.from, move.to].map((end) => boxOf.get(idOf(end)));
    const key =
      moves.length > MOST_ARROWS ? JSON.stringify([from, to, move.type, move.outcome]) : `${index}`;
    bundles
      .set(key, bundles.get(key) ?? { from, to, indexes: [] })
      .get(key)
      ?.indexes.push(index);
  }
  return {
    moves,
    boxes: groups.map((group) => boxFor(group, moves, gridWidth)),
    arrows: [...bundles.values()].flatMap((bundle) => arrowFor(bundle, moves) ?? []),
  };
}

function boxFor(group: PlaceGroup, moves: readonly Move[], gridWidth: number): FlowBox {
  const { id, title, places } = group;
  const [only] = places.length === 1 ? places : [];
  const touches = places.flatMap((place) => [...place.touches.values()].flat());
  const indexes = [...new Set(touches.map(({ index }) => index))].toSorted((a, b) => a - b);
  const most = only ? MOST_STATES_MEASURED : 2;
  const measured =
    indexes.length > most ? [...indexes.slice(0, most / 2), ...indexes.slice(-most / 2)] : indexes;
  const states = [undefined, 0, ...measured];
  const columns = only ? 1 : columnsFor(group, states, moves, gridWidth);
  const blockAt = (position: number | undefined): Block =>
    typeset(
      only ? rowsOfPlace(only, position, moves) : rowsOfGroup(group, position, moves, columns),
    );
  // What an address has sent with its call is not yet the contract's.
  const isSent = touches.every(({ end }) => end.payer !== undefined);
  const contracts = new Set(places.map(({ contract }) => contract));
  return {
    id,
    name: only?.name ?? title,
    kind: isSent ? "holder" : (places[0]?.kind ?? "field"),
    frame: contracts.size === 1 && !isSent ? places[0]?.contract : undefined,
    size: boxAround(largest(states.map(blockAt))),
    indexes,
    blockAt,
  };
}

function arrowFor(
  bundle: Pick<FlowArrow, "from" | "to" | "indexes">,
  all: readonly Move[],
): FlowArrow | undefined {
  const moves = bundle.indexes.flatMap((index) => all[index] ?? []);
  const [move] = moves;
  if (!move) return undefined;
  const isEmpty = moves.every(carriesNothing);
  const elements = moves.flatMap((each) => each.elements);
  const exact = elements.slice(0, 20).join(", ") + (elements.length > 20 ? ", …" : "");
  const remarks = [
    ...(move.fields ?? []).map((field) => shortText(field, 22)),
    move.via.length > 0 &&
      `via ${shortText(move.via.map((stage) => stage.replace(/\(.{8,}\)/s, "(…)")).join(", "), 18)}`,
    move.outcome !== "done" &&
      (move.outcome === "failed" && move.caughtBy ? "failed, caught by" : move.outcome),
    move.outcome === "failed" && move.caughtBy && `try, line ${move.caughtBy.line}`,
  ];
  const rows: Row[] = [
    line(
      spellCargo(moves, bundle.from === bundle.to),
      isEmpty ? "muted" : "ink",
      isEmpty ? FONT_SIZE.small : FONT_SIZE.usual,
      exact,
    ),
    ...remarks.flatMap((remark) => (remark ? [line(remark, "muted", FONT_SIZE.small)] : [])),
  ];
  const block = typeset(rows);
  const number = all.length > 1 ? spellNumbers(bundle.indexes) : undefined;
  const width = block.width + (number === undefined ? 0 : widthOfNumber(number) + NUMBER_GAP);
  return {
    ...bundle,
    move,
    number,
    block,
    isEmpty,
    elements: new Set(elements.map((each) => `${move.type} ${valueIn(each, move.type)}`)),
    size: labelAround({ width, height: block.height }),
  };
}

function spellNumbers(indexes: readonly number[]): string {
  const [first = 0, second = 0] = indexes;
  const last = indexes.at(-1) ?? 0;
  if (indexes.length <= 2) return indexes.map((index) => index + 1).join(", ");
  if (last - first === indexes.length - 1) return `${first + 1}–${grouped(last + 1)}`;
  return `${first + 1}, ${second + 1}${indexes.length > 3 ? " … " : ", "}${grouped(last + 1)}`;
}
