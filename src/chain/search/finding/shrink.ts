// Makes the steps of a fault fewer and plainer, for as long as they still show one.
import { ACCOUNTS } from "../../values/addresses.ts";
import { inputsOf, type Input } from "../play/inputs.ts";
import { isSetUp, type Move, type Scalar } from "../play/moves.ts";
import type { Player } from "../play/player.ts";
import {
  carriedOver,
  isFaulty,
  lengthAfter,
  pathTo,
  type Faulty,
  type Played,
} from "../play/position.ts";
import {
  plainerAddress,
  smallNumbersIn,
  sumsOf,
  withIdsLowered,
  withInputs,
  withShorterList,
} from "./plainer-moves.ts";

/** Bounds the work on a long sequence, or on numbers that shrink only a little at a time. */
const MOST_MOVES = { interpreter: 200_000, evm: 12_000 };
const MOST_PASSES = 12;
/** Rounding makes some small numbers fail and others not, so each of these is tried. */
const SMALLEST_NUMBERS = 12n;

/** A move, and the position that its addresses are those of. */
type Placed = Pick<Played, "before" | "move">;

export async function shrink(faulty: Faulty, player: Player): Promise<Faulty> {
  const shrinker = new Shrinker(faulty, player);
  await shrinker.run();
  return shrinker.best;
}

class Shrinker {
  private path: Placed[];
  private movesLeft: number;

  constructor(
    public best: Faulty,
    private readonly player: Player,
  ) {
    this.path = [...pathTo(best.before), best];
    const isSlow = [player.own, player.other].some((chain) => chain?.engine === "evm");
    this.movesLeft = MOST_MOVES[isSlow ? "evm" : "interpreter"];
  }

  async run(): Promise<void> {
    let before: Faulty | undefined;
    for (let pass = 0; pass < MOST_PASSES && before !== this.best; pass++) {
      before = this.best;
      await this.dropMoves();
      await this.mergeMoves();
      await this.scaleDown();
      for (let index = 0; index < this.path.length; index++) await this.simplifyMove(index);
    }
    await this.dropMoves();
    await this.useFirstAccounts();
  }

  /** Keeps the moves if they show a fault of the same kind, in no more steps. */
  private async accepts(moves: readonly Placed[]): Promise<boolean> {
    const first = moves.findIndex(({ move }, index) => move !== this.path[index]?.move);
    let position = this.path[first]?.before;
    if (!position) return false;
    for (const { before, move } of moves.slice(first)) {
      const carried = carriedOver(move, before, position);
      if (!carried || this.movesLeft <= 0) return false;
      const { charged } = this.player.trace;
      const played: Played = await this.player.replay(position, carried);
      this.movesLeft -= 1 + this.player.trace.charged - charged;
      if (isFaulty(played)) return this.adopt(played);
      position = played.after;
    }
    return false;
  }

  private adopt(faulty: Faulty): boolean {
    const { best } = this;
    const isSameKind = (faulty.fault.kind === "difference") === (best.fault.kind === "difference");
    if (
      !isSameKind ||
      lengthAfter(faulty.before, faulty.move) > lengthAfter(best.before, best.move)
    )
      return false;
    this.best = faulty;
    this.path = [...pathTo(faulty.before), faulty];
    return true;
  }

  private acceptsEach(change: (move: Move, index: number) => Move | undefined): Promise<boolean> {
    return this.accepts(
      this.path.map(({ before, move }, index) => ({ before, move: change(move, index) ?? move })),
    );
  }

  private async dropMoves(): Promise<void> {
    for (let count = this.path.length >> 1; count > 0; count = count > 4 ? count >> 1 : count - 1)
      for (let index = this.path.length - 1 - count; index >= 0; index--) {
        const hasGone = await this.drop(index, count);
        if (count > 4 && !hasGone) index -= count - 1;
      }
    // A move and the one that undoes it can only go together.
    for (let first = 0; this.path.length <= 20 && first < this.path.length; first++)
      for (let second = first + 2; second < this.path.length - 1; second++)
        await this.accepts(this.path.filter((_, index) => index !== first && index !== second));
  }

  private async drop(index: number, count: number): Promise<boolean> {
    const { path } = this;
    const next = path[index + count];
    if (!next) return false;
    const waited = path.slice(index, index + count).reduce((sum, { move }) => sum + move.wait, 0);
    // The next move may need the time that the others took, to the second.
    for (const extra of new Set([0, waited, next.move.wait + waited > 0 ? waited + count : 0])) {
      const move = extra > 0 ? { ...next.move, wait: next.move.wait + extra } : next.move;
      if (await this.accepts(path.toSpliced(index, count + 1, { before: next.before, move })))
        return true;
    }
    return count === 1 && this.dropAndRenumber(index);
  }

