import { getContractAddress } from "viem";
import type { Hex } from "viem";
import type { ExpressionOf, Routine, Variable } from "../core/program.ts";
import { heldType, isScalar, recordOf, shapeOf } from "../core/type-facts.ts";
import type { Qualified } from "../core/types.ts";
import { GAS_KEPT_BY_CALLER } from "../report/gas.ts";
import { answerWithoutCode, isRefusingPrecompile } from "../report/precompiles.ts";
import { isEmpty } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { selectorOf } from "../target/selectors.ts";
import { decode, encode } from "./abi.ts";
import { assertDeclared } from "./assertions.ts";
import { evaluateAs } from "./evaluate.ts";
import { execute, located } from "./execute.ts";
import { awaitsEther, isLocked, underLock } from "./lock.ts";
import type { Code, Frame, Location, Machine } from "./machine.ts";
import { declare, keyMissing, keysOf, resolve } from "./places.ts";
import { positionsIn } from "./positions.ts";
import { Revert } from "./revert.ts";
import { fieldKey, nonceKey } from "./store-keys.ts";
import { bindTokens } from "./tokens.ts";
import { at, convert, emptyOf, items } from "./values.ts";

export interface Envelope {
  readonly sender: string;
  readonly payment: bigint;
}

/** A call from outside a contract. */
export interface Message extends Envelope {
  /** ABI-encoded. */
  readonly args: Hex;
}

export function callInside(caller: Frame, { routine, args, type }: ExpressionOf<"call">): Value {
  const lookUps = routine.parameters.map((parameter, index): (() => [Variable, Location]) => {
    const arg = args[index];
    if (!arg) throw new Error(`${routine.name} lacks an argument`);
    if (arg.kind !== "reference") {
      const location = caller.machine.allocate(evaluateAs(caller, arg, heldType(parameter.type)));
      return () => [parameter, location];
    }
    const keys = keysOf(caller, arg.place);
    const filling = routine.references.get(parameter) ? keyMissing : undefined;
    return () => [parameter, resolve(caller, arg.place, filling, keys)];
  });
  const variables = new Map(lookUps.map((lookUp) => lookUp()));
  const isDeploying = caller.role === "constructor" && routine.role === "transaction";
  const callee: Frame = { ...caller, role: isDeploying ? caller.role : routine.role, variables };
  const run = (): Value | undefined => runBody(callee, routine);
  // A view cannot take the lock, so its caller does.
  const result =
    routine.role === "view" && routine.effects.callsOut ? underLock(caller, run) : run();
  // The EVM writes a borrowed scalar back even if it is the same, and refuses that in a view.
  for (const [parameter, changes] of routine.references) {
    const location = variables.get(parameter);
    if (changes && isScalar(heldType(parameter.type))) location?.set(location.get());
  }
  return result !== undefined && routine.result
    ? convert(result, heldType(routine.result.type), type)
    : [];
}

/** Gives the result as its `heldType`. Each side of a call relies on the other's declarations. */
function runBody(frame: Frame, routine: Routine): Value | undefined {
  const isAsserting = !frame.machine.observer;
  if (isAsserting) {
    for (const [parameter, location] of frame.variables)
      assertDeclared(location.get(), parameter, parameter.name);
    if (routine.role !== "constructor") assertFields(frame, routine);
  }
  const returned = execute(frame, routine.body);
  if (isAsserting) assertFields(frame, routine);
  if (typeof returned !== "object" || !routine.result) return undefined;
  const result = convert(returned.value, returned.type, heldType(routine.result.type));
  if (isAsserting) assertDeclared(result, routine.result, `the result of ${routine.name}`);
  return result;
}

function assertFields({ machine, self, code }: Frame, { role }: Routine): void {
  for (const field of role === "transformer" ? [] : code.contract.fields)
    assertDeclared(
      machine.store.get(fieldKey(self, field)) ?? emptyOf(heldType(field.type)),
      field,
      field.name,
    );
}

/** Counts one more transaction or deployment of `creator`, and gives the address that it would create. */
export function nextAddress(machine: Machine, creator: string): string {
  const nonce = machine.add(nonceKey(creator), 1n) - 1n;
  return getContractAddress({ from: `0x${creator.slice(2)}`, nonce }).toLowerCase();
}

export function deploy(machine: Machine, address: string, code: Code, message: Message): void {
  machine.history.push({ kind: "deploy", address, code });
  const run = (): void => {
    const { name, onCreate } = code.contract;
    machine.add(nonceKey(address), 1n);
    pay(machine, address, `the constructor of ${name}`, onCreate, message);
    if (onCreate) enter(machine, address, code, onCreate, message);
    machine.code = new Map(machine.code).set(address, code);
  };
  const sent = { ...message, to: address, data: message.args, isDeployment: true };
  machine.sending(
    sent,
    () => machine.atomically(run),
    () => "0x",
  );
}

export function call(
  machine: Machine,
  address: string,
  selector: Hex,
  message: Message,
): Typed | undefined {
  const run = (): Typed | undefined => {
    const code = machine.code.get(address);
    const routine = code?.contract.routines.find(
      (each) => each.isPublic && selectorOf(each) === selector,
    );
    if (!routine || !code) throw new Revert({ cause: "noSuchRoutine", address, selector });
    pay(machine, address, routine.name, routine, message);
    return enter(machine, address, code, routine, message);
  };
  const sent = { ...message, to: address, data: selector + message.args.slice("0x".length) };
  return machine.sending(sent, () => machine.atomically(run), encodeResult);
}

