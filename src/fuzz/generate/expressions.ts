import { builtin } from "./builtins.ts";
import { callOf, withEffect } from "./calls.ts";
import { tokenNumber } from "./ledgers.ts";
import {
  ADDRESS,
  BOOL,
  CASES,
  crossesAbi,
  declared,
  demoted,
  elementOf,
  ENUM,
  ETHER,
  isCollection,
  isComparable,
  NAT,
  SCALARS,
  STRING,
} from "./model.ts";
import type { Declared, Field, Model, Quantity, Scalar } from "./model.ts";
import { outwardCall } from "./outward-calls.ts";
import { peerNumber } from "./peer.ts";
import { somePlace } from "./places.ts";
import { selectorFor } from "./selectors.ts";
import { actsOnChain, type Site } from "./site.ts";

const LARGEST = "115792089237316195423570985008687907853269984665640564039457584007913129639935";

const LITERALS: Record<Scalar, readonly string[]> = {
  number: ["0", "1", "1", "1", "2", "2", "3"],
  bool: ["true", "true", "false"],
  address: ["msg.sender", "msg.sender", "msg.sender", "0x0"],
  string: ['"a"', '"a"', '"b"', '""', '"é \\" */ and a text that is longer than a word"'],
  bytes: ["0x01", "0x0102"],
  enum: CASES.map((name) => `${ENUM.text}.${name}`),
  bytes32: ["keccak256(1)", 'keccak256("a", true)'],
};

/** An expression of a plain type. `size` bounds its depth. */
export function valueOf(site: Site, type: Model, size: number): string {
  const { random } = site;
  const sameAs = (other: Model): boolean =>
    type.reads ? other.reads === type.reads : demoted(other).text === type.text;
  const smaller = (of: Model): string => valueOf(site, of, size - 1);
  const deep = size > 0 ? 1 : 0;
  return (
    random.attempt<string>([
      [4, () => literalOf(site, type, size)],
      [
        5,
        () =>
          random.any(
            site.variables.filter(
              (each) =>
                !each.isField &&
                !each.type.isAsset &&
                sameAs(each.type) &&
                !site.emptied.has(each.name),
            ),
          )?.name,
      ],
      [0.5, () => random.any(site.constants.filter((each) => sameAs(each.type)))?.name],
      [
        site.focus ? 4 : 4 * deep,
        () => (deep ? readOf(site, sameAs) : type.reads === "number" && sizeOfFocus(site)),
      ],
      [10 * deep * site.style.effects, () => withEffect(site, type, 1)],
      [type.reads ? 6 * deep : 0, () => computed(site, type, size - 1)],
      [type.reads ? 5 * deep * site.style.builtins : 0, () => builtin(site, type, size - 1)],
      [0.5 * deep, () => `(if ${smaller(BOOL)} then ${smaller(type)} else ${smaller(type)})`],
      [0.3 * deep, () => letIn(site, type, size - 1)],
      [
        2 * deep,
        () =>
          callOf(
            site,
            ({ result }) => result !== undefined && !result.isAsset && sameAs(result),
            size - 1,
          ),
      ],
    ]) ?? "emptyval"
  );
}

/** A number that tells what the statement's favourite variable holds. */
export function sizeOfFocus(site: Site): string | undefined {
  const quiet = { ...site, onlyReads: true, focus: undefined };
  const place = somePlace(
    quiet,
    "read",
    (type, root) => root === site.focus && (type.reads !== undefined || type.shape !== "slot"),
  );
  return place && (place.type.reads === "number" ? `copy(${place.text})` : `(total ${place.text})`);
}

export function readOf(site: Site, test: (type: Model) => boolean): string | undefined {
  const place = somePlace(site, "read", test);
  return place && (place.type.isAsset ? `copy(${place.text})` : place.text);
}

function literalOf(site: Site, type: Model, size: number): string | undefined {
  const { random } = site;
  if (type.reads === "number" && random.chance(0.03))
    return type.text === "nat" ? random.pick(["200", "256", "2.5e2", "4 minutes", LARGEST]) : "200";
  if (type.reads) return random.pick(LITERALS[type.reads]);
  if (type.fields)
    return `{ ${type.fields.map((field) => entry(field, fitting(site, field, size - 1) ?? "emptyval")).join(", ")} }`;
  return collectionOf(site, type, size - 1);
}

/** A field of a record literal, with its type where the value would not tell it. */
function entry(field: Field, value: string): string {
  const isTyped = field.quantity !== undefined || value === "emptyval";
  return `${field.name}${isTyped ? ` : ${declared(field)}` : ""} |-> ${value}`;
}

function collectionOf(
  site: Site,
  { shape, item, itemQuantity }: Model,
  size: number,
  quantity?: Quantity,
): string {
  if (!item || shape === "map") return "emptyval";
  const items = site.random
    .times(quantity ? 1 : 0, shape === "option" || quantity === "one" ? 1 : 3, () =>
      fitting(site, { type: item, quantity: itemQuantity }, size),
    )
    .filter((each) => each !== undefined);
  if (items.length === 0) return shape === "list" ? `[${item.text};]` : "emptyval";
  return shape === "list"
    ? `[${items.join(", ")}]`
    : shape === "set"
      ? `{ ${[...new Set(items)].join(", ")} }`
      : `some(${items.join()})`;
}

