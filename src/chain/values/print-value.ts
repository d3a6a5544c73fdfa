import { shapeOf, type AbiParameter } from "./abi.ts";
import { nameOf, type AddressBook } from "./addresses.ts";
import { caseName } from "./enums.ts";
import { printStandIn, type WrittenValue } from "./stand-ins.ts";
import { isList, type Value } from "./value.ts";

/** A value as a report holds it, or with its enums by name as a scenario does. */
export function toValue(
  value: WrittenValue,
  type: AbiParameter,
  book: AddressBook,
  enums: "byNumber" | "byName" = "byNumber",
): Value {
  const name = enums === "byName" ? caseName(value, type) : undefined;
  if (name !== undefined) return name;
  if (!isList(value)) {
    if (typeof value === "object") return printStandIn(value);
    if (typeof value === "boolean") return value;
    return type.type === "address" ? nameOf(String(value), book) : String(value);
  }
  const parts = partsOf(value, type);
  const values = parts.map((part) => [part.name, toValue(...part.typed, book, enums)] as const);
  return isRecord(type) ? Object.fromEntries(values) : values.map(([, each]) => each);
}

/** A value as it stands in a sentence: `30`, `bob`, `"tea"`, `[1, 2]` or `{ who: bob }`. */
export function printValue(value: WrittenValue, type: AbiParameter, book: AddressBook): string {
  const name = type.enum?.isPrintedAsNumber ? undefined : caseName(value, type);
  if (name !== undefined) return name;
  if (!isList(value)) {
    if (typeof value === "object") return printStandIn(value);
    if (type.type === "string") return JSON.stringify(value);
    return type.type === "address" ? nameOf(String(value), book) : String(value);
  }
  const parts = partsOf(value, type).map(
    (part) => (isRecord(type) ? `${part.name}: ` : "") + printValue(...part.typed, book),
  );
  return isRecord(type) ? `{ ${parts.join(", ")} }` : `[${parts.join(", ")}]`;
}

/** `Gave(alice, bob, 30)`. */
export function printCall(
  name: string,
  values: readonly WrittenValue[],
  parameters: readonly AbiParameter[],
  book: AddressBook,
): string {
  const parts = partsOf(values, { type: "tuple", components: parameters });
  return `${name}(${parts.map((part) => printValue(...part.typed, book)).join(", ")})`;
}

/** Several results without names are shown as a list. */
function isRecord(type: AbiParameter): boolean {
  return type.type === "tuple" && (type.components ?? []).every(({ name }) => name);
}

function partsOf(
  values: readonly WrittenValue[],
  type: AbiParameter,
): { name: string; typed: [WrittenValue, AbiParameter] }[] {
  const shape = shapeOf(type);
  return values.flatMap((value, index) => {
    const part = shape.kind === "list" ? shape.element : type.components?.[index];
    return part ? [{ name: part.name ?? "", typed: [value, part] }] : [];
  });
}
