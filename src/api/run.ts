import { buildWorkspace, createSession, type SourceFile, type Step } from "../chain/index.ts";
import { openInInterpreter, type OpenedSession } from "../chain/interpreter/open.ts";
import { jsonReport, type JsonReport } from "../chain/json-report.ts";
import { isPsamathe } from "../text/source-file.ts";
import { nodeSolc } from "./load-solc.ts";
import type { Engine } from "./types.ts";

export async function run(
  files: readonly SourceFile[],
  steps: readonly Step[],
  engine: Engine = "evm",
): Promise<JsonReport> {
  const { diagnostics, session } = await (engine === "evm"
    ? openOnEvm(files)
    : openInInterpreter(files.filter(isPsamathe)));
  return jsonReport(files, diagnostics, await session?.run(steps));
}

async function openOnEvm(files: readonly SourceFile[]): Promise<OpenedSession> {
  const { diagnostics, workspace } = buildWorkspace(files, nodeSolc);
  return { diagnostics, session: workspace && (await createSession(workspace)) };
}