/** A value that ought to fit a declaration. Of an asset type it is a new one. */
export function fitting(
  site: Site,
  { type, quantity }: Declared,
  size: number,
): string | undefined {
  if (!quantity || type.shape === "slot")
    return type.isAsset ? fresh(site, type, size) : valueOf(site, type, size);
  if (quantity === "empty") return "emptyval";
  const declaredAlike =
    !type.isAsset && size >= 0 && site.random.chance(0.5)
      ? somePlace(
          site,
          "read",
          (other, _, promised) => demoted(other).text === type.text && promised === quantity,
        )
      : undefined;
  if (declaredAlike) return `copy(${declaredAlike.text})`;
  if (isCollection(type)) return collectionOf(site, type, size - 1, quantity);
  const amount = site.random.pick(["1", "2"]);
  return type.isAsset ? `new ${type.text}(${amount})` : amount;
}

/** A new value of any type, if one can be made from nothing. */
export function fresh(site: Site, type: Model, size = 1): string | undefined {
  if (!type.isAsset) return valueOf(site, type, size);
  if (site.role === "view" || site.onlyReads) return undefined;
  if (isCollection(type)) return collectionOf(site, type, size);
  if (site.system && actsOnChain(site) && (type === ETHER || type.isToken))
    return outwardCall(site, site.system, undefined, type)?.text;
  const parts = type.fields?.map((field) => ({
    ...field,
    value: fitting(site, field, size) ?? "emptyval",
  }));
  if (!type.isDeclared)
    return parts && `{ ${parts.map((field) => entry(field, field.value)).join(", ")} }`;
  return `new ${type.text}(${parts?.map(({ value }) => value).join(", ") ?? valueOf(site, demoted(type), 0)})`;
}

function letIn(site: Site, type: Model, size: number): string {
  const bound = {
    name: site.names.any("let"),
    type: site.random.pick([NAT, STRING]),
    isFixed: true,
  };
  return `(let ${bound.name} := (${valueOf(site, bound.type, size)}) in ${valueOf({ ...site, variables: [...site.variables, bound] }, type, size)})`;
}

function computed(site: Site, { reads }: Model, size: number): string | undefined {
  if (reads === "number") return number(site, size);
  if (reads === "bool") return condition(site, size);
  if (reads === "bytes32")
    return `keccak256(${site.random.times(1, 2, () => readOf(site, crossesAbi) ?? "1").join(", ")})`;
  return ownership(
    site,
    "ownerOf",
    ({ key, item }) => key?.reads === reads && item?.item?.isUnique === true,
  );
}

/** A number among others, which may change what they read or read what they change. */
export function operandOf(site: Site, size: number): string {
  const focused = site.focus && site.random.chance(0.5) ? sizeOfFocus(site) : undefined;
  return focused ?? withEffect(site, NAT) ?? valueOf(site, NAT, size);
}

function number(site: Site, size: number): string | undefined {
  const { random } = site;
  const operand = (): string => operandOf(site, size);
  const around = (before: string, text: string | undefined, after = ")"): string | undefined =>
    text && `${before}${text}${after}`;
  const seesChain = site.role === "transformer" ? 0 : 1;
  return random.attempt<string>([
    [4, () => `(${operand()} ${random.pick(["+", "+", "+", "-", "*", "/", "%"])} ${operand()})`],
    [1, () => `${random.pick(["min", "max"])}(${operand()}, ${operand()})`],
    [5, () => around("(total ", somePlace(site, "read", () => true)?.text)],
    [
      1,
      () =>
        around(
          "length(",
          somePlace(site, "read", (type) => isCollection(type) || type.reads === "string")?.text,
        ),
    ],
    [
      2 * seesChain,
      () =>
        around(
          "(total ",
          random.any(site.elements.filter((type) => type.isAsset && type.isDeclared))?.text,
        ),
    ],
    [0.3, () => random.pick(["block.number", "(now % 3)"])],
    [0.3 * seesChain, () => "this.address.balance"],
    [4 * seesChain, () => site.system && tokenNumber(site, site.system)],
    [site.hasPeer ? 3 * seesChain : 0, () => peerNumber(site, operand)],
  ]);
}

function condition(site: Site, size: number): string | undefined {
  const { random } = site;
  const both = (type: Model, operators: readonly string[]): string =>
    `(${valueOf(site, type, size)} ${random.pick(operators)} ${valueOf(site, type, size)})`;
  return random.attempt<string>([
    [
      4,
      () =>
        `(${operandOf(site, size)} ${random.pick(["<", "<=", "<=", ">", ">=", ">=", "=", "!="])} ${operandOf(site, size)})`,
    ],
    [
      2,
      () =>
        both(
          random.pick([
            ADDRESS,
            STRING,
            ...site.elements
              .filter(isComparable)
              .map(demoted)
              .filter((type) => !SCALARS.includes(type)),
          ]),
          ["=", "!="],
        ),
    ],
    [2, () => both(BOOL, ["and", "or"])],
    [1, () => `(not ${valueOf(site, BOOL, size)})`],
    [4, () => membership(site)],
    [2, () => ownership(site, "hasOwner", () => true)],
    [
      site.role === "transformer" ? 0 : 0.2,
      () => `isContract(${random.pick(["msg.sender", "this.address"])})`,
    ],
  ]);
}

function membership(site: Site): string | undefined {
  const place = somePlace(site, "read", (type) => type.text !== "A");
  const selector = place && selectorFor(site, place.type);
  return selector && `((${selector.text}) ${site.random.pick(["in", "not in"])} ${place.text})`;
}

function ownership(
  site: Site,
  query: string,
  test: (linking: Model) => boolean,
): string | undefined {
  const place = somePlace(site, "read", (type) => type.isLinking === true && test(type));
  return (
    place?.type.item &&
    `${place.text}.${query}(${valueOf(site, demoted(elementOf(place.type.item)), 0)})`
  );
}
