// What a contract holds, in words, whichever engine read it.
import { printEther } from "../../text/ether.ts";
import { holdsCollection, isAsset, isAssetSlot, recordOf, shapeOf } from "../core/type-facts.ts";
import { typeName } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { itemsOf, partsHeld } from "./parts.ts";
import { isEmpty, spellContents } from "./value.ts";
import type { NameOf, Typed, Value } from "./value.ts";

export interface PlaceState {
  /** Spelled as in flows: `wallets[alice]`. */
  readonly place: string;
  readonly contents: string;
  readonly isEmpty: boolean;
}

export interface FieldState {
  readonly name: string;
  readonly type: string;
  /** The field itself, or for a map one place for each key that was ever filled. */
  readonly places: readonly PlaceState[];
}

export interface AssetState {
  readonly type: string;
  /** How much its places hold. Only ether and tokens can leave it, so of other assets this is all there is. */
  readonly total: string;
  /** `share` is from 0 to 1. */
  readonly holders: readonly {
    readonly place: string;
    readonly amount: string;
    readonly share: number;
  }[];
  /** Present if the asset is another contract's token. */
  readonly token?: TokenState;
}

/** What a token's own ledger says of the contract that holds it. */
export interface TokenState {
  /** The token's deployment or address. */
  readonly name: string;
  /** Absent if the token does not say. */
  readonly balance?: string;
  /** How that compares with what the places hold. */
  readonly agreement: "same" | "more" | "less" | "unknown";
  /** What to make of it, unless they are the same. */
  readonly remark?: string;
}

export interface HeldToken {
  readonly type: Type;
  readonly address: string;
}

export interface TokenBalance extends HeldToken {
  /** The token's `balanceOf` the contract, if it answers. */
  readonly balance: bigint | undefined;
}

export interface Holdings {
  readonly fields: readonly FieldState[];
  readonly assets: readonly AssetState[];
}

export interface NamedValue extends Typed {
  readonly name: string;
}

/** A map's own keys are held by the map, and are not among its places. */
type Leaf = NamedValue & { readonly isKey?: true };

export function describeFields(
  fields: readonly NamedValue[],
  tokens: readonly TokenBalance[],
  nameOf: NameOf,
): Holdings {
  const leaves = fields.map((field) => leavesOf(field, nameOf));
  return {
    fields: fields.map(({ name, type }, index) => ({
      name,
      type: typeName(type),
      places: (leaves[index] ?? [])
        .filter(({ isKey }) => !isKey)
        .map((leaf) => ({
          place: leaf.name,
          contents: spellContents(leaf, nameOf),
          isEmpty: isEmpty(leaf),
        })),
    })),
    assets: assetsAmong(leaves.flat(), tokens, nameOf),
  };
}

/** Takes maps apart, and the records that are too much for one line. */
function leavesOf(whole: NamedValue, nameOf: NameOf): Leaf[] {
  const { name, type, value } = whole;
  if (type.kind === "map") {
    return itemsOf(value).flatMap((entry): Leaf[] => {
      const [key = [], held = []] = itemsOf(entry);
      const spelled = spellContents({ type: type.key, value: key }, nameOf);
      return [
        ...(isAsset(type.key) ? [{ name, type: type.key, value: key, isKey: true } as const] : []),
        ...leavesOf({ name: `${name}[${spelled}]`, type: type.value, value: held }, nameOf),
      ];
    });
  }
  const record = recordOf(type);
  // A named asset is a thing in its own right, and stays whole.
  if (!record || !holdsCollection(type) || isAssetSlot(type)) return [whole];
  return record.fields.flatMap((field, index) =>
    leavesOf(
      { name: `${name}.${field.name}`, type: field.type, value: itemsOf(value)[index] ?? [] },
      nameOf,
    ),
  );
}

function assetsAmong(
  leaves: readonly Leaf[],
  tokens: readonly TokenBalance[],
  nameOf: NameOf,
): AssetState[] {
  // A token may have a balance while no place holds any.
  const amounts = new Map(tokens.map(({ type }) => [typeName(type), new Map<string, bigint>()]));
  for (const { name, type, value } of leaves) {
    for (const part of partsHeld(type, value)) {
      const amount = amountOf(part.type, part.value);
      if (amount === undefined) continue;
      const places = amounts.get(typeName(part.type)) ?? new Map<string, bigint>();
      amounts.set(typeName(part.type), places.set(name, (places.get(name) ?? 0n) + amount));
    }
  }
  return [...amounts].map(([type, places]) => {
    const total = [...places.values()].reduce((sum, amount) => sum + amount, 0n);
    const spell = type === "ether" ? printEther : String;
    const holders = [...places]
      .filter(([, amount]) => amount > 0n)
      .map(([place, amount]) => ({
        place,
        amount: spell(amount),
        share: Number(amount) / Number(total),
      }));
    const token = tokens.find((each) => typeName(each.type) === type);
    return {
      type,
      total: spell(total),
      holders,
      ...(token && { token: compare(token, total, nameOf) }),
    };
  });
}

function compare({ address, balance }: TokenBalance, held: bigint, nameOf: NameOf): TokenState {
  const name = nameOf(address);
  if (balance === undefined)
    return { name, agreement: "unknown", remark: "Its `balanceOf` fails, or gives no number." };
  const said = { name, balance: String(balance) };
  if (balance === held) return { ...said, agreement: "same" };
  if (balance > held) {
    const remark = `The extra ${balance - held} came by no flow, as a gift does. A gift belongs to no place, so no flow can move it.`;
    return { ...said, agreement: "more", remark };
  }
  const remark = `It is ${held - balance} short: the token lowered the balance without a flow, so not every place can be paid out.`;
  return { ...said, agreement: "less", remark };
}

function amountOf(type: Type, value: Value): bigint | undefined {
  if (type.kind !== "ether" && !(type.kind === "named" && type.asset)) return undefined;
  return typeof value === "bigint" && shapeOf(type) === "amount" ? value : 1n;
}
