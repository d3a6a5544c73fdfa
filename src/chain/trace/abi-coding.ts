import {
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  keccak256,
  slice,
  stringToHex,
} from "viem";
import { TOKEN_FUNCTIONS } from "../../psamathe/target/token-standards.ts";
import { attempt } from "../../text/attempt.ts";
import {
  type Abi,
  type AbiEntry,
  type AbiParameter,
  type AbiValue,
  functionsOf,
  signatureOf,
} from "../values/abi.ts";

const SELECTOR_BYTES = 4;
const hashes = new WeakMap<AbiEntry, Hex>();

/** The hash of an entry's signature, which is an event's first topic. */
export function topicOf(entry: AbiEntry): Hex {
  const hash = hashes.get(entry) ?? keccak256(stringToHex(entry.hashed ?? signatureOf(entry)));
  hashes.set(entry, hash);
  return hash;
}

export function selectorOf(entry: AbiEntry): Hex {
  return slice(topicOf(entry), 0, SELECTOR_BYTES);
}

function entryFor(signature: string): AbiEntry {
  const [name, ...types] = signature.match(/\w+/g) ?? [];
  return { type: "function", name, inputs: types.map((type) => ({ type })) };
}

/** Finds the first function with a selector, among the contracts' and those that tokens are asked. The hashing waits until one is wanted. */
export function functionFinder(
  contracts: readonly { readonly abi: Abi }[],
): (selector: string) => AbiEntry | undefined {
  let entries: ReadonlyMap<string, AbiEntry> | undefined;
  return (selector) => {
    if (selector.length < 2 + 2 * SELECTOR_BYTES) return undefined;
    entries ??= new Map(
      [
        ...contracts.flatMap(({ abi }) => functionsOf(abi)),
        ...Object.values(TOKEN_FUNCTIONS).map(entryFor),
      ]
        .toReversed()
        .map((entry) => [selectorOf(entry), entry]),
    );
    return entries.get(selector);
  };
}

/** Arguments follow a selector, or a contract's creation code. */
export function withArguments(head: Hex, entry: AbiEntry, args: readonly AbiValue[]): Hex {
  return concat([head, encodeAbiParameters((entry.inputs ?? []).map(unnamed), args)]);
}

/** Gives nothing if `data` is not an encoding of such values. */
export function decodeValues(
  parameters: readonly AbiParameter[],
  data: Hex,
): AbiValue[] | undefined {
  return attempt(() => decodeAbiParameters(parameters.map(unnamed), data).map(toAbiValue));
}

/** The arguments of a call or an error, if `data` is one of `entry`. */
export function decodeArguments(entry: AbiEntry, data: Hex): AbiValue[] | undefined {
  const selector = selectorOf(entry);
  if (!data.startsWith(selector)) return undefined;
  return decodeValues(entry.inputs ?? [], `0x${data.slice(selector.length)}`);
}

/** Without names, viem takes and gives every record as an array. */
function unnamed({ type, components }: AbiParameter): AbiParameter {
  return { type: type.replace(/^function/, "bytes24"), components: components?.map(unnamed) };
}

function toAbiValue(decoded: unknown): AbiValue {
  if (Array.isArray(decoded)) return decoded.map(toAbiValue);
  if (typeof decoded === "number") return BigInt(decoded);
  return typeof decoded === "bigint" || typeof decoded === "boolean" ? decoded : String(decoded);
}
