import { shapeOf, type AbiParameter } from "../../chain/values/abi.ts";
import { Identifiers } from "./identifiers.ts";
import { block } from "./literals.ts";

/** Names ABI types in one contract, and declares the structs and list makers that this takes. */
export class Types {
  private readonly structs = new Map<string, { name: string; lines: string[] }>();
  private readonly listMakers = new Map<string, string[]>();

  constructor(private readonly identifiers: Identifiers) {}

  nameOf(type: AbiParameter): string {
    const shape = shapeOf(type);
    if (shape.kind === "list") return `${this.nameOf(shape.element)}[${shape.length ?? ""}]`;
    if (shape.kind === "record") return this.structFor(type, shape.fields);
    return type.type === "function" ? "bytes24" : type.type;
  }

  /** Solidity has literals only for arrays of a fixed length. */
  listOf(element: AbiParameter, items: readonly string[]): string {
    const name = this.nameOf(element);
    if (items.length === 0) return `new ${name}[](0)`;
    const head = `function list(${name}[${items.length}] memory items) private pure returns (${name}[] memory copy)`;
    this.listMakers.set(
      head,
      block(head, [
        `copy = new ${name}[](items.length);`,
        "for (uint256 i; i < items.length; i++) copy[i] = items[i];",
      ]),
    );
    return `list([${items.join(", ")}])`;
  }

  structDeclarations(): string[][] {
    return [...this.structs.values()].map(({ lines }) => lines);
  }

  functionDeclarations(): string[][] {
    return [...this.listMakers.values()];
  }

  private structFor({ internalType = "" }: AbiParameter, fields: readonly AbiParameter[]): string {
    const types = fields.map((field) => this.nameOf(field));
    const wanted = /^struct (?:[\w$]+\.)?([\w$]+)/.exec(internalType)?.[1] ?? "Record";
    const key = JSON.stringify([wanted, types, fields.map(({ name }) => name)]);
    const known = this.structs.get(key);
    if (known) return known.name;
    const name = this.identifiers.fresh(wanted);
    const members = new Identifiers("", [name, ...types.map((type) => type.replace(/\[.*/, ""))]);
    const lines = fields.map((field, at) => `${types[at]} ${members.fresh(field.name || "item")};`);
    this.structs.set(key, { name, lines: block(`struct ${name}`, lines) });
    return name;
  }
}

export function partsOfType(type: AbiParameter): readonly AbiParameter[] | undefined {
  const shape = shapeOf(type);
  if (shape.kind === "list") return [shape.element];
  return shape.kind === "record" ? shape.fields : undefined;
}

export function isCompound(type: AbiParameter): boolean {
  return partsOfType(type) !== undefined;
}

/** Whether its encoding stands behind an offset. */
export function isDynamic(type: AbiParameter): boolean {
  return /^(string|bytes)$|\[\]$/.test(type.type) || (partsOfType(type)?.some(isDynamic) ?? false);
}

export function depthOf(type: AbiParameter): number {
  const parts = partsOfType(type);
  return parts ? 1 + Math.max(0, ...parts.map(depthOf)) : 0;
}

/** Whether a value that fits both types has one encoding in both. */
export function encodeAlike(a: AbiParameter, b: AbiParameter): boolean {
  const outline = (type: AbiParameter): unknown => [
    type.type.replace(/^u?int\d+/, "number"),
    type.components?.map((field) => [field.name, outline(field)]),
  ];
  return JSON.stringify(outline(a)) === JSON.stringify(outline(b));
}
