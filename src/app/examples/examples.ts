import type { SourceFile } from "../../chain/index.ts";
import { parseScenario } from "../../chain/scenario/index.ts";
import type { Workspace } from "../workspace/workspace.ts";

export interface Example {
  /** Its folder in `examples/`. Links hold this name, so it never changes. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Its twin has a classic bug, so it opens on the comparison. */
  readonly showsBug?: true;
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
];

const TEXTS = import.meta.glob<string>("../../../examples/*/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function exampleWorkspace({ name, title }: Example): Workspace {
  const folder = `../../../examples/${name}/`;
  const read = (file: string): SourceFile => ({
    name: file,
    // Git may have given the files Windows line breaks.
    text: (TEXTS[folder + file] ?? "").replaceAll("\r\n", "\n"),
  });
  const solidity = Object.keys(TEXTS)
    .filter((path) => path.startsWith(folder) && path.endsWith(".sol"))
    .map((path) => read(path.slice(folder.length)))
    .toSorted((a, b) => Number(b.name === `${name}.sol`) - Number(a.name === `${name}.sol`));
  const scenarioFile = read(`${name}.scenario.json`);
  const scenario = parseScenario(scenarioFile.name, scenarioFile.text);
  if (!scenario.ok) throw new Error(scenario.message);
  const program = read(`${name}.flow`);
  return {
    name: title,
    files: [program, ...solidity],
    openFile: program.name,
    steps: scenario.value.steps,
  };
}

/** The example that the workspace still is, if any. */
export function unchangedExample(workspace: Workspace): Example | undefined {
  const contentOf = ({ files, steps }: Workspace): string => JSON.stringify([files, steps]);
  const content = contentOf(workspace);
  return EXAMPLES.find((example) => contentOf(exampleWorkspace(example)) === content);
}
