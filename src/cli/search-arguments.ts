import { isScilla } from "../text/source-file.ts";
import { grouped, quoted } from "../text/words.ts";
import { wrongUsage } from "./output.ts";

export interface SearchCommand {
  readonly name: "search";
  readonly files: readonly string[];
  readonly scenario?: string;
  readonly against?: string;
  readonly seed: number;
  readonly calls?: number;
  readonly seconds?: number;
  readonly out?: string;
}

const MAX_SEED = 2 ** 32 - 1;
const MAX_CALLS = 10 ** 12;
/** A week. */
const MAX_SECONDS = 604_800;

/** Throws a `Refusal` for wrong usage. */
export function searchCommand(
  files: readonly string[],
  options: ReadonlyMap<string, string>,
): SearchCommand {
  const against = options.get("against");
  const scilla = [...files, against ?? ""].find((name) => isScilla({ name }));
  if (scilla !== undefined)
    throw wrongUsage(`Scilla does not run on the chain, so ${quoted(scilla)} cannot be searched.`);
  const number = (option: string, least: number, most: number): number | undefined => {
    const text = options.get(option);
    if (text === undefined) return undefined;
    const isWhole = Number.isInteger(least);
    const value = (isWhole ? /^\d[\d_]*$/ : /^\d*\.?\d+$/).test(text)
      ? Number(text.replaceAll("_", ""))
      : NaN;
    if (least <= value && value <= most) return value;
    throw wrongUsage(
      `--${option} needs a ${isWhole ? "whole " : ""}number from ${least} to ${grouped(most)}, not ${quoted(text)}.`,
    );
  };
  return {
    name: "search",
    files,
    against,
    scenario: options.get("scenario"),
    seed: number("seed", 0, MAX_SEED) ?? 1,
    calls: number("calls", 1, MAX_CALLS),
    seconds: number("seconds", 0.01, MAX_SECONDS),
    out: options.get("out"),
  };
}
