// The search itself: short walks from the positions that were new, until a move shows a fault.
import type { SourceFile } from "../../../text/source-file.ts";
import { isView } from "../../values/abi.ts";
import { fitted, inputsOf } from "../play/inputs.ts";
import { labelOf } from "../play/menu.ts";
import { isSetUp, mapScalars, type Move } from "../play/moves.ts";
import type { Player } from "../play/player.ts";
import {
  isFaulty,
  lengthAfter,
  pathTo,
  type Faulty,
  type Played,
  type Position,
} from "../play/position.ts";
import type { Random } from "../random.ts";
import { Corpus } from "./corpus.ts";
import { constantsOf } from "./pool.ts";
import { Proposals } from "./proposals.ts";
import { Solver } from "./solver.ts";
import { Values } from "./values.ts";

const WALK = 10;
const MOST_REPAIRS = 4;
/** Beyond those of the scenario. */
const MOST_STEPS = 200;
const MOST_DEPLOYMENTS = 12;
const MOST_VIEWS_AT_ONCE = 12;
/** Of each call of the scenario. */
const PROBES = 16;

type Path = readonly Pick<Played, "before" | "move">[];

/** Leaves the walk, however deep in a repair it is. */
class Halt {
  constructor(readonly faulty?: Faulty) {}
}

export class Explorer {
  tried = 0;
  private readonly corpus: Corpus;
  private readonly values: Values;
  private readonly proposals: Proposals;
  private readonly solver: Solver;
  private readonly mostDeployments: number;
  /** No sequence of more steps is followed, and no fault after more counts. */
  private longest: number;
  private readonly given: Path;
  private probes = 0;
  private isOver: () => boolean = () => true;

  constructor(
    private readonly player: Player,
    private readonly random: Random,
    files: readonly SourceFile[],
    private readonly starts: readonly Position[],
  ) {
    this.corpus = new Corpus(random, starts);
    this.values = new Values(random, constantsOf(files));
    this.proposals = new Proposals(
      random,
      player.menus,
      this.values,
      files,
      player.other ? 0.2 : 0.06,
    );
    this.solver = new Solver(random, (position, move) => this.attempt(position, move));
    this.longest = Math.max(...starts.map(({ length }) => length)) + MOST_STEPS;
    this.mostDeployments =
      Math.max(...starts.map(({ own }) => own.deployments.length)) + MOST_DEPLOYMENTS;
    const scenario = starts.slice(-1).flatMap(pathTo);
    for (const { move } of scenario) this.proposals.note({ move, status: "succeeded" });
    this.given = scenario.filter(({ move }) => !isSetUp(move));
  }

  /** The moves that were tried, of which a costly one counts as many. */
  get work(): number {
    return this.tried + this.player.trace.charged;
  }

  /** The routines of the deployments that the search started with. */
  get neverSucceeded(): string[] {
    const actions = this.starts.flatMap((start) => {
      const { transactions, views } = this.player.menus.at(start);
      return [...transactions, ...views];
    });
    return [
      ...new Set(actions.filter((action) => !this.proposals.hasSucceeded(action)).map(labelOf)),
    ];
  }

  /** `isOver` is asked before each move. */
  explore(isOver: () => boolean): Promise<Faulty | undefined> {
    return this.until(isOver, () => this.round());
  }

  /** A fault that fewer steps show than `known` takes, if `calls` more moves find one. */
  async shorter(known: Faulty, calls: number): Promise<Faulty | undefined> {
    const { longest, tried, work } = this;
    const path = sinceSetUp([...pathTo(known.before), known]);
    this.longest = lengthAfter(known.before, known.move) - 1;
    // A position may be too long to go on from, which takes no move to tell.
    let rounds = 0;
    const found = await this.until(
      () => this.work - work >= calls || rounds > calls,
      () => (rounds++ % 2 === 0 ? this.round() : this.rework(path, true)),
    );
    [this.longest, this.tried] = [longest, tried];
    return found;
  }

  /** A difference that some view shows at this position. */
  differenceAt(position: Position): Promise<Faulty | undefined> {
    let isDone = false;
    return this.until(
      () => isDone,
      async () => {
        await this.readViews(position);
        isDone = true;
      },
    );
  }

