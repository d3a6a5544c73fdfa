// What one place holds of one asset while a step's moves go by.
import type { Move, MoveEnd } from "./move.ts";

export interface Touch {
  /** Of the move. */
  readonly index: number;
  readonly move: Move;
  readonly end: MoveEnd;
}

export interface Contents {
  /** What it held, from first to last. There is one if nothing has changed. */
  readonly trail: readonly string[];
  /** The last of them did not last. */
  readonly isUndone: boolean;
  /** The last of them comes with the move that is under way. */
  readonly isArriving?: boolean;
}

/** `position` is that of the move under way, if they are being stepped through. */
export function contentsAt(
  all: readonly Touch[],
  position: number | undefined,
  moves: readonly Move[],
): Contents | undefined {
  const touches = all.filter(({ end }) => end.before !== undefined);
  const first = touches[0]?.end.before;
  if (first === undefined) return undefined;
  const afters = (some: readonly Touch[]): string[] => some.flatMap(({ end }) => end.after ?? []);
  if (position === undefined) {
    const lasting = afters(touches.filter(({ move }) => move.outcome === "done"));
    if (lasting.length > 0) return { trail: trailOf(first, lasting), isUndone: false };
    const tried = afters(touches.filter(({ move }) => move.outcome === "undone")).find(
      (each) => each !== first,
    );
    return { trail: tried === undefined ? [first] : [first, tried], isUndone: tried !== undefined };
  }
  const now = touches.filter(({ index }) => index === position);
  const [current] = now;
  if (current) {
    const trail = trailOf(
      current.end.before ?? first,
      current.move.outcome === "failed" ? [] : afters(now),
    );
    return { trail, isUndone: false, isArriving: now.at(-1)?.end === current.move.to };
  }
  // Until the failure, what it will undo is as real as anything.
  const isDoomed = moves[position]?.outcome !== "done";
  const past = touches.filter(
    ({ index, move }) =>
      index < position && (move.outcome === "done" || (isDoomed && move.outcome === "undone")),
  );
  return { trail: [afters(past).at(-1) ?? first], isUndone: false };
}

/** What only passed through shows between the two ends. */
function trailOf(first: string, later: readonly string[]): string[] {
  const last = later.at(-1) ?? first;
  if (last !== first) return [first, last];
  const passing = later.find((each) => each !== first);
  return passing === undefined ? [first] : [first, passing, last];
}
