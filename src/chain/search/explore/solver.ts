// Changes an input so that a comparison goes another way: by putting in its other operand, or by
// following the line through two tries.
import { sign } from "../../session/sign.ts";
import { ACCOUNTS, ALICE } from "../../values/addresses.ts";
import { inputsOf, isHex, type Input } from "../play/inputs.ts";
import { isSetUp, type Move, type Scalar } from "../play/moves.ts";
import type { Played, Position } from "../play/position.ts";
import type { Comparison, Site } from "../play/trace.ts";
import type { Random } from "../random.ts";

export type Play = (position: Position, move: Move) => Promise<Played>;

/** A move, the position before it, and the moves after it up to the one with the comparison. */
interface Lever {
  readonly before: Position;
  readonly move: Move;
  readonly later: readonly Move[];
}

const MOST_MOVES_BACK = 6;
const MOST_SECANTS = 3;

export class Solver {
  private readonly scores = new Map<Site, { tries: number; wins: number }>();

  constructor(
    private readonly random: Random,
    private readonly play: Play,
  ) {}

  /** The comparison that most likely made a move fail. */
  lastOf({ comparisons }: Played): Comparison | undefined {
    const back = this.random.chance(0.6) ? 0 : this.random.between(0, 3);
    return comparisons[comparisons.length - 1 - back] ?? comparisons.at(-1);
  }

  /** Any, but rather one that has not gone every way. */
  someOf({ comparisons }: Played): Comparison | undefined {
    const first = this.random.any(comparisons);
    return first?.site.isOpen ? first : this.random.any(comparisons);
  }

  /** Many comparisons depend on no input, and this soon spends little on those. */
  isWorthTrying({ site }: Comparison): boolean {
    const { tries = 0, wins = 0 } = this.scores.get(site) ?? {};
    return this.random.chance(Math.max(0.04, (wins + 2) / (tries + 2)));
  }

  /** The last try, if there was any that reached the move again. */
  async turn(played: Played, comparison: Comparison): Promise<Played | undefined> {
    const goal = this.goalFor(comparison, played.status === "succeeded");
    const result = await this.reach(played, comparison, goal);
    const score = this.scores.get(comparison.site) ?? { tries: 0, wins: 0 };
    const now = result && again(result, played, comparison);
    score.tries++;
    if (now && orderOf(now) !== orderOf(comparison)) score.wins++;
    this.scores.set(comparison.site, score);
    return result;
  }

  /** With some account's signature of the digest in place of a `bytes` argument. */
  signed({ move }: Played, digest: string): Move | undefined {
    const input = inputsOf(move).find(
      ({ kind }) => kind.kind === "bytes" && kind.length === undefined,
    );
    return input?.changed(
      sign(this.random.chance(0.4) ? ALICE : this.random.pick(ACCOUNTS), digest),
    );
  }

  /** What the left operand is to exceed the right one by. */
  private goalFor(comparison: Comparison, hasSucceeded: boolean): bigint {
    const order = BigInt(orderOf(comparison));
    if (order === 0n) return this.random.chance(0.5) ? 1n : -1n;
    const roll = this.random.between(0, 9);
    if (roll < 5) return 0n;
    return roll < 8 || !hasSucceeded ? -order : order;
  }

  private async reach(
    played: Played,
    comparison: Comparison,
    goal: bigint,
  ): Promise<Played | undefined> {
    const { random } = this;
    const own: Lever = { before: played.before, move: played.move, later: [] };
    const direct = random.any(substitutions(own, comparison, goal));
    if (direct && random.chance(0.9)) return this.pull(own, direct);
    const isNumeric = typeof comparison.left === "bigint" && typeof comparison.right === "bigint";
    if (isNumeric && random.chance(0.6)) return this.followLine(own, played, comparison, goal);
    const earlier = leversBefore(played);
    const [lever, changed] =
      random.any(
        earlier.flatMap((each) =>
          substitutions(each, comparison, goal).map((move) => [each, move] as const),
        ),
      ) ?? [];
    if (lever && changed && (!isNumeric || random.chance(0.6))) return this.pull(lever, changed);
    return isNumeric
      ? this.followLine(random.any(earlier) ?? own, played, comparison, goal)
      : undefined;
  }

