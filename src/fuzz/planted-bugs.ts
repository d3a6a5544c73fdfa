import type { Depth } from "./trial.ts";

/** A wrong version of one line of the compiler, which the fuzzer must notice. */
export interface PlantedBug {
  readonly name: string;
  readonly depth: Depth;
  /** Under `src/psamathe/`. */
  readonly file: string;
  readonly right: string;
  readonly wrong: string;
}

export const PLANTED_BUGS: readonly PlantedBug[] = [
  {
    name: "Checker: taking part of an amount empties it",
    depth: "interpreter",
    file: "check/flows/flowing.ts",
    right: `holding.quantity === "empty" ? "empty" : "any"`,
    wrong: `"empty"`,
  },
  {
    name: "Checker: only the first branch of an `if` counts",
    depth: "interpreter",
    file: "check/state/holdings.ts",
    right: "if (a.reachable && b.reachable) {",
    wrong: "if (false) {",
  },
  {
    name: "Checker: ether may be consumed",
    depth: "interpreter",
    file: "check/flows/consume.ts",
    right: "if (!isAsset(element)) return;",
    wrong: `if (!isAsset(element) || element.kind === "ether") return;`,
  },
  {
    name: "Checker: an asset that moves into a variable or a call is copied",
    depth: "interpreter",
    file: "check/places/access.ts",
    right: `kind: "move",`,
    wrong: `kind: "read",`,
  },
  {
    name: "Backend: taking an amount does not debit it",
    depth: "evm",
    file: "solidity/flows/take.ts",
    right: "= ${held} - ${value}",
    wrong: "= ${held}",
  },
  {
    name: "Backend: a unique value can be created twice",
    depth: "evm",
    file: "solidity/lower/supply.ts",
    right: "if (!skipsLocation) setLocation",
    wrong: "if (false) setLocation",
  },
  {
    name: "Backend: a `try` block's changes to locals are forgotten",
    depth: "evm",
    file: "solidity/lower/try.ts",
    right: "if (isChanged) assign",
    wrong: "if (false) assign",
  },
  {
    name: "Backend: variables may take each other's names",
    depth: "evm",
    file: "solidity/names.ts",
    right: "inScope.has(candidate) || ",
    wrong: "",
  },
];