  /** What the move made may have had a number, and then what is made later gets a lower one. */
  private async dropAndRenumber(index: number): Promise<boolean> {
    const [earlier, [dropped, ...later]] = [this.path.slice(0, index), this.path.slice(index)];
    for (const gone of smallNumbersIn(later.map(({ move }) => move))) {
      // The routine that makes such things seldom takes their numbers.
      const renumbered = later.map(({ before, move }) => ({
        before,
        move: move.action === dropped?.move.action ? move : withIdsLowered(move, gone),
      }));
      if (await this.accepts([...earlier, ...renumbered])) return true;
    }
    return false;
  }

  /** Two deposits may be one, and two waits too. */
  private async mergeMoves(): Promise<void> {
    for (let gone = 0; gone < this.path.length && this.path.length <= 40; gone++)
      for (let kept = 0; kept < this.path.length; kept++) {
        const [a, b] = [this.path[gone], this.path[kept]];
        if (!a || !b || a === b || isSetUp(a.move) || isSetUp(b.move)) continue;
        const { wait } = a.move;
        if (wait > 0 && b.move.wait > 0)
          if (
            await this.acceptsEach((move, index) =>
              index === gone
                ? { ...move, wait: 0 }
                : index === kept
                  ? { ...move, wait: move.wait + wait }
                  : undefined,
            )
          )
            continue;
        if (a.move.action !== b.move.action) continue;
        for (const move of sumsOf(a.move, b.move))
          if (
            await this.accepts(this.path.with(kept, { before: b.before, move }).toSpliced(gone, 1))
          )
            break;
      }
  }

  /** Amounts often matter only in proportion to each other. */
  private async scaleDown(): Promise<void> {
    for (const divisor of [10n ** 18n, 10n ** 9n, 1000n, 10n, 2n]) {
      const scale = ({ role, value }: Input): Scalar =>
        role !== "wait" && typeof value === "bigint" && value >= divisor && value > SMALLEST_NUMBERS
          ? value / divisor
          : value;
      while (await this.acceptsEach((move) => withInputs(move, scale)));
    }
  }

  private async simplifyMove(index: number): Promise<void> {
    for (let at = 0; ; at++) {
      const move = this.path[index]?.move;
      const input = move && inputsOf(move)[at];
      if (!move || !input) break;
      const { value, kind, role } = input;
      const alone = (wanted: Scalar): Promise<boolean> =>
        this.acceptsEach((each, place) =>
          place === index ? inputsOf(each)[at]?.changed(wanted) : undefined,
        );
      let shared = value;
      const everywhere = async (wanted: Scalar): Promise<boolean> => {
        const isAccepted = await this.acceptsEach((each) =>
          withInputs(each, (other) =>
            other.value === shared && other.role !== "wait" ? wanted : other.value,
          ),
        );
        if (isAccepted) shared = wanted;
        return isAccepted;
      };
      const isRepeated =
        this.path.flatMap((each) => inputsOf(each.move)).filter((other) => other.value === value)
          .length > 1;
      if (typeof value === "bigint") {
        if (!(await lessen(value, alone)) && isRepeated && role !== "wait")
          await lessen(value, everywhere);
      } else if (kind.kind === "address") {
        const plainer = plainerAddress(
          input,
          move,
          this.path.map((each) => each.move),
        );
        if (plainer !== undefined) await alone(plainer);
      } else if (value === true) await alone(false);
      else if (kind.kind === "string" && value !== "" && !(await everywhere("")))
        await everywhere("a");
    }
    const move = this.path[index]?.move;
    for (const args of move && !isSetUp(move) ? withShorterList(move) : [])
      if (
        await this.acceptsEach((each, place) => (place === index ? { ...each, args } : undefined))
      )
        return this.simplifyMove(index);
  }

  /** Alice and bob rather than dave and erin, in the order of their appearance. */
  private async useFirstAccounts(): Promise<void> {
    const named = (): Scalar[] =>
      this.path.flatMap(({ move }) => inputsOf(move).map(({ value }) => value));
    for (const [rank, { address: first }] of ACCOUNTS.entries()) {
      const later = new Set<Scalar>(ACCOUNTS.slice(rank).map(({ address }) => address));
      for (const other of new Set(named().filter((value) => later.has(value)))) {
        const swap = ({ value }: Input): Scalar =>
          value === first ? other : value === other ? first : value;
        if (other === first || (await this.acceptsEach((move) => withInputs(move, swap)))) break;
      }
    }
  }
}

/** Whether `accepts` took some number nearer to 0. It is left with the nearest. */
async function lessen(
  value: bigint,
  accepts: (value: bigint) => Promise<boolean>,
): Promise<boolean> {
  const sign = value < 0n ? -1n : 1n;
  let [low, high] = [SMALLEST_NUMBERS, sign * value];
  for (let small = 0n; small <= low && small < high; small++)
    if (await accepts(sign * small)) return true;
  while (high - low > 1n) {
    const [lowBits, highBits] = [low.toString(2).length, high.toString(2).length];
    const middle =
      highBits - lowBits > 2 ? 1n << BigInt((lowBits + highBits) >> 1) : (low + high) / 2n;
    if (await accepts(sign * middle)) high = middle;
    else low = middle;
  }
  return high < sign * value;
}
