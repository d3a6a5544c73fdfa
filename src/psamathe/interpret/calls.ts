import { decodeAbiParameters, encodeAbiParameters, getContractAddress } from "viem";
import { abiParameter, abiSignature } from "../core/abi.ts";
import type { ExpressionOf, Routine } from "../core/program.ts";
import { recordOf, shapeOf } from "../core/type-facts.ts";
import { ADDRESS } from "../core/types.ts";
import type { Qualified, Type } from "../core/types.ts";
import { fromAbi, isEmpty } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluateAs } from "./evaluate.ts";
import { execute, located } from "./execute.ts";
import type { Code, Frame, Machine } from "./machine.ts";
import { declare, keyMissing, keysOf, resolve } from "./places.ts";
import { Revert } from "./revert.ts";
import { at, convert, held, indexOf, items, same } from "./values.ts";

/** A call from outside a contract. */
export interface Message {
  readonly sender: string;
  readonly payment: bigint;
  readonly args: readonly Value[];
}

export function callInside(caller: Frame, { routine, args, type }: ExpressionOf<"call">): Value {
  const callee: Frame = { ...caller, variables: new Map() };
  const bindings = routine.parameters.map((parameter, index) => {
    const arg = args[index];
    if (!arg) throw new Error(`${routine.name} lacks an argument`);
    if (arg.kind !== "reference") {
      const location = caller.machine.allocate(evaluateAs(caller, arg, held(parameter.type)));
      return () => callee.variables.set(parameter, location);
    }
    const keys = keysOf(caller, arg.place);
    return () =>
      callee.variables.set(
        parameter,
        resolve(
          caller,
          arg.place,
          routine.references.get(parameter) ? keyMissing : undefined,
          keys,
        ),
      );
  });
  for (const bind of bindings) bind();
  const result = execute(callee, routine.body);
  return result && routine.result ? convert(result.value, result.type, type) : [];
}

export function callOutside(
  frame: Frame,
  { signature }: ExpressionOf<"external">,
  address: string,
  args: readonly Value[],
): Value {
  const { machine } = frame;
  if (!machine.code.has(address))
    throw new Revert({
      cause: "notAContract",
      routine: signature.name,
      address: { type: ADDRESS, value: address },
    });
  const result = callingOut(frame, () => {
    const [before, events] = [machine.store, machine.events.length];
    const seen = signature.role === "view" ? new Map(before) : undefined;
    const answer = call(machine, address, abiSignature(signature), {
      sender: frame.self,
      payment: 0n,
      args,
    });
    const changed =
      seen &&
      (machine.events.length > events ||
        [...machine.store].some(([key, value]) => !same(value, seen.get(key))));
    if (changed) throw new Revert({ cause: "viewChanged" });
    return answer;
  });
  if (!signature.result) return [];
  const value = reinterpreted(result, signature.result.type);
  accept(value, signature.result, `the result of ${signature.name}`);
  return value;
}

export function deployFrom(frame: Frame, name: string, args: readonly Value[]): string {
  const { others } = frame.code;
  const contract = others.find((other) => other.name === name);
  if (!contract) throw new Error(`there is no contract ${name}`);
  const address = nextAddress(frame.machine, frame.self);
  callingOut(frame, () =>
    deploy(frame.machine, address, { contract, others }, { sender: frame.self, payment: 0n, args }),
  );
  return address;
}

function callingOut<Result>({ machine, self, isView }: Frame, run: () => Result): Result {
  if (isView) return run();
  machine.store.set(`${self} locked`, true);
  const result = run();
  machine.store.delete(`${self} locked`);
  return result;
}

/** Counts one more transaction or deployment of `creator`, and gives the address that it would create. */
export function nextAddress(machine: Machine, creator: string): string {
  const nonce = machine.add(`${creator} nonce`, 1n) - 1n;
  return getContractAddress({ from: `0x${creator.slice(2)}`, nonce }).toLowerCase();
}

export function deploy(machine: Machine, address: string, code: Code, message: Message): void {
  machine.history.push({ kind: "deploy", address, code });
  machine.atomically(() => {
    const { name, onCreate } = code.contract;
    machine.add(`${address} nonce`, 1n);
    pay(machine, address, `the constructor of ${name}`, onCreate, message);
    if (onCreate) enter(machine, address, code, onCreate, message);
    machine.code.set(address, code);
  });
}

export function call(
  machine: Machine,
  address: string,
  signature: string,
  message: Message,
): Typed | undefined {
  return machine.atomically(() => {
    const code = machine.code.get(address);
    const routine = code?.contract.routines.find(
      (each) => each.isPublic && abiSignature(each) === signature,
    );
    if (!routine || !code) throw new Revert({ cause: "noSuchRoutine", address, signature });
    pay(machine, address, routine.name, routine, message);
    if (machine.store.has(`${address} locked`)) throw new Revert({ cause: "reentrant" });
    return enter(machine, address, code, routine, message);
  });
}

function pay(
  machine: Machine,
  to: string,
  name: string,
  routine: Routine | undefined,
  { sender, payment }: Message,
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
  { sender, payment, args }: Message,
): Typed | undefined {
  const frame: Frame = {
    machine,
    self,
    code,
    sender,
    payment,
    isView: routine.role === "view",
    variables: new Map(),
  };
  for (const [index, parameter] of routine.parameters.entries()) {
    located(frame, parameter.span, () => accept(at(args, index), parameter, parameter.name));
    declare(frame, parameter, at(args, index));
  }
  if (routine.payment) declare(frame, routine.payment, payment);
  const result = execute(frame, routine.body);
  return (
    result &&
    routine.result && {
      type: routine.result.type,
      value: convert(result.value, result.type, routine.result.type),
    }
  );
}

/** An interface may promise another result than the contract gives. Only the ABI lies between them. */
function reinterpreted(result: Typed | undefined, type: Type): Value {
  try {
    return fromAbi(
      decodeAbiParameters(
        [abiParameter(type)],
        result ? encodeAbiParameters([abiParameter(result.type)], [result.value]) : "0x",
      )[0],
      type,
    );
  } catch {
    throw new Revert({ cause: "reverted" });
  }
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
  return elements.every(
    (element, index) =>
      fits(element, type.element) &&
      (type.form !== "set" || indexOf(type, elements, element) === index),
  );
}
