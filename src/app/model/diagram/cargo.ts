// What a move carries, in a few words.
import { counted, grouped } from "../../../text/words.ts";
import { isTiny, shortAmount, shortEther, shortText, weiIn } from "./amounts.ts";
import type { Move } from "./move.ts";

/** In wei, or in the asset's smallest unit. Nothing for an element that is no amount. */
export function amountIn(element: string, type: string): bigint | undefined {
  if (type === "ether") return weiIn(element);
  const count = element.endsWith(` ${type}`) ? element.slice(0, -type.length - 1) : "";
  return /^\d+$/.test(count) ? BigInt(count) : undefined;
}

export function carriesNothing({ elements, type, outcome }: Move): boolean {
  return (
    outcome !== "failed" &&
    elements.every((each) => each === "nothing" || amountIn(each, type) === 0n)
  );
}

/** The value alone, as a place's contents have it: `7` for `Deed 7`. */
export function valueIn(element: string, type: string): string {
  return element.startsWith(`${type} `) ? element.slice(type.length + 1) : element;
}

export function spellAmount(
  amount: bigint,
  { type, decimals }: Pick<Move, "type" | "decimals">,
): string {
  if (type === "ether") return shortEther(amount);
  const count = shortAmount(amount, decimals);
  return `${count}${count.endsWith("units") ? " of" : ""} ${shortText(type, 20)}`;
}

/** Of one move, or of several that go the same way. In a `round`, the same coins may move many times, so they are not added up. */
export function spellCargo(moves: readonly Move[], isRound = false): string {
  const [first] = moves;
  if (!first) return "";
  const elements = moves.flatMap((move) => move.elements).filter((each) => each !== "nothing");
  const type = first.type.startsWith("{") ? "record" : shortText(first.type, 20);
  const amounts = elements.flatMap((each) => amountIn(each, first.type) ?? []);
  const [amount] = amounts;
  if (elements.length === 0) return "nothing";
  if (amount !== undefined && amounts.length === elements.length) {
    if (amounts.length === 1) return spellAmount(amount, first);
    if (amounts.every((each) => each === amount))
      return `${grouped(amounts.length)} × ${spellAmount(amount, first)}`;
    if (isRound && moves.length > 1) return `${grouped(moves.length)} flows of ${type}`;
    const sum = spellAmount(
      amounts.reduce((a, b) => a + b),
      first,
    );
    return amounts.length > 3 || moves.length > 1
      ? `${sum} in ${grouped(amounts.length)} parts`
      : `${amounts.map((each) => shortAmount(each, first.decimals)).join(", ")} ${type}`;
  }
  const values = elements.map((each) => valueIn(each, first.type));
  // A card at one end shows a record.
  if (values.some((value) => value.startsWith("{")))
    return elements.length === 1
      ? type
      : type === "record"
        ? counted(elements.length, type)
        : `${grouped(elements.length)} × ${type}`;
  if (elements.length === 1) return shortText(elements[0] ?? "", 28);
  return elements.length > 4
    ? `${grouped(elements.length)} × ${type}`
    : `${type} ${values.map((value) => shortText(value, 12)).join(", ")}`;
}

/**
 * An example may count a token with 18 decimals in hundreds. Where all that a step moves of one is that
 * small, the plain numbers are the readable ones.
 */
export function withFittingDecimals(moves: readonly Move[]): readonly Move[] {
  const isLarge = (move: Move): boolean =>
    [
      ...move.elements.map((each) => amountIn(each, move.type)),
      ...[move.from.before, move.to.before].map((text = "") =>
        /^\d+$/.test(text) ? BigInt(text) : undefined,
      ),
    ].some((amount) => amount && !isTiny(amount, move.decimals ?? 0));
  const scaled = new Set(
    moves.filter((move) => move.decimals !== undefined && isLarge(move)).map(({ type }) => type),
  );
  return moves.map((move) =>
    move.decimals === undefined || scaled.has(move.type) ? move : { ...move, decimals: undefined },
  );
}
