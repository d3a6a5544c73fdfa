import { nodeSolc } from "../../api/load-solc.ts";
import { buildWorkspace } from "../../chain/index.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { foundryProject } from "../../export/foundry-project.ts";
import { remarkInWords } from "../../export/readme.ts";
import { printable } from "../../text/printable.ts";
import { counted, listedSome } from "../../text/words.ts";
import { EXIT, Refusal, statusOf, type CommandOutput } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readProgramAndSteps } from "../read-scenario.ts";
import { writeProject } from "../write-project.ts";

export async function exportProject(
  names: readonly string[],
  scenario: string | undefined,
  folder: string,
): Promise<CommandOutput> {
  const { files, steps, scenarioFile } = await readProgramAndSteps(names, scenario);
  const build = buildWorkspace(files, nodeSolc);
  const project = build.workspace && (await foundryProject(files, build.workspace, steps));
  if (project?.ok === false) {
    const about =
      scenarioFile === undefined ? undefined : { file: scenarioFile, code: "bad-scenario" };
    throw new Refusal(project.message, EXIT.errors, about);
  }
  const diagnostics = locateDiagnostics(build.diagnostics, files);
  const inputs = [...files.map(({ name }) => name), ...(scenarioFile ? [scenarioFile] : [])];
  const { written = [], left = [] } = project
    ? writeProject(folder, project.value.files, inputs)
    : {};
  const leftOver = {
    message: `Left from an earlier export, for you to keep or delete: ${listedSome(left)}.`,
  };
  const remarks = [...(project?.value.remarks ?? []), ...(left.length > 0 ? [leftOver] : [])];
  const json = { ok: project !== undefined, diagnostics, written, remarks };
  const summary = `Wrote ${counted(written.length, "file")} to ${printable(folder)}. Run \`forge test\` there.`;
  return {
    status: statusOf(json),
    json,
    text: (colour) => ({
      stdout: project && [...remarks.map(remarkInWords), summary].join("\n"),
      stderr: printDiagnostics(diagnostics, files, colour),
    }),
  };
}
