// Finds clashes of names without being told which names the backend makes.

import { isList } from "../chain/values/value.ts";
import type { Input } from "../chain/values/value.ts";
import { RESERVED_WORDS } from "../psamathe/syntax/keywords.ts";
import type { Sample } from "./generate/program.ts";
import type { Random } from "../chain/search/random.ts";

/** The names that the generator numbers. */
const GENERATED =
  /\b(?:T|Noted|field|part|arg|local|ref|out|each|let|why|inner|change|act|look)\d+\b/g;

/** Gives some of a program's names those that its own Solidity uses, or near misses of each other. */
export function withClashingNames(random: Random, sample: Sample, solidity: string): Sample {
  const code = solidity.replace(/\/\/.*/g, "");
  const taken = new Set(sample.text.match(/\w+/g));
  const isFree = (name: string): boolean => !taken.has(name) && !RESERVED_WORDS.has(name);
  const identifiers = (pattern: RegExp): string[] =>
    [...new Set(code.match(pattern))].filter(isFree);
  const [words, members] = [identifiers(/\b[A-Za-z_]\w*/g), identifiers(/(?<=\.)[A-Za-z_]\w*/g)];

  const own = [...new Set(sample.text.match(GENERATED))];
  const renamed = new Map<string, string>();
  for (const name of own) {
    if (!random.chance(name.startsWith("T") ? 0.7 : 0.25)) continue;
    const other = random.pick(own);
    const next = random.attempt<string>([
      [3, () => random.any(words)],
      [3, () => random.any(members)],
      [1, () => random.pick([`_${other}`, `${other}_`, other.toUpperCase(), other.toLowerCase()])],
      [1, () => `${"_".repeat(random.between(1, 2))}${random.between(0, 9)}`],
    ]);
    if (!next || !isFree(next)) continue;
    taken.add(next);
    renamed.set(name, next);
  }
  const rename = (text: string): string =>
    text.replace(GENERATED, (name) => renamed.get(name) ?? name);
  const renameInput = (input: Input): Input => {
    if (typeof input !== "object") return input;
    if (isList(input)) return input.map(renameInput);
    return Object.fromEntries(
      Object.entries(input).map(([key, part]) => [rename(key), renameInput(part)]),
    );
  };
  return {
    ...sample,
    text: rename(sample.text),
    steps: sample.steps.map((step) =>
      "call" in step
        ? { ...step, call: rename(step.call), args: step.args?.map(renameInput) }
        : step,
    ),
  };
}