function encodeResult(result: Typed | undefined): Hex {
  return encode(result ? [result] : []);
}

/** Any message: to an account, a plain payment, or a call. Gives the answer, ABI-encoded. */
export function deliver(machine: Machine, to: string, data: Hex, envelope: Envelope): Hex {
  const code = machine.code.get(to);
  if (code && data !== "0x") {
    const selector: Hex = `0x${data.slice(2, SELECTOR_END)}`;
    const args: Hex = `0x${data.slice(SELECTOR_END)}`;
    return encodeResult(call(machine, to, selector, { ...envelope, args }));
  }
  const run = (): Hex => {
    if (code) {
      machine.atomically(() => receive(machine, to, code, { ...envelope, args: data }));
      return "0x";
    }
    if (isRefusingPrecompile(to))
      throw new Revert({ cause: "precompile", address: to }, GAS_KEPT_BY_CALLER);
    machine.transfer(envelope.sender, to, envelope.payment);
    return answerWithoutCode(to);
  };
  return machine.sending({ ...envelope, to, data }, run, (answer) => answer);
}

export const SELECTOR_END = "0x12345678".length;

function receive(machine: Machine, address: string, code: Code, message: Message): void {
  const { onReceive } = code.contract;
  machine.transfer(message.sender, address, message.payment);
  if (awaitsEther(machine, address)) return;
  if (!onReceive) throw new Revert({ cause: "noReceive", address, wei: message.payment });
  enter(machine, address, code, onReceive, message);
}

function pay(
  machine: Machine,
  to: string,
  name: string,
  routine: Routine | undefined,
  { sender, payment }: Envelope,
): void {
  if (payment > 0n && !routine?.payment)
    throw new Revert({ cause: "notPayable", routine: name, wei: payment });
  machine.transfer(sender, to, payment);
}

function enter(
  machine: Machine,
  self: string,
  code: Code,
  routine: Routine,
  message: Message,
): Typed | undefined {
  const types = routine.parameters.map(({ type }) => type);
  return enterWith(machine, self, code, routine, message, decode(types, message.args));
}

/** A transaction whose routine and arguments are known. After a failure, the machine is of no further use. */
export function callKnown(
  machine: Machine,
  self: string,
  code: Code,
  routine: Routine,
  envelope: Envelope,
  args: readonly Value[],
): Typed | undefined {
  pay(machine, self, routine.name, routine, envelope);
  return enterWith(machine, self, code, routine, envelope, args);
}

function enterWith(
  machine: Machine,
  self: string,
  code: Code,
  routine: Routine,
  { sender, payment }: Envelope,
  args: readonly Value[],
): Typed | undefined {
  if (isLocked(machine, self) && !routine.isReentrant) throw new Revert({ cause: "reentrant" });
  const frame: Frame = {
    machine,
    self,
    code,
    sender,
    payment,
    role: routine.role,
    variables: new Map(),
  };
  for (const [index, parameter] of routine.parameters.entries()) {
    located(frame, parameter.span, () => accept(at(args, index), parameter, parameter.name));
    declare(frame, parameter, at(args, index));
  }
  if (routine.payment) declare(frame, routine.payment, payment);
  if (routine.role === "constructor") bindTokens(frame);
  const value = runBody(frame, routine);
  return value !== undefined && routine.result ? { type: routine.result.type, value } : undefined;
}

/** With each parameter in a list of candidates. `sender` is what `msg.sender` gives. Throws if it fails. */
export function invariantHolds(
  machine: Machine,
  { self, sender, code }: Pick<Frame, "self" | "sender" | "code">,
  invariant: Routine,
  candidates: readonly (readonly Value[])[],
): boolean {
  const variables = new Map<Variable, Location>();
  const frame: Frame = { machine, self, code, sender, payment: 0n, role: "view", variables };
  const holdsFrom = (index: number): boolean => {
    const parameter = invariant.parameters[index];
    if (!parameter) return runBody(frame, invariant) === true;
    return items(candidates[index]).every((value) => {
      declare(frame, parameter, value);
      return holdsFrom(index + 1);
    });
  };
  return holdsFrom(0);
}

export function accept(value: Value, { quantity, type }: Qualified, name: string): void {
  if (!fits(value, { quantity, type }))
    throw new Revert({ cause: "badInput", name, expected: { quantity, type } });
}

function fits(value: Value, { quantity, type }: Qualified): boolean {
  if (quantity === "empty") return isEmpty({ type, value });
  if (shapeOf(type) === "amount") return quantity !== "nonempty" || value !== 0n;
  if (type.kind !== "collection")
    return recordOf(type)?.fields.every((field, index) => fits(at(value, index), field)) ?? true;
  const elements = items(value);
  const most = quantity === "one" || type.form === "option" ? 1 : Infinity;
  if (elements.length > most || (elements.length === 0 && quantity !== "any")) return false;
  if (type.form === "set" && positionsIn(type, elements).size < elements.length) return false;
  return elements.every((element) => fits(element, type.element));
}
