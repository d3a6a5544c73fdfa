// A fault as the steps of a scenario, which expect what should have happened.
import { printEther } from "../../../text/ether.ts";
import { contractMeant, qualifiedName } from "../../scenario/contract-names.ts";
import { counterpartOf } from "../../scenario/counterparts.ts";
import type { Expectation, Step } from "../../scenario/scenario.ts";
import type { ContractInterface } from "../../session/engine.ts";
import { addressBook } from "../../session/names.ts";
import { functionsOf, signatureOf, type AbiParameter } from "../../values/abi.ts";
import { ALICE, nameOf, type AddressBook } from "../../values/addresses.ts";
import { printCall, toValue } from "../../values/print-value.ts";
import type { QuickChain } from "../chains/snapshot.ts";
import { abisOf } from "../play/menu.ts";
import { isSetUp, type Move } from "../play/moves.ts";
import type { Player } from "../play/player.ts";
import { pathTo, type Fault, type Faulty } from "../play/position.ts";

interface Setting {
  readonly book: AddressBook;
  /** The chain that the steps are for. */
  readonly chain: QuickChain;
  /** Two programs may have other names for their fields and cases. */
  readonly isForTwo: boolean;
  readonly rename: (name: string) => string;
}

export function stepsOf(faulty: Faulty, player: Player, chain: QuickChain): Step[] {
  const moves = [...pathTo(faulty.before), faulty].map(({ move }) => move);
  // A second deployment is named like `Token#2`, but may be the only one that is left.
  const given = new Set(moves.filter(isSetUp).map(({ action }) => action.name));
  const rename = (name: string): string => (given.has(name) ? name.replace("#", "_") : name);
  const { own, attachments } = faulty.after;
  const book = addressBook({ deployments: own.deployments, attachments }).map(
    ({ name, address }) => ({ name: rename(name), address }),
  );
  const setting = { book, chain, isForTwo: player.other !== undefined, rename };
  const expect = expectationOf(faulty.fault, setting);
  return [
    ...moves.flatMap((move, index) => [
      ...(move.wait > 0 ? [{ wait: move.wait }] : []),
      { ...stepOf(move, setting), ...(expect && index === moves.length - 1 && { expect }) },
    ]),
    ...stepsThatShow(faulty.fault, setting),
  ];
}

function stepOf(
  { action, from, value, args }: Move,
  { book, chain, isForTwo, rename }: Setting,
): Step {
  const name = rename(action.name);
  const nameFor = (own: ContractInterface, among: readonly ContractInterface[]): string => {
    const contract = counterpartOf(own, among) ?? own;
    return contractMeant(contract.name, among) === contract
      ? contract.name
      : qualifiedName(contract);
  };
  if (action.kind === "attach")
    return {
      attach: nameFor(action.contract, abisOf(chain)),
      at: nameOf(String(args[0]), book),
      as: name,
    };
  const sent = {
    ...(from !== ALICE && { from: from.name }),
    ...(value > 0n && { value: printEther(value) }),
  };
  if (action.kind === "send")
    return { send: name, ...(action.data !== "0x" && { data: action.data }), ...sent };

  const values = (action.entry.inputs ?? []).map((parameter, index) =>
    isForTwo
      ? toValue(args[index] ?? [], nameless(parameter), book)
      : toValue(args[index] ?? [], parameter, book, "byName"),
  );
  if (action.kind === "call") {
    const isOverloaded =
      functionsOf(action.contract.abi).filter((each) => each.name === action.entry.name).length > 1;
    const call = `${name}.${isOverloaded ? signatureOf(action.entry) : action.entry.name}`;
    return { call, ...sent, ...(values.length > 0 && { args: values }) };
  }
  const deploy = nameFor(action.contract, chain.contracts);
  const written = action.written && "deploy" in action.written ? action.written.args : undefined;
  const needsOtherSteps = /[$#]/.test(JSON.stringify(written ?? []));
  return {
    deploy,
    ...(name !== deploy && { as: name }),
    ...sent,
    ...(values.length > 0 && { args: written && !needsOtherSteps ? written : values }),
  };
}

function nameless({ type, components }: AbiParameter): AbiParameter {
  return { type, ...(components && { components: components.map(nameless) }) };
}

/** Of the last move's step, where that it succeeds and breaks nothing is not all. */
function expectationOf(fault: Fault, { book, rename }: Setting): Expectation | undefined {
  if (fault.kind !== "difference") return undefined;
  switch (fault.in) {
    case "outcome":
      return { fails: fault.shouldFail };
    case "result":
      return { returns: toValue(fault.returned.value, nameless(fault.returned.type), book) };
    case "events": {
      const events = fault.events.map(({ name, values, parameters }) =>
        printCall(name, values, parameters.map(nameless), book),
      );
      const has = (name: string): boolean => fault.events.some((event) => event.name === name);
      return {
        events: [
          ...events,
          ...fault.surplus.map((name) => `no ${has(name) ? "other " : ""}${name}`),
        ],
      };
    }
    case "invariant":
      return fault.shouldBreak ? { broken: [fault.name.replace(/^[^.]+/, rename)] } : undefined;
    case "balance":
      return undefined;
  }
}

/** What the last move leaves wrong, where its own step cannot say so. */
function stepsThatShow(fault: Fault, { book, rename }: Setting): Step[] {
  if (fault.kind === "difference" && fault.in === "balance")
    return [
      { balance: nameOf(fault.holder.address, book), expect: { returns: printEther(fault.wei) } },
    ];
  if (fault.kind !== "invariant" || !fault.view) return [];
  const { name, entry } = fault.view;
  const isBool = entry.outputs?.map(({ type }) => type).join() === "bool";
  return [
    {
      call: `${rename(name)}.${entry.name}`,
      expect: isBool ? { returns: true } : { fails: false },
    },
  ];
}
