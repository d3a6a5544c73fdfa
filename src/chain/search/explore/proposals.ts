// Chooses the next move.
import { bareCode } from "../../../text/bare-code.ts";
import type { SourceFile } from "../../../text/source-file.ts";
import { TIME_UNITS } from "../../values/gas-and-time.ts";
import { inputsOf, LONGEST_WAIT } from "../play/inputs.ts";
import { IDLE, type Menus } from "../play/menu.ts";
import { isSetUp, type Action, type Move } from "../play/moves.ts";
import type { Played, Position } from "../play/position.ts";
import type { Random } from "../random.ts";
import type { Values } from "./values.ts";

const DURATIONS = [...Object.values(TIME_UNITS), 30 * TIME_UNITS.day, 365 * TIME_UNITS.day];
const KEPT_SUCCESSES = 16;

interface Tally {
  successes: number;
  givenUp: number;
  /** Some moves that succeeded. */
  readonly moves: Move[];
}

export class Proposals {
  private readonly tallies = new Map<Action, Tally>();
  private readonly readsClock: boolean;

  /** `viewShare` of the moves call a view. */
  constructor(
    private readonly random: Random,
    private readonly menus: Menus,
    private readonly values: Values,
    files: readonly SourceFile[],
    private readonly viewShare: number,
  ) {
    this.readsClock = files.some(({ text }) =>
      /\b(?:now|block|blockhash|timestamp|import)\b/.test(bareCode(text)),
    );
  }

  note({ move, status }: Pick<Played, "move" | "status">): void {
    const tally = this.tallyOf(move.action);
    if (status === "gaveUp") tally.givenUp++;
    if (status !== "succeeded") return;
    tally.moves[
      tally.successes < KEPT_SUCCESSES
        ? tally.successes
        : this.random.between(0, KEPT_SUCCESSES - 1)
    ] = move;
    tally.successes++;
  }

  hasSucceeded(action: Action): boolean {
    return this.tallyOf(action).successes > 0;
  }

  next(position: Position): Move {
    const { random } = this;
    const previous = position.last?.move;
    if (previous && !isSetUp(previous) && random.chance(0.08))
      return this.varied(position, { ...previous, wait: 0 }, 0.5);
    const action = this.action(position);
    const proven = random.chance(0.2) ? random.any(this.tallyOf(action).moves) : undefined;
    return proven ? this.varied(position, proven, 0.6) : this.moveFor(position, action);
  }

  moveFor(position: Position, action: Action): Move {
    const { values, random } = this;
    values.moveTo(position);
    values.isFrugal = this.tallyOf(action).givenUp > 2 && random.chance(0.995);
    const from = values.sender();
    return {
      action,
      wait:
        this.readsClock && random.chance(action === IDLE ? 0.8 : 0.12) ? this.wait(position) : 0,
      from,
      value: action.isPayable ? values.payment(position.own.balanceOf(from.address)) : 0n,
      args: action.kinds.map((kind) => values.of(kind, from)),
    };
  }

  /** With this `chance`, one of its inputs is chosen anew. */
  varied(position: Position, move: Move, chance = 1): Move {
    const { values, random } = this;
    const input = random.chance(chance)
      ? random.any(inputsOf(move).slice(this.readsClock ? 0 : 1))
      : undefined;
    if (!input) return move;
    values.moveTo(position);
    if (input.role === "wait")
      return { ...move, wait: random.chance(0.5) ? this.wait(position) : 0 };
    if (input.role === "sender") return { ...move, from: values.sender() };
    const value =
      input.role === "payment"
        ? values.payment(position.own.balanceOf(move.from.address))
        : values.of(input.kind, move.from);
    return (typeof value === "object" ? undefined : input.changed(value)) ?? move;
  }

  private action(position: Position): Action {
    const { random } = this;
    const { transactions, views } = this.menus.at(position);
    if (this.readsClock && random.chance(0.02)) return IDLE;
    const choices =
      views.length > 0 && (transactions.length === 0 || random.chance(this.viewShare))
        ? views
        : transactions;
    const [first = IDLE, second = IDLE] = [random.any(choices), random.any(choices)];
    // What seldom succeeds needs more tries.
    return random.chance(0.4) && this.tallyOf(second).successes < this.tallyOf(first).successes
      ? second
      : first;
  }

  /** To just about a time that the program knows, or for as long as one of its numbers. */
  private wait({ clock }: Position): number {
    const { random } = this;
    for (let tries = 0; tries < 6; tries++) {
      const known = Number(this.values.knownNumber() ?? 0n);
      const seconds = known > clock.time ? known - clock.time : known;
      if (seconds > 3 && seconds < LONGEST_WAIT / 10) return seconds + random.between(-2, 1);
    }
    return random.pick(DURATIONS);
  }

  private tallyOf(action: Action): Tally {
    let tally = this.tallies.get(action);
    if (!tally) this.tallies.set(action, (tally = { successes: 0, givenUp: 0, moves: [] }));
    return tally;
  }
}