  private async until(
    isOver: () => boolean,
    work: () => Promise<void>,
  ): Promise<Faulty | undefined> {
    this.isOver = isOver;
    try {
      while (!isOver()) await work();
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Halt) return thrown.faulty;
      throw thrown;
    }
  }

  private async round(): Promise<void> {
    if (this.probes < PROBES * this.given.length && this.random.chance(0.7)) return this.probe();
    let position = this.corpus.pick(this.longest);
    if (position?.last && !isSetUp(position.last.move) && this.random.chance(0.25))
      return this.rework(sinceSetUp(pathTo(position)), false);
    for (let count = 0; position && count < WALK; count++) {
      const played = await this.refined(
        await this.attempt(position, this.proposals.next(position)),
      );
      if (this.mayGoOnFrom(played.after) && this.random.chance(0.85)) position = played.after;
    }
  }

  /** The scenario's calls are past the guards already. This takes one of them across a comparison. */
  private async probe(): Promise<void> {
    const { before, move } = this.random.pick(this.given);
    this.probes++;
    const played = await this.attempt(before, move);
    const comparison = this.solver.someOf(played);
    const turned = comparison && (await this.solver.turn(played, comparison));
    if (turned?.status === "failed") await this.refined(turned, 1);
  }

  private mayGoOnFrom({ length, own }: Position): boolean {
    return length < this.longest && own.deployments.length <= this.mostDeployments;
  }

  /** Makes a move that failed succeed, or takes one that succeeded to the edge of a comparison. */
  private async refined(first: Played, eagerness = 0.6): Promise<Played> {
    const { random, solver } = this;
    let played = first;
    for (let round = 0; round < MOST_REPAIRS && played.status === "failed"; round++) {
      if (round === 0 && !random.chance(eagerness)) break;
      const { digest } = this.player.trace;
      const signed =
        digest !== undefined && random.chance(0.3) ? solver.signed(played, digest) : undefined;
      const comparison = solver.lastOf(played);
      if (signed) played = await this.attempt(played.before, signed);
      else if (!comparison || !solver.isWorthTrying(comparison)) break;
      else played = (await solver.turn(played, comparison)) ?? played;
    }
    const comparison =
      played.status === "succeeded" && random.chance(0.3) ? solver.someOf(played) : undefined;
    const edged =
      comparison && solver.isWorthTrying(comparison)
        ? await solver.turn(played, comparison)
        : undefined;
    return edged?.status === "succeeded" && random.chance(0.5) ? edged : played;
  }

  /** Changes, adds or drops one move of a sequence, and plays the later ones again. */
  private async rework(path: Path, mustShrink: boolean): Promise<void> {
    const { random, proposals } = this;
    const index = random.between(mustShrink ? 0 : Math.max(0, path.length - WALK), path.length - 1);
    let position = path[index]?.before;
    const moves = path.slice(index).map(({ move }) => move);
    const [move] = moves;
    if (!position || !move) return;
    const roll = random.between(0, 9);
    if (mustShrink || roll < 2) {
      moves.splice(0, random.chance(0.8) ? 1 : 2);
      if (random.chance(0.3)) moves.splice(random.between(0, moves.length - 1), 1);
      const [next] = moves;
      if (next && random.chance(0.5)) moves[0] = { ...next, wait: next.wait + move.wait };
      const at = random.between(0, moves.length - 1);
      const varied = moves[at];
      if (varied && random.chance(0.5)) moves[at] = proposals.varied(position, varied);
    } else if (roll < 6) moves[0] = proposals.varied(position, move);
    else moves.unshift(roll < 9 ? proposals.next(position) : proposals.varied(position, move, 0.7));
    for (const each of moves) {
      const { after }: Played = await this.refined(
        await this.attempt(position, each),
        mustShrink ? 1 : 0.6,
      );
      if (!this.mayGoOnFrom(after)) return;
      position = after;
    }
  }

  private async attempt(position: Position, move: Move): Promise<Played> {
    if (this.isOver()) throw new Halt();
    const { player, values, random } = this;
    const played = await player.play(position, move);
    this.tried++;
    this.proposals.note(played);
    if (isFaulty(played)) {
      if (lengthAfter(position, move) <= this.longest) throw new Halt(played);
      return { ...played, after: position };
    }
    const isNew = this.mayGoOnFrom(played.after) && this.corpus.consider(played, player.trace);
    const comparison =
      played.status === "failed" ? played.comparisons.at(-1) : random.any(played.comparisons);
    if (comparison && random.chance(0.3))
      values.recent.add(random.chance(0.5) ? comparison.left : comparison.right);
    if (isView(move.action.entry)) values.recent.add(played.returned);
    else if (player.other && played.after !== position && (isNew || random.chance(0.1)))
      await this.readViews(played.after);
    return played;
  }

  /** Two states that differ show it only in a later call. The views are asked about what the last move named. */
  private async readViews(position: Position): Promise<void> {
    const { random } = this;
    const { views } = this.player.menus.at(position);
    const named = position.last ? inputsOf(position.last.move).slice(1) : [];
    const first = random.between(0, views.length - 1);
    for (const view of [...views.slice(first), ...views.slice(0, first)].slice(
      0,
      MOST_VIEWS_AT_ONCE,
    ))
      for (let count = view.kinds.length > 0 ? 2 : 1; count > 0; count--) {
        const move = this.proposals.moveFor(position, view);
        const args = mapScalars(move.args, view.kinds, (value, kind) => {
          const input = random.chance(0.8)
            ? random.any(named.filter((each) => each.kind.kind === kind.kind))
            : undefined;
          return (input && fitted(input.value, kind)) ?? value;
        });
        await this.attempt(position, { ...move, wait: 0, args });
      }
  }
}

function sinceSetUp(path: Path): Path {
  return path.slice(path.findLastIndex(({ move }) => isSetUp(move)) + 1);
}
