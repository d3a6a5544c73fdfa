// In memory, every collection is an array, and a map is an array of its entries. A place for an
// asset slot, which may be vacant, is an array of no or one value.
import { elementOf, heldType, isScalar, recordOf, underlying } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { RecordType, Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import type { FileUnit, Struct } from "../file-unit.ts";
import { titleCase } from "../names.ts";
import type { Code } from "../tree/code.ts";

/** Whether Solidity keeps it on the stack. */
export function isWord(type: Type): boolean {
  return isScalar(type) && !isText(type);
}

export function isText(type: Type): boolean {
  const { kind } = underlying(type);
  return kind === "string" || kind === "bytes";
}

export function isOption(type: Type): boolean {
  return type.kind === "collection" && type.form === "option";
}

/** Whether it holds no array, so that Solidity can copy it between memory and storage by itself. */
export function isFlat(type: Type): boolean {
  return (
    isScalar(type) ||
    (recordOf(type)?.fields.every((field) => isFlat(heldType(field.type))) ?? false)
  );
}

export function memoryType(file: FileUnit, type: Type): string {
  const base = underlying(type);
  switch (base.kind) {
    case "number":
      return `uint${base.bits}`;
    case "ether":
      return "uint256";
    case "fixedBytes":
      return `bytes${base.size}`;
    case "contract":
    case "interface":
      return "address";
    case "enum":
      return file.enum(base).name;
    case "record":
      return structOf(file, type, base).name;
    case "collection":
    case "map":
      return `${memoryType(file, elementOf(base).type)}[]`;
    case "bool":
    case "address":
    case "string":
    case "bytes":
    case "nothing":
      return base.kind;
    case "named":
    case "parameter":
    case "unknown":
      throw new Error(`Solidity has no type for a ${base.kind}`);
  }
}

/** As a variable or parameter is declared. */
export function localType(file: FileUnit, type: Type): string {
  return isWord(type) ? memoryType(file, type) : `${memoryType(file, type)} memory`;
}

export function structOf(file: FileUnit, type: Type, record: RecordType): Struct {
  if (type.kind === "named" && type.base.kind === "named") return structOf(file, type.base, record);
  const members = (): Struct["members"] =>
    record.fields.length === 0
      ? [{ name: "empty", type: file.fillerType() }]
      : record.fields.map(({ name, type }) => ({ name, type: memoryType(file, heldType(type)) }));
  if (type.kind === "named")
    return file.struct(type.id, () => ({
      name: type.args.length > 0 ? titleCase(typeName(type)) : type.name,
      members: members(),
    }));
  const own = members();
  const names = own.map(({ name }) => name);
  const name = names.join() === "key,value" ? "Entry" : titleCase(...names.slice(0, 3), "Record");
  return file.struct(JSON.stringify(own), () => ({ name, members: own }));
}

/** A word for the type, to name its helpers by. */
export function typeWord(file: FileUnit, type: Type): string {
  return titleCase(memoryType(file, type).replaceAll("[]", " list").replace("uint256", "uint"));
}

/** Evaluates `code` now, unless it is stable, and gives code that only fetches the result. */
export function pin(body: Body, name: string, type: Type, code: Code): Code {
  return code.isStable
    ? code
    : {
        ...body.declare(name, localType(body.file, type), code, { isFixed: true }),
        isStable: true,
      };
}
