import type { Entity } from "./entity.ts";

function routine(name: string, parameters: readonly string[], doc: string): Entity {
  const code = `${name}(${parameters.join(", ")})`;
  return { key: name, name, kind: "routine", code, parameters, doc };
}

export const BUILTIN_ROUTINES: readonly Entity[] = [
  routine("copy", ["value"], "Plain data that equals the value, which stays where it is."),
  routine("demote", ["value"], "Plain data that equals the value, which stays where it is."),
  routine("single", ["element"], "A list of one element."),
  routine("some", ["element"], "An option that holds the element."),
  routine("min", ["a", "b"], "The lesser of two numbers."),
  routine("max", ["a", "b"], "The greater of two numbers."),
  routine("length", ["value"], "How many elements, entries or bytes it has."),
  routine("keccak256", ["value", "…"], "The hash of the arguments, encoded as by `abi.encode`."),
  routine("isContract", ["account"], "Whether there is code at the address."),
];

export const LINKING_ROUTINES: readonly Entity[] = [
  routine("hasOwner", ["value"], "Whether the value is under some key."),
  routine("ownerOf", ["value"], "The key that the value is under. It fails if there is none."),
];

/** By the way in which they are written. */
export const BUILTIN_VALUES: ReadonlyMap<string, string> = new Map([
  ["msg.sender", "The account or contract that made this call."],
  ["msg.value", "The ether that came with this call. A routine that uses it must move all of it."],
  ["block.timestamp", "The time of this block, in seconds since 1970."],
  ["block.number", "The number of this block."],
  ["this.address", "The address of this contract."],
  ["now", "The time of this block, in seconds since 1970."],
]);
