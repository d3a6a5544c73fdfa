// The calls, deployments and payments that a contract makes.
import { number } from "./values.ts";
import type { Hex } from "viem";
import type { ExpressionOf, Offer } from "../core/program.ts";
import { isToken } from "../core/type-facts.ts";
import { ADDRESS, BYTES4 } from "../core/types.ts";
import type { Value } from "../report/value.ts";
import { selectorOf } from "../target/selectors.ts";
import { isGranting, isGrantingSelector } from "../target/token-standards.ts";
import { decode, encode } from "./abi.ts";
import { accept, call, deliver, deploy, nextAddress, SELECTOR_END } from "./calls.ts";
import { evaluate } from "./evaluate.ts";
import { endsOf } from "./flow.ts";
import { awaitingEther, callingOut, underLock } from "./lock.ts";
import type { Frame } from "./machine.ts";
import { catching, refusedBy, Revert, type Reason } from "./revert.ts";
import { consume, create } from "./supply.ts";
import { at } from "./values.ts";
import {
  refuseHiddenEffects,
  watchingRecipient,
  watchingTokens,
  type WatchedCall,
} from "./watch-tokens.ts";

export function callOutside(
  frame: Frame,
  node: ExpressionOf<"external">,
  target: string,
  args: Hex,
): Value {
  const { machine, self } = frame;
  const { signature } = node;
  const { name, role, result: promised } = signature;
  const offered = offeredBy(frame, node.offer);
  const callee = { routine: name, address: { type: ADDRESS, value: target } };
  if (!machine.code.has(target)) throw new Revert({ cause: "notAContract", ...callee });
  let value: Value = [];
  const run = (payment: bigint): void => {
    const result = call(machine, target, selectorOf(signature), { sender: self, payment, args });
    // An interface may promise another result than the contract gives.
    if (promised) value = at(decode([promised.type], encode(result ? [result] : [])), 0);
  };
  let yielded: Value | undefined;
  if (role === "view") underLock(frame, () => machine.readOnly(() => run(0n)));
  else
    yielded = exchange(
      frame,
      node,
      offered,
      { target, callee, args, isGranting: isGranting(signature) },
      run,
    );
  if (promised) accept(value, promised, `the result of ${name}`);
  return yielded ?? value;
}

export function callRaw(
  frame: Frame,
  node: ExpressionOf<"rawCall">,
  target: string,
  data: string,
): Value {
  const { machine, self } = frame;
  const offered = offeredBy(frame, node.offer);
  const selector = data.slice(0, SELECTOR_END).padEnd(SELECTOR_END, "0");
  const callee = {
    selector: { type: BYTES4, value: selector },
    address: { type: ADDRESS, value: target },
  };
  if (target === self) throw new Revert({ cause: "callsItself" });
  if (data !== "0x" && !machine.code.has(target))
    throw new Revert({ cause: "notAContract", ...callee });
  let answer: Value = "0x";
  const run = (payment: bigint): void => {
    answer = deliver(machine, target, `0x${data.slice(2)}`, { sender: self, payment });
  };
  const args: Hex = `0x${data.slice(SELECTOR_END)}`;
  machine.noteData(data);
  return (
    exchange(
      frame,
      node,
      offered,
      { target, callee, args, isGranting: isGrantingSelector(selector) },
      run,
    ) ?? answer
  );
}

interface Offered {
  readonly wei: bigint;
  readonly tokens?: WatchedCall["offer"];
}

function offeredBy(frame: Frame, offer: Offer | undefined): Offered {
  if (!offer) return { wei: 0n };
  const [{ type }, value] = [offer.value, number(evaluate(frame, offer.value))];
  if (!isToken(type)) return { wei: value };
  return { wei: 0n, tokens: { what: { type, value }, ends: endsOf(frame, offer) } };
}

/** Makes a call that may change the chain. Gives what it yields, if it says `yields`. */
function exchange(
  frame: Frame,
  { yields, type }: ExpressionOf<"external" | "rawCall">,
  { wei, tokens }: Offered,
  request: Omit<WatchedCall, "offer" | "yields">,
  run: (payment: bigint) => void,
): Value | undefined {
  const watched = { ...request, offer: tokens, yields: yields ? type : undefined };
  refuseHiddenEffects(frame, watched);
  if (tokens) consume(frame, tokens.what);
  const watch = (): bigint => watchingTokens(frame, watched, () => run(wei));
  if (type.kind === "ether") return awaitingEther(frame, watch, wei);
  const came = callingOut(frame, watch, wei);
  return isToken(type) ? create(frame, type, { type, value: came }) : undefined;
}

export function deployFrom(frame: Frame, node: ExpressionOf<"deploy">, args: Hex): string {
  const {
    machine,
    self,
    code: { others },
  } = frame;
  const contract = others.find((other) => other.name === node.contract);
  if (!contract) throw new Error(`there is no contract ${node.contract}`);
  const { wei } = offeredBy(frame, node.offer);
  const run = (): string => {
    const address = nextAddress(machine, self);
    deploy(machine, address, { contract, others }, { sender: self, payment: wei, args });
    return address;
  };
  return callingOut(frame, run, wei);
}

/** `refused` is the failure if the recipient does not take it. */
export function sendEther(frame: Frame, to: string, wei: bigint, refused: Reason): void {
  const { machine, self } = frame;
  const pay = (): void => {
    const outcome = catching(() => deliver(machine, to, "0x", { sender: self, payment: wei }));
    // Until it is deployed, a contract has no code to refuse its own ether, which no field would hold.
    if (!(outcome instanceof Revert) && to === self) throw new Revert(refused);
    if (!(outcome instanceof Revert)) return;
    const hasRunCode = machine.code.get(to)?.contract.onReceive !== undefined;
    throw hasRunCode ? refusedBy(to, outcome, refused) : new Revert(refused, outcome.gasLeft);
  };
  callingOut(frame, () => watchingRecipient(frame, to, pay), wei);
}
