// What can be done at a position, and which invariants are watched there.
import type { Hex } from "viem";
import { isSolidity } from "../../../text/source-file.ts";
import { counterpartOf } from "../../scenario/counterparts.ts";
import { RAW_MESSAGE, type ContractInterface } from "../../session/engine.ts";
import { everyAddress } from "../../session/invariants.ts";
import { contractAt } from "../../session/names.ts";
import type { Deployment } from "../../session/types.ts";
import { functionsOf, isView, signatureOf, type AbiEntry } from "../../values/abi.ts";
import { ALICE } from "../../values/addresses.ts";
import type { QuickChain } from "../chains/snapshot.ts";
import { kindOf, type Action } from "./moves.ts";
import type { Position } from "./position.ts";

export interface Menu {
  readonly transactions: readonly Action[];
  readonly views: readonly Action[];
  readonly targets: ReadonlyMap<Action, Target>;
  readonly invariants: readonly Invariant[];
  /** Solidity's invariants. */
  readonly invariantViews: readonly Action[];
  readonly addresses: readonly Hex[];
}

export interface Callee {
  readonly target: Deployment;
  readonly contract: ContractInterface;
  readonly entry: AbiEntry;
}

/** What a call reaches on each chain. */
export interface Target {
  readonly own: Callee;
  readonly other?: Callee;
}

export interface Invariant {
  /** Such as `vault.solvent`. */
  readonly name: string;
  readonly own: readonly [Deployment, index: number];
  /** Present if the other chain has one of that name too. */
  readonly other?: readonly [Deployment, index: number];
}

/** It changes nothing, but makes a block, after which the invariants are tested. */
export const IDLE = sendTo(ALICE.name, "0x", false);

export function sendTo(name: string, data: Hex, isPayable = true): Action {
  return { kind: "send", name, data, entry: RAW_MESSAGE, kinds: [], isPayable };
}

/** Such as `vault.withdraw`. */
export function labelOf({ name, kind, entry }: Action): string {
  return `${name}.${kind === "send" ? "receive" : entry.name}`;
}

export class Menus {
  private readonly actions = new Map<string, Action>();
  private readonly menus = new WeakMap<readonly Deployment[], Map<readonly Deployment[], Menu>>();

  constructor(
    private readonly own: QuickChain,
    private readonly other: QuickChain | undefined,
  ) {}

  at(position: Position): Menu {
    const { own, attachments } = position;
    const known = this.menus.get(own.deployments) ?? new Map<readonly Deployment[], Menu>();
    let menu = known.get(attachments);
    if (!menu)
      this.menus.set(own.deployments, known.set(attachments, (menu = this.build(position))));
    return menu;
  }

  /** The one action for this function of the deployment of this name, wherever that is. */
  callOf({ target: { name }, contract, entry }: Callee, isPayable = false): Action {
    return this.once(`${name} ${contract.file}:${contract.name} ${signatureOf(entry)}`, () => ({
      kind: "call",
      name,
      contract,
      entry,
      kinds: (entry.inputs ?? []).map(kindOf),
      isPayable: isPayable || entry.stateMutability === "payable",
    }));
  }

  private once(key: string, make: () => Action): Action {
    const action = this.actions.get(key) ?? make();
    this.actions.set(key, action);
    return action;
  }

  private build(position: Position): Menu {
    const { deployments } = position.own;
    const targets = new Map<Action, Target>();
    const payments: Action[] = [];
    const invariants: Invariant[] = [];
    const invariantViews: Action[] = [];
    for (const target of [...deployments, ...position.attachments]) {
      const contract = contractAt(target.address, [target], abisOf(this.own));
      if (!contract) continue;
      const isDeployment = deployments.includes(target);
      const twin = this.twinOf(position, target, contract, isDeployment);
      for (const entry of functionsOf(contract.abi)) {
        const own = { target, contract, entry };
        const same = functionsOf(twin?.contract.abi ?? []).find(
          (each) => signatureOf(each) === signatureOf(entry),
        );
        const action = this.callOf(own, same?.stateMutability === "payable");
        if (isSolidity({ name: contract.file }) && isView(entry) && isNamedAsInvariant(entry))
          invariantViews.push(action);
        targets.set(action, { own, other: twin && same && { ...twin, entry: same } });
      }
      if (!isDeployment) continue;
      if (takesPayments(contract) && (!this.other || (twin && takesPayments(twin.contract))))
        payments.push(this.once(target.name, () => sendTo(target.name, "0x")));
      for (const [index, { name }] of contract.heads?.invariants.entries() ?? []) {
        const at = twin?.contract.heads?.invariants.findIndex((each) => each.name === name) ?? -1;
        const other = twin && at >= 0 ? ([twin.target, at] as const) : undefined;
        invariants.push({ name: `${target.name}.${name}`, own: [target, index], other });
      }
    }
    const shared = [...targets]
      .filter(([, { other }]) => other || !this.other)
      .map(([action]) => action);
    return {
      transactions: [...shared.filter(({ entry }) => !isView(entry)), ...payments],
      views: shared.filter(
        (action) => isView(action.entry) && (this.other || !invariantViews.includes(action)),
      ),
      targets,
      invariants,
      invariantViews,
      addresses: everyAddress(position.own),
    };
  }

  private twinOf(
    position: Position,
    own: Deployment,
    ownContract: ContractInterface,
    isDeployment: boolean,
  ): Omit<Callee, "entry"> | undefined {
    const target = position.other?.deployments.find(({ address }) => address === own.address);
    if (!this.other || !target) return undefined;
    const contract = isDeployment
      ? contractAt(target.address, [target], this.other.contracts)
      : counterpartOf(ownContract, abisOf(this.other));
    return contract && { target, contract };
  }
}

export function abisOf({ contracts, interfaces }: QuickChain): ContractInterface[] {
  return [...contracts, ...interfaces];
}

export function isNamedAsInvariant(entry: AbiEntry): boolean {
  return !entry.inputs?.length && /^(?:invariant|echidna_)/.test(entry.name ?? "");
}

function takesPayments({ abi }: ContractInterface): boolean {
  return abi.some(
    ({ type, stateMutability }) =>
      (type === "receive" || type === "fallback") && stateMutability === "payable",
  );
}
