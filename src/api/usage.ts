// What each command takes. Files' names settle it, so the command line asks before it reads any.
import { extensionOf, isScilla, isSolidity } from "../text/source-file.ts";
import { quoted } from "../text/words.ts";
import type { Engine } from "./types.ts";

export const MAX_SECONDS = 86_400;

export function isTimeLimit(seconds: unknown): seconds is number {
  return typeof seconds === "number" && seconds > 0 && seconds <= MAX_SECONDS;
}

export function whyNotCompile(name: string, wantsOutputs: boolean): string | undefined {
  if (isScilla({ name })) return onlyChecked(name);
  return isSolidity({ name }) && !wantsOutputs
    ? `${name} is Solidity already; add -o DIR to write its ABI and bytecode.`
    : undefined;
}

export function whyNotRun(
  names: readonly string[],
  { hasScenario, engine }: { readonly hasScenario: boolean; readonly engine?: Engine },
): string | undefined {
  const scilla = names.find((name) => isScilla({ name }));
  if (scilla !== undefined) {
    if (extensionOf(scilla) !== ".scilexp") return onlyChecked(scilla);
    return names.length > 1 || hasScenario || engine
      ? "A Scilla expression is run by itself, without other files, a scenario or an engine."
      : undefined;
  }
  const solidity = names.find((name) => isSolidity({ name }));
  return engine === "interpreter" && solidity
    ? `The interpreter runs only Psamathe, so ${quoted(solidity)} needs \`--engine evm\`.`
    : undefined;
}

function onlyChecked(name: string): string {
  return `Scilla is checked, and only its expressions are run; try \`psamathe check ${name}\`.`;
}
