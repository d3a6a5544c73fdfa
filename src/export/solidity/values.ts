import { checksumAddress, type Hex } from "viem";
import { evaluate, type Names } from "../../chain/session/kept-results.ts";
import { KEYS } from "../../chain/session/sign.ts";
import { withArguments } from "../../chain/trace/abi-coding.ts";
import { shapeOf, signatureOf } from "../../chain/values/abi.ts";
import type { AbiEntry, AbiParameter, AbiValue } from "../../chain/values/abi.ts";
import { ACCOUNTS, type NamedAddress } from "../../chain/values/addresses.ts";
import { caseName } from "../../chain/values/enums.ts";
import type { Reference, Signature, WrittenValue } from "../../chain/values/stand-ins.ts";
import { isList } from "../../chain/values/value.ts";
import { Identifiers } from "./identifiers.ts";
import { hexLiteral, numberLiteral, stringLiteral } from "./literals.ts";
import { depthOf, encodeAlike, isCompound, Types } from "./types.ts";

// Beyond these, solc may run out of stack, and values are written as their encoding.
const MOST_ARGUMENTS = 8;
const MOST_DEPTH = 3;
const MOST_ITEMS = 200;

/** Values as a step has them, and with their kept results and signatures filled in. */
export interface Arguments {
  readonly types: readonly AbiParameter[];
  readonly written: readonly WrittenValue[];
  readonly values: readonly AbiValue[];
}

interface Variable {
  readonly identifier: string;
  readonly type: AbiParameter;
}

/** Writes a scenario's values as the expressions of one contract, and declares what they need. */
export class Values {
  readonly identifiers: Identifiers;
  readonly types: Types;
  /** The accounts that some expression names. */
  readonly accounts = new Set<NamedAddress>();
  /** Set when a name had to be written as the value that it had in our run. */
  hasFrozen = false;
  private readonly variables = new Set<string>();
  private readonly byName = new Map<string, string>();
  private readonly byAddress = new Map<string, string>();
  private readonly kept = new Map<string, Variable>();

  constructor(inherited: string) {
    this.identifiers = new Identifiers(
      inherited,
      ACCOUNTS.map(({ name }) => name),
    );
    this.types = new Types(this.identifiers);
  }

  /** A new variable for a deployment or an attachment. */
  declareAddress({ name, address }: NamedAddress): string {
    const identifier = this.identifiers.fresh(name);
    this.variables.add(`address private ${identifier};`);
    this.byName.set(name, identifier);
    if (!this.byAddress.has(address)) this.byAddress.set(address, identifier);
    return identifier;
  }

  /** The variable for a kept result. A list or a record is kept as its encoding. */
  declareKept(name: string, type: AbiParameter): string {
    const declared = (each: AbiParameter): string =>
      isCompound(each) ? "bytes" : this.types.nameOf(each);
    const earlier = this.kept.get(name);
    const identifier =
      earlier && declared(earlier.type) === declared(type)
        ? earlier.identifier
        : this.identifiers.fresh(name);
    this.variables.add(`${declared(type)} private ${identifier};`);
    this.kept.set(name, { identifier, type });
    return identifier;
  }

  /** The structs, variables and functions that the expressions so far need. */
  declarations(): { before: string[][]; after: string[][] } {
    return {
      before: [...this.types.structDeclarations(), [...this.variables]],
      after: this.types.functionDeclarations(),
    };
  }

  target({ name, address }: NamedAddress): string {
    return this.byName.get(name) ?? this.address(address);
  }

  address(text: string): string {
    const address: Hex = `0x${text.slice(2).toLowerCase()}`;
    const account = ACCOUNTS.find((each) => each.address === address);
    if (account) this.accounts.add(account);
    const literal = BigInt(address) === 0n ? "address(0)" : checksumAddress(address);
    return account?.name ?? this.byAddress.get(address) ?? literal;
  }

  /** `abi.encode(…)`. */
  encoded(args: Arguments, names: Names): string {
    if (args.types.length === 0) return '""';
    const parts = this.expressions(args, names);
    return parts ? `abi.encode(${parts.join(", ")})` : this.frozenEncoding(args);
  }

