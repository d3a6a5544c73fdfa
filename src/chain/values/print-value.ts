import { type AbiParameter, shapeOf } from "./abi.ts";
import { type AddressBook, nameOf } from "./addresses.ts";
import { printStandIn, type WrittenValue } from "./stand-ins.ts";
import { isList, type Value } from "./value.ts";

/** A value as a scenario or a report holds it. */
export function toValue(value: WrittenValue, type: AbiParameter, book: AddressBook): Value {
  if (!isList(value)) {
    if (typeof value === "object") return printStandIn(value);
    if (typeof value === "boolean") return value;
    return type.type === "address" ? nameOf(String(value), book) : String(value);
  }
  const parts = partsOf(value, type);
  const values = parts.map((part) => [part.name, toValue(...part.typed, book)] as const);
  return isRecord(type) ? Object.fromEntries(values) : values.map(([, each]) => each);
}

/** A value as it stands in a sentence: `30`, `bob`, `"tea"`, `[1, 2]` or `{ who: bob }`. */
export function printValue(value: WrittenValue, type: AbiParameter, book: AddressBook): string {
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
