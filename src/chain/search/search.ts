// Looks for steps that break an invariant, or on which two programs differ.
import { success, type Result } from "../../text/result.ts";
import { contractName } from "../scenario/contract-names.ts";
import { blindSpots } from "./blind-spots.ts";
import { Budget } from "./budget.ts";
import { contractsNamedBy, openSide, type Side } from "./chains/open-side.ts";
import { Explorer } from "./explore/explorer.ts";
import { confirm } from "./finding/confirm.ts";
import { shrink } from "./finding/shrink.ts";
import { stepsOf } from "./finding/steps-of.ts";
import { deployEach } from "./own-deployments.ts";
import { labelOf } from "./play/menu.ts";
import { isSetUp } from "./play/moves.ts";
import { Player } from "./play/player.ts";
import { pathTo, type Faulty } from "./play/position.ts";
import { Trace } from "./play/trace.ts";
import { Random } from "./random.ts";
import { startFromScenario } from "./start.ts";
import type { Finding, SearchProgress, SearchReport, SearchRequest, SearchTools } from "./types.ts";

/** Each takes a build and two runs on the EVM, and the next is likely to be the same. */
const MOST_UNCONFIRMED = 3;
/** Later steps often do not fit for the same reason. */
const MOST_STEPS_REMARKED = 3;
/** The moves that are spent on each try to find a shorter way to a fault. */
const SHORTENING_CALLS = { interpreter: 20_000, evm: 800 };

/** Refuses files with errors, and a program of which nothing can be deployed. */
export async function search(
  request: SearchRequest,
  tools: SearchTools,
): Promise<Result<SearchReport>> {
  const { files, against, steps, seed } = request;
  const meter = new Trace();
  const contracts = contractsNamedBy(steps);
  const rule = against && request.seeksOnlyDifferences ? "mustAgree" : "mustHold";
  // A twin in Solidity has no invariants to agree with.
  const testsInvariants =
    rule === "mustHold" || (against ?? []).some(({ text }) => /\binvariant\s+\w/.test(text));
  const own = await openSide(files, { meter, contracts, testsInvariants }, tools);
  if (!own.ok) return own;
  const needs = {
    meter,
    contracts: contracts.map(contractName),
    testsInvariants: rule === "mustAgree",
  };
  const other = against && (await openSide(against, needs, tools));
  if (other && !other.ok) return other;

  const sides = [own.value, ...(other ? [other.value] : [])];
  const player = new Player(
    own.value.chain,
    other?.value.chain,
    meter,
    testsInvariants ? rule : "ignored",
  );
  const random = new Random(seed);
  const start = steps.some((step) => "deploy" in step)
    ? await startFromScenario(steps, player)
    : await deployEach(own.value.files, player, random);
  if (!start.ok) return start;
  const { positions, faulty, leftOut = [] } = start.value;
  const starts = positions.length > 0 ? positions : [player.genesis];
  const explorer = new Explorer(
    player,
    random,
    sides.flatMap((side) => side.files),
    starts,
  );
  const invariants = starts.flatMap((position) => {
    const { invariants: declared, invariantViews } = player.menus.at(position);
    return [...declared.map(({ name }) => name), ...invariantViews.map(labelOf)];
  });
  const report = await new Hunt(request, tools, player, explorer, own.value, other?.value).run(
    faulty,
  );
  if (!report.ok) return report;
  const remarks = [
    ...leftOut.slice(0, MOST_STEPS_REMARKED),
    ...blindSpots(starts.at(-1) ?? player.genesis, player),
  ];
  return success({
    ...report.value,
    invariants: [...new Set(invariants)],
    ...(!report.value.found && remarks.length > 0 && { remarks }),
  });
}

class Hunt {
  private readonly budget: Budget;

  constructor(
    private readonly request: SearchRequest,
    private readonly tools: SearchTools,
    private readonly player: Player,
    private readonly explorer: Explorer,
    private readonly own: Side,
    private readonly other: Side | undefined,
  ) {
    this.budget = new Budget(request, () => this.tell("searching"));
  }

  /** `first` is a fault that the scenario itself shows. */
  async run(first: Faulty | undefined): Promise<Result<Omit<SearchReport, "invariants">>> {
    const { explorer, budget, player } = this;
    const rule = player.invariants;
    let unconfirmed = 0;
    let found: Finding | undefined;
    for (let faulty = first; !found && unconfirmed < MOST_UNCONFIRMED; faulty = undefined) {
      player.invariants = rule;
      faulty ??= await explorer.explore(() => budget.isSpent(explorer));
      if (!faulty) break;
      // A fault that is certain must not shrink to a suspicion, and one wrong suspicion is enough.
      player.suspectsEndless = isSuspected(faulty);
      const shortest = await this.shortest(faulty);
      player.suspectsEndless = false;
      const finding = await this.confirmed(shortest);
      if (!finding.ok) return finding;
      found = finding.value;
      if (!found && !isSuspected(shortest)) unconfirmed++;
    }
    const { tried, neverSucceeded } = explorer;
    return success({
      tried,
      neverSucceeded,
      ...(found ? { found } : unconfirmed > 0 && { unconfirmed }),
    });
  }

  private async shortest(faulty: Faulty): Promise<Faulty> {
    const { explorer, player } = this;
    this.tell("shrinking");
    // Who gives a second program asks how the two differ, so that goes before an invariant.
    const difference =
      this.other && faulty.fault.kind === "invariant"
        ? await explorer.differenceAt(faulty.after)
        : undefined;
    let best = difference ?? faulty;
    if (best.fault.kind === "difference" && player.invariants === "mustHold")
      player.invariants = "ignored";
    const isOnEvm = [this.own, this.other].some((side) => side?.chain.engine === "evm");
    const calls = Math.min(
      SHORTENING_CALLS[isOnEvm ? "evm" : "interpreter"],
      this.request.calls ?? Infinity,
    );
    for (;;) {
      best = await shrink(best, player);
      const isShortest =
        pathTo(best.before).every(({ move }) => isSetUp(move)) && best.move.wait === 0;
      const shorter = isShortest ? undefined : await explorer.shorter(best, calls);
      if (!shorter) return best;
      best = shorter;
    }
  }

  private async confirmed(faulty: Faulty): Promise<Result<Finding | undefined>> {
    this.tell("confirming");
    const rehearsals = [];
    for (const side of [
      this.own,
      ...(this.other && faulty.fault.kind === "difference" ? [this.other] : []),
    ]) {
      const workspace = await side.compiled();
      if (!workspace.ok) return workspace;
      rehearsals.push({
        workspace: workspace.value,
        steps: stepsOf(faulty, this.player, side.chain),
      });
    }
    const [own, other] = rehearsals;
    return success(
      own &&
        (await confirm(faulty.fault, own, other && { ...other, name: this.request.againstName })),
    );
  }

  private tell(phase: SearchProgress["phase"]): void {
    const { tried, neverSucceeded } = this.explorer;
    this.tools.onProgress?.({ phase, tried, share: this.budget.shareOf(tried), neverSucceeded });
  }
}

function isSuspected({ fault }: Faulty): boolean {
  return "isSuspected" in fault;
}
