// Plays one move on one chain or two, and tells whether it shows a fault.
import type { Hex } from "viem";
import { counterpartOf } from "../../scenario/counterparts.ts";
import type { Clock, Transaction } from "../../session/engine.ts";
import { addressBook } from "../../session/names.ts";
import { nextBlock } from "../../session/run-step.ts";
import { START } from "../../session/session.ts";
import { constructorOf, isView, signatureOf } from "../../values/abi.ts";
import { ALICE } from "../../values/addresses.ts";
import { resolveAddress } from "../../values/parse-value.ts";
import type { QuickChain } from "../chains/snapshot.ts";
import { differenceOf } from "./differences.ts";
import { labelOf, Menus, type Callee } from "./menu.ts";
import type { Move } from "./moves.ts";
import { lengthAfter, type Fault, type Played, type Position } from "./position.ts";
import type { Trace } from "./trace.ts";

/** What counts as a fault, beside a difference between the chains. */
export type InvariantRule = "mustHold" | "mustAgree" | "ignored";

const SEEMS_ENDLESS: Fault = {
  kind: "difference",
  in: "outcome",
  shouldFail: false,
  isSuspected: true,
};

export class Player {
  readonly genesis: Position;
  readonly menus: Menus;
  /** The invariants that the scenario breaks on purpose. */
  readonly excused = new Set<string>();
  /** The arguments of the scenario's own moves, which a move keeps until they are changed. */
  readonly givenArguments = new WeakSet<Move["args"]>();
  /** A move that is given up on, and is quick on the other chain, counts as one that fails. */
  suspectsEndless = true;

  constructor(
    readonly own: QuickChain,
    readonly other: QuickChain | undefined,
    readonly trace: Trace,
    public invariants: InvariantRule,
  ) {
    this.menus = new Menus(own, other);
    this.genesis = {
      length: 0,
      clock: START,
      attachments: [],
      own: own.genesis,
      other: other?.genesis,
    };
  }

  /** As `play`, but a move of the scenario may take as long as it does there. */
  replay(before: Position, move: Move): Promise<Played> {
    return this.play(before, move, this.givenArguments.has(move.args));
  }

  async play(before: Position, move: Move, isPatient = false): Promise<Played> {
    this.trace.begin(isPatient);
    const { action, wait } = move;
    const waited =
      wait > 0 ? { block: before.clock.block, time: before.clock.time + wait } : before.clock;
    if (action.kind === "attach") {
      const address: Hex = `0x${String(move.args[0]).slice("0x".length)}`;
      const attached = {
        name: action.name,
        address,
        contract: action.contract.name,
        file: action.contract.file,
      };
      const attachments = [...before.attachments, attached];
      const last = { before, move, outputs: [] };
      return this.played(before, move, "succeeded", {
        ...before,
        last,
        length: lengthAfter(before, move),
        clock: waited,
        attachments,
      });
    }
    const [transaction, twin] = this.transactionsOf(before, move);
    if (
      !transaction ||
      (before.other && !twin) ||
      move.value > before.own.balanceOf(move.from.address)
    )
      return this.played(before, move, "impossible");

    const isRead = isView(action.entry);
    const clock = isRead ? waited : nextBlock(waited);
    const own = await before.own.run(transaction, clock);
    const { charged } = this.trace;
    const other = twin && (await before.other?.run(twin, clock));
    if (own.status === "gaveUp" || other?.status === "gaveUp") {
      const isQuickThere = other?.status === "succeeded" && this.trace.charged === charged;
      const fault = this.suspectsEndless && isQuickThere ? SEEMS_ENDLESS : undefined;
      return this.played(before, move, "gaveUp", before, [], fault);
    }
    // That may follow from a view of `total T` which only one side has, and such a view is not compared.
    const isOfTotal = own.status === "overflowedTotal" || other?.status === "overflowedTotal";
    if (isOfTotal && this.own.engine === this.other?.engine)
      return this.played(before, move, "failed");
    const difference = other && twin && differenceOf(own, other, transaction.entry, twin.entry);
    if (own.status !== "succeeded") {
      const isAssertion = own.status === "failedAssertion" && this.invariants === "mustHold";
      return this.played(
        before,
        move,
        "failed",
        before,
        [],
        difference ?? (isAssertion ? { kind: "assertion" } : undefined),
      );
    }
    if (isRead) return this.played(before, move, "succeeded", before, own.returned, difference);
    const outputs =
      own.events.length > 0
        ? [own.returned, ...own.events.map(({ event }) => event.values)]
        : own.returned;
    const after: Position = {
      last: { before, move, outputs },
      length: lengthAfter(before, move),
      clock,
      attachments: before.attachments,
      own: own.after,
      other: other?.after,
    };
    return this.played(
      before,
      move,
      "succeeded",
      after,
      own.returned,
      difference ?? (await this.testInvariants(after)),
    );
  }