  /** The data of a call, or of an error. */
  withSignature(entry: AbiEntry, args: Arguments, names: Names): string {
    const signature = stringLiteral(entry.hashed ?? signatureOf(entry));
    const parts = this.expressions(args, names);
    if (parts) return `abi.encodeWithSignature(${[signature, ...parts].join(", ")})`;
    return `bytes.concat(abi.encodeWithSignature(${signature}), ${this.frozenEncoding(args)})`;
  }

  expression(value: WrittenValue, type: AbiParameter, names: Names): string {
    if (isList(value)) return this.compound(value, type, names);
    if (typeof value === "object")
      return value.kind === "reference"
        ? this.reference(value, names)
        : this.signature(value, names);
    if (typeof value === "boolean") return String(value);
    if (typeof value === "bigint") {
      const name = caseName(value, type) ?? "";
      return numberLiteral(value) + (/^\w+$/.test(name) ? ` /* ${name} */` : "");
    }
    if (type.type === "address") return this.address(value);
    if (type.type === "string") return stringLiteral(value);
    if (type.type === "bytes") return hexLiteral(value);
    return `${this.types.nameOf(type)}(${hexLiteral(value)})`;
  }

  private expressions({ types, written }: Arguments, names: Names): string[] | undefined {
    const isTooLarge =
      types.length > MOST_ARGUMENTS ||
      types.some((type) => depthOf(type) > MOST_DEPTH) ||
      leavesOf(written).length > MOST_ITEMS;
    if (isTooLarge) return undefined;
    return types.map((type, index) => this.expression(written[index] ?? [], type, names));
  }

  private frozenEncoding({ types, written, values }: Arguments): string {
    this.hasFrozen ||= leavesOf(written).some(
      (leaf) =>
        typeof leaf === "object" ||
        (typeof leaf === "string" && this.byAddress.has(leaf.toLowerCase())),
    );
    return hexLiteral(withArguments("0x", { type: "function", inputs: types }, values));
  }

  private compound(parts: readonly WrittenValue[], type: AbiParameter, names: Names): string {
    const shape = shapeOf(type);
    if (shape.kind !== "list") {
      const fields = (type.components ?? []).map((field, index) =>
        this.expression(parts[index] ?? [], field, names),
      );
      return `${this.types.nameOf(type)}(${fields.join(", ")})`;
    }
    // An array literal has the type of its first item.
    const { element, length } = shape;
    const items = parts.map((part, index) => {
      const item = this.expression(part, element, names);
      const isTyped = index === 0 && /^(u?int\d+|string|bytes)$/.test(element.type);
      return isTyped ? `${element.type}(${item})` : item;
    });
    return length === undefined ? this.types.listOf(element, items) : `[${items.join(", ")}]`;
  }

  private reference({ name, type }: Reference, names: Names): string {
    const variable = this.kept.get(name);
    if (variable && !isCompound(type)) return converted(variable, this.types.nameOf(type));
    if (variable && encodeAlike(variable.type, type))
      return `abi.decode(${variable.identifier}, (${this.types.nameOf(type)}))`;
    const frozen = evaluate(`$${name}`, type, names);
    if (!frozen.ok) throw new Error(frozen.message);
    this.hasFrozen = true;
    return this.expression(frozen.value.value, type, names);
  }

  private signature({ signer, digest }: Signature, names: Names): string {
    const key = `${signer.name}Key`;
    this.variables.add(`uint256 private constant ${key} = 0x${KEYS[signer.name]};`);
    return `signature(${key}, ${this.expression(digest, { type: "bytes32" }, names)})`;
  }
}

/** Our run has shown that the value fits the wanted type. */
function converted({ identifier, type }: Variable, wanted: string): string {
  if (type.type === wanted) return identifier;
  if (shapeOf(type).kind === "number") return `abi.decode(abi.encode(${identifier}), (${wanted}))`;
  return wanted === "bytes" ? `abi.encodePacked(${identifier})` : `${wanted}(${identifier})`;
}

/** The parts that are no lists or records. */
export function leavesOf(value: WrittenValue): WrittenValue[] {
  return isList(value) ? value.flatMap(leavesOf) : [value];
}
