import type { Contract, Event } from "../core/program.ts";
import type { ContractUnit } from "./contract-unit.ts";
import { constantCode } from "./lower/constant.ts";
import { addEntry, addReceive } from "./lower/entry.ts";
import { addInspection } from "./lower/inspection.ts";
import { addInvariants } from "./lower/invariants.ts";
import { DIRECT, internalFunction } from "./lower/routine.ts";
import { declareState } from "./state/declare-state.ts";
import { declareTokens } from "./tokens/address.ts";
import { memoryType } from "./values/memory-type.ts";

export interface SolidityEvent extends Pick<Event, "name" | "doc" | "span"> {
  readonly parameters: readonly string[];
  /** Solidity has one name space for events and functions, so an event may have to live elsewhere. */
  readonly library?: string;
}

export function abiNames({ routines, events }: Contract): string[] {
  return [...routines.filter(({ isPublic }) => isPublic), ...events].map(({ name }) => name);
}

/** Fills the unit with the contract's state and functions, and gives its events. */
export function lowerContract(unit: ContractUnit): SolidityEvent[] {
  const { contract } = unit;
  for (const constant of contract.constants) constantCode(unit, constant);
  declareTokens(unit);
  declareState(unit);
  const events = lowerEvents(unit);
  // Private routines go first, so that their names are taken before any made-up ones.
  for (const routine of contract.routines)
    if (!routine.isPublic) internalFunction(unit, routine, DIRECT);
  if (contract.onCreate) addEntry(unit, contract.onCreate);
  for (const routine of contract.routines) if (routine.isPublic) addEntry(unit, routine);
  addReceive(unit);
  addInspection(unit);
  addInvariants(unit);
  return events;
}

function lowerEvents(unit: ContractUnit): SolidityEvent[] {
  const { file, contract } = unit;
  const functions = new Set(
    contract.routines.filter(({ isPublic }) => isPublic).map(({ name }) => name),
  );
  const home = contract.events.some(({ name }) => functions.has(name))
    ? file.names.claim(`${contract.name}Events`)
    : undefined;
  return contract.events.map(({ name, doc, span, parameters }) => {
    const library = functions.has(name) ? home : undefined;
    if (library) unit.eventNames.set(name, `${library}.${name}`);
    const members = file.names.members(
      parameters.map((parameter) => ({
        name: parameter.name,
        type: memoryType(file, parameter.type),
      })),
    );
    file.noteSignature(members.map(({ type }) => type));
    return {
      name,
      doc,
      span,
      library,
      parameters: members.map(
        (member, index) =>
          `${member.type}${parameters[index]?.indexed ? " indexed" : ""} ${member.name}`,
      ),
    };
  });
}
