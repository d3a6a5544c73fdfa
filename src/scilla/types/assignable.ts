import type { AddressKind } from "../syntax/ast.ts";
import { UNKNOWN, type Type } from "./types.ts";

/** The kinds of address that each kind accepts. */
const ACCEPTED: Readonly<Record<AddressKind, readonly AddressKind[]>> = {
  any: ["any", "code", "library", "contract"],
  code: ["code", "library", "contract"],
  library: ["library"],
  contract: ["contract"],
};

/** The variables of the `forall`s that have been entered, outermost first. */
type Binders = readonly string[];

/** Whether a value of type `actual` may stand where `expected` is. Bound variables may be renamed. */
export function isAssignable(expected: Type, actual: Type): boolean {
  return accepts(expected, [], actual, []);
}

export function isSameType(a: Type, b: Type): boolean {
  return isAssignable(a, b) && isAssignable(b, a);
}

function accepts(expected: Type, ours: Binders, actual: Type, theirs: Binders): boolean {
  if (actual.kind === "unknown") return true;
  const part = (wanted: Type, given: Type): boolean => accepts(wanted, ours, given, theirs);
  switch (expected.kind) {
    case "unknown":
      return true;
    case "primitive":
      return (
        expected.name ===
        (actual.kind === "address" ? "ByStr20" : actual.kind === "primitive" && actual.name)
      );
    case "data":
      return (
        actual.kind === "data" &&
        expected.of === actual.of &&
        expected.args.every((each, at) => part(each, actual.args[at] ?? UNKNOWN))
      );
    case "map":
      return (
        actual.kind === "map" &&
        part(expected.key, actual.key) &&
        part(expected.value, actual.value)
      );
    case "function":
      return (
        actual.kind === "function" &&
        accepts(actual.from, theirs, expected.from, ours) &&
        part(expected.to, actual.to)
      );
    case "variable": {
      const binder = ours.lastIndexOf(expected.name);
      return (
        actual.kind === "variable" &&
        binder === theirs.lastIndexOf(actual.name) &&
        (binder >= 0 || expected.name === actual.name)
      );
    }
    case "forall":
      return (
        actual.kind === "forall" &&
        accepts(expected.body, [...ours, expected.variable], actual.body, [
          ...theirs,
          actual.variable,
        ])
      );
    case "address":
      return (
        actual.kind === "address" &&
        ACCEPTED[expected.of].includes(actual.of) &&
        [...expected.fields].every(([name, wanted]) => {
          const given = actual.fields.get(name);
          return given !== undefined && part(wanted, given);
        })
      );
  }
}
