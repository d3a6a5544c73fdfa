// A unique value is in one place at a time, so one storage word can say both that it exists and where
// it is. A set of unique values that is never listed then needs no storage but its size, and a
// linking of such sets no index of owners.
import { elementOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { NamedType } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { titleCase } from "../names.ts";
import { READS, WRITES, binary, call, loading, sol, stable, withEffect } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { asSelector, fromSelector, mappingKey, mappingKeyType } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { changing } from "./cell.ts";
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

export function untrackedLocation({ unit }: Body): Code {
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
    ? `Plus an address, the place of a value in ${field}[address].`
    : `The place of a value in ${field}.`;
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
      ? binary(tagOf(body, set.layout), "|", call("uint160", [set.key]))
      : tagOf(body, set.layout);
  const count = (change: string): void => {
    if (set.layout.has("counted")) body.unchecked(changing(set, sol`${change}${set.code}`));
  };
  return {
    size: () => {
      set.layout.demand("counted");
      return set.code;
    },
    has: (value) => binary(locationOf(body, element, value), "==", here()),
    remove: (value) => {
      if (!set.skipsLocation) setLocation(body, element, value, untrackedLocation(body));
      count("--");
      return pin(body, "element", elementOf(set.type).type, fromSelector(body, value, element));
    },
    add: (item) => {
      setLocation(body, element, asSelector(body, item, element), here());
      count("++");
    },
  };
}

/** Whether a location is one of those behind the keys of a linking. */
export function isAmong(body: Body, word: Code, sets: Layout): Code {
  const fieldOf = (place: Code): Code => binary(place, ">>", stable(`${ADDRESS_BITS}`));
  return binary(fieldOf(word), "==", fieldOf(tagOf(body, sets)));
}

export function holderIn(word: Code): Code {
  return call("address", [call("uint160", [word])]);
}
