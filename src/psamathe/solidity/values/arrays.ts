// Arrays in memory cannot grow or shrink, so each of these makes a new one.
import { collectionOf } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { ONE, ZERO, binary, call, conditional, operand, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { localType, memoryType, typeWord } from "./memory-type.ts";

export function lengthOf(array: Code): Code {
  return sol`${operand(array)}.length`;
}

/** `array` and `index` are stable, and so is this, as long as nothing writes to the array. */
export function itemAt(array: Code, index: Code): Code {
  return { ...sol`${array}[${index}]`, isStable: true };
}

export function forEachItem(body: Body, array: Code, visit: (item: Code) => void): void {
  body.for(lengthOf(array), (i) => visit(itemAt(array, i)));
}

export function listType(body: Body, element: Type): string {
  return localType(body.file, collectionOf("list", element));
}

function allocation(body: Body, element: Type, length: Code): Code {
  return call(`new ${memoryType(body.file, element)}[]`, [length]);
}

export function newArray(body: Body, name: string, element: Type, length: Code): Code {
  const created = allocation(body, element, length);
  return { ...body.declare(name, listType(body, element), created), isStable: true };
}

export function buildArray(body: Body, element: Type, items: readonly Code[]): Code {
  const [only] = items;
  if (only && items.length === 1) return singleton(body, element, only);
  const array = newArray(body, "items", element, stable(`${items.length}`));
  for (const [index, item] of items.entries()) body.line(sol`${array}[${`${index}`}] = ${item}`);
  return array;
}

function naming(body: Body, verb: string, element: Type): [key: string, name: string] {
  return [`${verb} ${memoryType(body.file, element)}`, `_${verb}${typeWord(body.file, element)}`];
}

export function singleton(outer: Body, element: Type, value: Code): Code {
  const [key, name] = naming(outer, "just", element);
  return outer.unit.helper(key, [value], () => ({
    name,
    parameters: { item: localType(outer.file, element) },
    result: listType(outer, element),
    write: (body, { item }) => {
      const result = newArray(body, "result", element, ONE);
      body.line(sol`${result}[0] = ${item}`);
      body.return(result);
    },
  }));
}

export function concatenated(outer: Body, element: Type, first: Code, second: Code): Code {
  const [key, name] = naming(outer, "join", element);
  const type = listType(outer, element);
  return outer.unit.helper(key, [first, second], () => ({
    name,
    parameters: { front: type, back: type },
    result: type,
    write: (body, { front, back }) => {
      const result = newArray(body, "result", element, sol`${front}.length + ${back}.length`);
      body.for(lengthOf(front), (i) => body.line(sol`${result}[${i}] = ${front}[${i}]`));
      body.for(lengthOf(back), (i) =>
        body.line(sol`${result}[${front}.length + ${i}] = ${back}[${i}]`),
      );
      body.return(result);
    },
  }));
}

/** The first `length` items. */
function truncated(outer: Body, element: Type, array: Code, length: Code): Code {
  const [key, name] = naming(outer, "first", element);
  const type = listType(outer, element);
  return outer.unit.helper(key, [array, length], () => ({
    name,
    parameters: { items: type, count: "uint256" },
    result: type,
    write: (body, { items, count }) => {
      const result = newArray(body, "result", element, count);
      body.for(count, (i) => body.line(sol`${result}[${i}] = ${items}[${i}]`));
      body.return(result);
    },
  }));
}

/** Unless it `keepsOrder`, the last item fills the gap, as it does in a set in storage. */
export function without(
  outer: Body,
  element: Type,
  array: Code,
  position: Code,
  keepsOrder: boolean,
): Code {
  const [key, name] = naming(outer, keepsOrder ? "without" : "swapOut", element);
  const type = listType(outer, element);
  return outer.unit.helper(key, [array, position], () => ({
    name,
    parameters: { items: type, gap: "uint256" },
    result: type,
    write: (body, { items, gap }) => {
      const result = newArray(body, "result", element, sol`${items}.length - 1`);
      body.for(lengthOf(result), (i) => {
        const source = keepsOrder
          ? conditional(binary(i, "<", gap), i, sol`${i} + 1`)
          : conditional(binary(i, "==", gap), lengthOf(result), i);
        body.line(sol`${result}[${i}] = ${items}[${source}]`);
      });
      body.return(result);
    },
  }));
}

/** An array with room for `capacity` items, of which some are then filled. */
export interface ArrayBuilder {
  readonly count: Code;
  readonly push: (item: Code) => void;
  readonly finish: () => Code;
}

/** The array is kept in `variable`, or else in one of its own. */
export function arrayBuilder(
  body: Body,
  name: string,
  element: Type,
  capacity: Code,
  variable?: Code,
): ArrayBuilder {
  if (variable) body.assign(variable, allocation(body, element, capacity));
  const items = variable ?? newArray(body, name, element, capacity);
  const count = body.declare(`${name}Count`, "uint256", ZERO);
  return {
    count,
    push: (item) => body.line(sol`${items}[${count}++] = ${item}`),
    finish: () => {
      body.line(sol`${items} = ${truncated(body, element, items, count)}`);
      return items;
    },
  };
}