  private async followLine(
    lever: Lever,
    played: Played,
    comparison: Comparison,
    goal: bigint,
  ): Promise<Played | undefined> {
    const numbers = inputsOf(lever.move).filter(({ kind }) => kind.kind === "number");
    // The wait comes first, and matters less often than an amount.
    const input = this.random.any(
      numbers.length > 1 && this.random.chance(0.75) ? numbers.slice(1) : numbers,
    );
    if (typeof input?.value !== "bigint") return undefined;
    let [x, miss] = [input.value, gapOf(comparison) - goal];
    let next =
      x + (this.random.chance(0.5) ? 1n : this.random.pick([x + 1n, -(x / 2n), 1000n, 10n ** 15n]));
    let result: Played | undefined;
    for (let round = 0; round <= MOST_SECANTS; round++) {
      const move = input.changed(next);
      const tried = move && (await this.pull(lever, move));
      const now = tried && again(tried, played, comparison);
      if (!now) break;
      result = tried;
      const nextMiss = gapOf(now) - goal;
      if (nextMiss === 0n || nextMiss === miss) break;
      const step = (-nextMiss * (next - x)) / (nextMiss - miss);
      // Short of the goal by less than one step, the next one goes past it.
      const nudge = nextMiss > 0n === (nextMiss - miss > 0n === next > x) ? -1n : 1n;
      const isPast = nextMiss > 0n !== gapOf(comparison) - goal > 0n;
      if (step === 0n && isPast) break;
      [x, miss, next] = [next, nextMiss, next + (step || nudge)];
    }
    return result;
  }

  private async pull({ before, later }: Lever, move: Move): Promise<Played | undefined> {
    let played = await this.play(before, move);
    for (const next of later) {
      if (played.status !== "succeeded") return undefined;
      played = await this.play(played.after, next);
    }
    return played;
  }
}

function leversBefore({ before, move }: Played): Lever[] {
  const levers: Lever[] = [];
  let later = [move];
  for (
    let { last } = before;
    last && !isSetUp(last.move) && levers.length < MOST_MOVES_BACK;
    { last } = last.before
  ) {
    levers.push({ before: last.before, move: last.move, later });
    later = [last.move, ...later];
  }
  return levers;
}

/** The moves in which an input that is one operand has become the other. */
function substitutions({ before, move }: Lever, { left, right }: Comparison, goal: bigint): Move[] {
  const time = BigInt(before.clock.time + 1);
  const moves: Move[] = [];
  const substitute = (input: Input, operand: Scalar, wanted: Scalar, by: bigint): void => {
    // The program sees the time, and not the wait.
    const offset = input.role === "wait" ? time : 0n;
    const { value } = input;
    if (typeof value === "bigint") {
      const changed =
        value + offset === operand &&
        typeof wanted === "bigint" &&
        input.changed(wanted + by - offset);
      if (changed) moves.push(changed);
    } else if (
      value === operand ||
      (typeof operand === "bigint" && isHex(value) && value !== "0x" && BigInt(value) === operand)
    ) {
      const changed = input.changed(wanted);
      if (changed) moves.push(changed);
    }
  };
  for (const input of inputsOf(move)) {
    substitute(input, left, right, goal);
    substitute(input, right, left, -goal);
  }
  return moves;
}

/** The same comparison in another run. */
function again(
  { comparisons }: Played,
  first: Played,
  comparison: Comparison,
): Comparison | undefined {
  const there = comparisons[first.comparisons.indexOf(comparison)];
  return there?.site === comparison.site
    ? there
    : comparisons.findLast(({ site }) => site === comparison.site);
}

function gapOf({ left, right }: Comparison): bigint {
  return typeof left === "bigint" && typeof right === "bigint"
    ? left - right
    : BigInt(left !== right);
}

function orderOf(comparison: Comparison): number {
  return Math.sign(Number(gapOf(comparison)));
}
