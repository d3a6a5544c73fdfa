import type { Type } from "./types.ts";

const ADDRESS_WORDS = { any: "", code: "_codehash ", library: "library ", contract: "contract " };

/** As the official checker prints it. */
export function printType(type: Type): string {
  const applied = (name: string, args: readonly Type[]): string =>
    [name, ...args.map((each) => `(${printType(each)})`)].join(" ");
  switch (type.kind) {
    case "primitive":
    case "variable":
      return type.name;
    case "data":
      return applied(type.of.name, type.args);
    case "map":
      return applied("Map", [type.key, type.value]);
    case "function": {
      const isOpen = type.from.kind === "function" || type.from.kind === "forall";
      return `${isOpen ? `(${printType(type.from)})` : printType(type.from)} -> ${printType(type.to)}`;
    }
    case "forall":
      return `forall ${type.variable}. ${printType(type.body)}`;
    case "address": {
      const fields = [...type.fields]
        .toSorted(([a], [b]) => (a < b ? -1 : 1))
        .map(([name, field]) => `field ${name} : ${printType(field)}`);
      return `ByStr20 with ${ADDRESS_WORDS[type.of]}${fields.join(", ")}${fields.length > 0 ? " " : ""}end`;
    }
    case "unknown":
      return "?";
  }
}
