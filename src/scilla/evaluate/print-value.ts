import { bytesToHex } from "@noble/hashes/utils.js";
import { CONS } from "../types/built-in.ts";
import { printType } from "../types/print-type.ts";
import { withoutAddresses } from "../types/types.ts";
import type { Meter } from "./meter.ts";
import { joined, flatten, type Pieces } from "./flatten.ts";
import { elementsOf, type Value } from "./values.ts";

/** As the official evaluator prints it. */
export function printValue(value: Value, meter: Meter): string {
  return flatten(value, piecesOf, meter);
}

function piecesOf(value: Value): Pieces {
  switch (value.kind) {
    case "number":
      return [`(${value.type} ${value.value})`];
    case "string":
      return [`(String "${value.value}")`];
    case "bytes":
      return [`(ByStr${value.isUnsized ? "" : value.value.length} 0x${bytesToHex(value.value)})`];
    case "nat":
      return [`(Nat ${value.count})`];
    case "data":
      return value.constructor === CONS
        ? ["(List ", ...[...elementsOf(value)].flatMap((element) => [element, ", "]), "(Nil))"]
        : [`(${value.constructor.name}`, ...value.args.flatMap((argument) => [" ", argument]), ")"];
    case "map": {
      const types = [value.type.key, value.type.value].map((type) =>
        printType(withoutAddresses(type)),
      );
      const entries = [...value.entries.values()].map(([key, content]) => [
        "(",
        key,
        " => ",
        content,
        ")",
      ]);
      return [`(Map ${types.join(" ")} [`, ...joined(entries, "; "), "])"];
    }
    case "message":
      return [
        "(Message [",
        ...joined(
          value.entries.map(([label, content]) => [`(${label} : `, content, ")"]),
          " ; ",
        ),
        "])",
      ];
    case "closure":
      return [value.parameter ? "<closure>" : "<type_closure>"];
  }
}
