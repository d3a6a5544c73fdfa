// For tests only: the one place in this folder that needs Node.
import { nodeSolc } from "../../api/load-solc.ts";
import { buildWorkspace } from "../build/build-workspace.ts";
import type { Build, CompiledWorkspace, SourceFile } from "../build/types.ts";
import { createSession } from "../evm/evm-engine.ts";
import { type JsonReport, jsonReport } from "../json-report.ts";
import type { Step } from "../scenario/scenario.ts";
import type { RunReport, Session } from "../session/types.ts";

/** Texts by file name. */
export type Files = Readonly<Record<string, string>>;

export function buildFiles(files: Files): Build {
  return buildWorkspace(sourceFiles(files), nodeSolc);
}

/** The report of `psamathe run --json`, made in this process. */
export async function runFiles(files: Files, steps: readonly Step[] = []): Promise<JsonReport> {
  const { diagnostics, workspace } = buildFiles(files);
  const session = workspace && (await createSession(workspace));
  return jsonReport(sourceFiles(files), diagnostics, await session?.run(steps));
}

/** Throws if the files have errors. */
export function sessionFor(files: Files): Promise<Session> {
  const { diagnostics, workspace } = buildFiles(files);
  if (!workspace) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return createSession(workspace);
}

/** What the page's workers do for a comparison or a lesson, in this process. */
export const localRunner = {
  build: (files: readonly SourceFile[]): Promise<Build> =>
    Promise.resolve(buildWorkspace(files, nodeSolc)),
  run: async (workspace: CompiledWorkspace, steps: readonly Step[]): Promise<RunReport> =>
    (await createSession(workspace)).run(steps),
};

/** Solidity with the two lines that solc wants at the top. */
export function solidity(body: string): string {
  return `// SPDX-License-Identifier: MIT\npragma solidity ^0.8.20;\n${body}`;
}

export function sourceFiles(files: Files): SourceFile[] {
  return Object.entries(files).map(([name, text]) => ({ name, text }));
}
