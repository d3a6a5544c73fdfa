import type { SourceFile } from "../../../chain/index.ts";
import { parseScenario } from "../../../chain/scenario/index.ts";
import { languageOfFile } from "../../../text/source-file.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface Example {
  /** Its folder in `examples/`, unless it has `paths`. Links hold this name, so it never changes. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Its twin has a classic bug, so it opens on the comparison. */
  readonly showsBug?: true;
  /** For an example without a folder of its own: its files and its scenario, by their paths in `examples/`. */
  readonly paths?: readonly string[];
}

export const FIRST_EXAMPLE: Example = {
  name: "token",
  title: "A first token",
  summary: "Coins that are made once, then only move",
};

export const EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  { name: "erc20", title: "ERC-20", summary: "The standard token, with allowances" },
  { name: "erc721", title: "ERC-721", summary: "Unique tokens, and who owns which" },
  { name: "voting", title: "Voting", summary: "Votes as assets that can be handed on" },
  { name: "auction", title: "Auction", summary: "Bids, refunds and a deadline" },
  { name: "lottery", title: "Lottery", summary: "Numbered tickets and a sealed secret" },
  {
    name: "crowdfunding",
    title: "Crowdfunding",
    summary: "One campaign that succeeds, one that fails",
  },
  { name: "escrow", title: "Escrow", summary: "Ether inside a record" },
  { name: "tip-jar", title: "Tip jar", summary: "A loop that splits ether among the staff" },
  { name: "cheques", title: "Signed cheques", summary: "Signatures, hashes and an enum" },
  { name: "airdrop", title: "Merkle airdrop", summary: "A proof in place of a stored list" },
  { name: "generics", title: "The mill", summary: "A script with generics and transformers" },
  { name: "bank", title: "The DAO attack", summary: "Reentrancy drains a bank", showsBug: true },
  {
    name: "self-transfer",
    title: "Paying oneself",
    summary: "A transfer doubles a balance",
    showsBug: true,
  },
  {
    name: "refund",
    title: "The forgotten refund",
    summary: "Ether is stranded for ever",
    showsBug: true,
  },
  {
    name: "scilla-token",
    title: "The first token, in Scilla",
    summary: "Beside the Psamathe and the Solidity",
    paths: [
      "scilla/token.scilla",
      "token/token.flow",
      "token/token.sol",
      "token/token.scenario.json",
    ],
  },
  {
    name: "scilla-folds",
    title: "Folds, in Scilla",
    summary: "An expression that finds primes",
    paths: ["scilla/primes.scilexp"],
  },
  {
    name: "scilla-library",
    title: "A library, in Scilla",
    summary: "A tip jar, with imports and messages",
    paths: ["scilla/tips.scilla", "scilla/Payments.scillib"],
  },
];

const FOLDER = "../../../../examples/";
const TEXTS = import.meta.glob<string>("../../../../examples/*/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function exampleWorkspace({ name, title, paths = pathsIn(name) }: Example): Workspace {
  const texts = paths.map((path): SourceFile => ({
    name: path.replace(/.*\//, ""),
    // Git may have given the files Windows line breaks.
    text: (TEXTS[FOLDER + path] ?? "").replaceAll("\r\n", "\n"),
  }));
  const [first, ...rest] = texts.filter((file) => languageOfFile(file.name));
  if (!first) throw new Error(`The example ${name} has no files.`);
  const steps = texts
    .filter((file) => !languageOfFile(file.name))
    .flatMap((file) => {
      const scenario = parseScenario(file.name, file.text);
      if (!scenario.ok) throw new Error(scenario.message);
      return scenario.value.steps;
    });
  return { name: title, files: [first, ...rest], openFile: first.name, steps };
}

/** The program, its twin, and then the rest. */
function pathsIn(name: string): string[] {
  const all = Object.keys(TEXTS)
    .map((path) => path.slice(FOLDER.length))
    .filter((path) => path.startsWith(`${name}/`));
  const leading = [`${name}/${name}.flow`, `${name}/${name}.sol`].filter((path) =>
    all.includes(path),
  );
  return [...new Set([...leading, ...all])];
}

/** The example that the workspace still is, if any. */
export function unchangedExample(workspace: Workspace): Example | undefined {
  const contentOf = ({ files, steps }: Workspace): string => JSON.stringify([files, steps]);
  const content = contentOf(workspace);
  return EXAMPLES.find((example) => contentOf(exampleWorkspace(example)) === content);
}
