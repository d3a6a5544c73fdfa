// A unique value is in one place at a time, so one storage word can say both that it exists and where
// it is. A set of unique values that is never listed then needs no storage but its size, and a
// linking of such sets no index of owners.
import { elementOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { NamedType } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { titleCase } from "../names.ts";
import {
  binary,
  call,
  loading,
  noted,
  READS,
  sol,
  stable,
  withEffect,
  WRITES,
  ZERO,
} from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { asSelector, fromSelector, mappingKey, mappingKeyType } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { recount } from "./cell.ts";
import type { Stored } from "./cell.ts";
import type { Elements } from "./elements.ts";
import type { Layout } from "./layout.ts";

const ADDRESS_BITS = 160;

/** The location of the value that `name` selects. It is 0 if there is no such value. */
export function locationOf(body: Body, type: NamedType, name: Code): Code {
  const word = typeName(type);
  const registry = body.unit.stateVariable(
    `where ${type.id}`,
    `_where${titleCase(word)}`,
    `mapping(${mappingKeyType(body, type)} => uint256) private`,
    `Where each ${word} is, or 0 if it does not exist.`,
  );
  return loading(withEffect(sol`${registry}[${mappingKey(name, type)}]`, READS), "uint256");
}

export function setLocation(body: Body, type: NamedType, name: Code, place: Code): void {
  body.line(withEffect(sol`${locationOf(body, type, name)} = ${place}`, WRITES));
}

export function untrackedLocation({ unit }: Body, type: NamedType): Code {
  unit.demand(`${type.id} somewhere`);
  return stable(
    unit.constant(
      "untracked location",
      "_SOMEWHERE",
      "1",
      "The place of a unique value that is held where nothing needs to find it.",
    ),
  );
}

function tagOf({ unit }: Body, { path: [field = ""], isBehindKey }: Layout): Code {
  const number = unit.contract.fields.findIndex(({ name }) => name === field) + 1;
  const comment = isBehindKey
    ? `The place of a value in ${field}[key], with the low ${ADDRESS_BITS} bits left for the key.`
    : `The place of a value in ${field}. The high bits of a place number its field.`;
  return stable(
    unit.constant(
      `in ${field}`,
      `_IN_${field.toUpperCase()}`,
      `${number} << ${ADDRESS_BITS}`,
      comment,
    ),
  );
}

export function trackedSet(body: Body, set: Stored, element: NamedType): Elements {
  const here = (): Code =>
    set.key
      ? noted(
          binary(tagOf(body, set.layout), "|", call("uint160", [set.key])),
          `${set.layout.path[0]} in the high bits, the key in the low`,
        )
      : tagOf(body, set.layout);
  const count = (change: "++" | "--"): void => {
    if (set.layout.has("counted")) recount(body, set.code, change);
  };
  return {
    size: () => {
      set.layout.demand("counted");
      return set.code;
    },
    has: (value) => binary(locationOf(body, element, value), "==", here()),
    remove: (value) => {
      if (!set.skipsLocation) setLocation(body, element, value, untrackedLocation(body, element));
      count("--");
      return pin(body, "element", elementOf(set.type).type, fromSelector(body, value, element));
    },
    add: (item) => {
      body.unit.demand(`${element.id} in ${set.layout.path[0]}`);
      setLocation(body, element, asSelector(body, item, element), here());
      count("++");
    },
  };
}

/** Whether a location is one of those behind the keys of a linking. */
export function isAmong(body: Body, type: NamedType, word: Code, sets: Layout): Code {
  const { unit } = body;
  const mayBeElsewhere =
    unit.has(`${type.id} somewhere`) ||
    unit.contract.fields.some(
      ({ name }) => name !== sets.path[0] && unit.has(`${type.id} in ${name}`),
    );
  if (!mayBeElsewhere) return binary(word, "!=", ZERO);
  const fieldOf = (place: Code): Code => binary(place, ">>", stable(`${ADDRESS_BITS}`));
  const test = binary(fieldOf(word), "==", fieldOf(tagOf(body, sets)));
  return noted(test, "the shift drops the key, and leaves the field");
}

export function holderIn(word: Code): Code {
  return noted(call("address", [call("uint160", [word])]), "the low bits are the key");
}
