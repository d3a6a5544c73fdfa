import { PLANTED_IN_CALLS } from "./in-calls.ts";
import { PLANTED_IN_ONE_CONTRACT } from "./in-one-contract.ts";
import { PLANTED_IN_TOKENS } from "./in-tokens.ts";
import type { PlantedBug } from "./planted-bug.ts";

export const PLANTED_BUGS: readonly PlantedBug[] = [
  ...PLANTED_IN_ONE_CONTRACT,
  ...PLANTED_IN_CALLS,
  ...PLANTED_IN_TOKENS,
];
