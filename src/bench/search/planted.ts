// Reads the contracts with planted bugs.
import { readdirSync, readFileSync } from "node:fs";
import { applyPatch, parsePatch } from "diff";
import type { DeployStep, SourceFile, Step } from "../../chain/index.ts";
import { stepsIn } from "../pairs.ts";

const FOLDER = "src/bench/planted";

/** One program, in each of the two languages. */
export interface Version {
  readonly psamathe: readonly SourceFile[];
  readonly solidity: readonly SourceFile[];
}

export interface Planted {
  readonly name: string;
  readonly buggy: Version;
  readonly mended: Version;
  /** All that a tool is given to start from. */
  readonly deployments: readonly DeployStep[];
  /** After the deployments, these steps break an invariant of the buggy version. */
  readonly witness: readonly Step[];
}

export function plantedNames(): string[] {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

export function readPlanted(name: string): Planted {
  const read = (file: string): SourceFile => readFrom(`${FOLDER}/${name}`, file);
  const [psamathe, solidity] = [read(`${name}.flow`), read(`${name}.sol`)];
  const shared = readFrom(FOLDER, "pay.sol");
  const mend = read("mend.diff");
  return {
    name,
    buggy: { psamathe: [psamathe], solidity: [solidity, shared] },
    mended: { psamathe: [patched(psamathe, mend)], solidity: [patched(solidity, mend), shared] },
    deployments: stepsIn(read(`${name}.scenario.json`)).filter((step) => "deploy" in step),
    witness: stepsIn(read("witness.scenario.json")),
  };
}

function readFrom(folder: string, name: string): SourceFile {
  return { name, text: readFileSync(`${folder}/${name}`, "utf8") };
}

function patched({ name, text }: SourceFile, diff: SourceFile): SourceFile {
  const patch = parsePatch(diff.text).find(({ oldFileName }) => oldFileName === name);
  const result = patch && applyPatch(text, patch);
  if (!result) throw new Error(`${diff.name} does not apply to ${name}.`);
  return { name, text: result };
}