  private played(
    before: Position,
    move: Move,
    status: Played["status"],
    after = before,
    returned: Played["returned"] = [],
    fault?: Fault,
  ): Played {
    return { before, move, status, after, returned, comparisons: this.trace.comparisons, fault };
  }

  /** For each chain, unless it has nothing that the move could mean. */
  private transactionsOf(position: Position, move: Move): (Transaction | undefined)[] {
    const { action, from, value, args } = move;
    const { name, entry } = action;
    if (action.kind === "call") {
      const { own, other } = this.menus.at(position).targets.get(action) ?? {};
      return [own && callOf(own, move), other && callOf(other, move)];
    }
    if (action.kind === "send") {
      const { deployments } = position.own;
      const to = resolveAddress(
        name,
        addressBook({ deployments, attachments: position.attachments }),
      );
      if (!to.ok) return [];
      const sent: Transaction = {
        kind: "send",
        from,
        value,
        entry,
        args,
        to: to.value,
        data: action.data,
      };
      return [sent, position.other && sent];
    }
    const deployment: Transaction = {
      kind: "deploy",
      from,
      value,
      entry,
      args,
      name,
      contract: action.contract,
    };
    const contract = this.other && counterpartOf(action.contract, this.other.contracts);
    const twin = contract && constructorOf(contract.abi);
    const fits = twin && signatureOf(twin) === signatureOf(entry);
    return [deployment, fits ? { ...deployment, contract, entry: twin } : undefined];
  }

  private async testInvariants(position: Position): Promise<Fault | undefined> {
    if (this.invariants === "ignored") return undefined;
    const { invariants, addresses } = this.menus.at(position);
    const { clock } = position;
    for (const { name, own, other } of invariants) {
      if (this.invariants === "mustHold") {
        if (
          !this.excused.has(name) &&
          !(await position.own.holds(own[0], own[1], addresses, clock))
        )
          return { kind: "invariant", name };
      } else if (other && position.other) {
        const shouldHold = await position.other.holds(...other, addresses, clock);
        if (shouldHold !== (await position.own.holds(...own, addresses, clock)))
          return { kind: "difference", in: "invariant", name, shouldBreak: !shouldHold };
      }
    }
    return this.invariants === "mustHold" ? this.testViews(position, clock) : undefined;
  }

  private async testViews(position: Position, clock: Clock): Promise<Fault | undefined> {
    const { invariantViews, targets } = this.menus.at(position);
    for (const view of invariantViews) {
      const callee = targets.get(view)?.own;
      if (!callee) continue;
      const { status, returned } = await position.own.run(
        callOf(callee, { from: ALICE, value: 0n, args: [] }),
        clock,
      );
      const holds =
        status === "gaveUp" ||
        (status === "succeeded" && !(returned.length === 1 && returned[0] === false));
      if (!holds) return { kind: "invariant", name: labelOf(view), view };
    }
    return undefined;
  }
}

function callOf(
  { target, contract, entry }: Callee,
  { from, value, args }: Pick<Move, "from" | "value" | "args">,
): Transaction {
  return { kind: "call", from, value, entry, args, target, contract };
}
