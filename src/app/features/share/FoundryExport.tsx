import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { FoundryZip } from "../../../export/foundry-zip.ts";
import { refusal, type Result } from "../../../text/result.ts";
import { newJudgeWorker, TIMEOUT } from "../../../workers/clients.ts";
import { allowedPart } from "../../../workspace/file-names.ts";
import type { Workspace } from "../../../workspace/workspace.ts";
import { buildFiles } from "../../stores/pipeline/page-tools.ts";
import { useWorkspaceJob } from "../../stores/pipeline/use-workspace-job.ts";
import { download } from "../../stores/workspace/download.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";
import "./foundry-export.css";

const MOST_REMARKS = 20;

async function zipOf(
  { files, steps }: Workspace,
  signal: AbortSignal,
): Promise<Result<FoundryZip>> {
  const { workspace } = await buildFiles(files);
  if (!workspace) return refusal("The program has errors, so nothing is exported.");
  const worker = newJudgeWorker("The export");
  try {
    return await worker.call<Result<FoundryZip>>(
      (api) => api.foundryZip(files, workspace, steps),
      TIMEOUT.chain,
      signal,
    );
  } finally {
    worker.end();
  }
}

export function FoundryExport(): ReactNode {
  const { result, fault } = useWorkspaceJob(zipOf);
  const name = useWorkspace((workspace) => `${allowedPart(workspace.name)}.foundry.zip`);
  const zip = result?.ok ? result.value : undefined;
  const problem = result?.ok === false ? result.message : fault;
  return (
    <div className="foundry-export">
      <p className="dialog-remark">
        <TextWithCode text="Your files, their Solidity and a deploy script, with your transactions as a test. Unpack the zip, and run `forge test` in its folder." />
      </p>
      <p className="dialog-remark">
        The test wants each step to succeed, unless it expects something else. To test a result or a
        failure, edit the step and press <b>Expect the present result</b>.
      </p>
      {problem !== undefined && (
        <p role="alert">
          <TextWithCode text={problem} />
        </p>
      )}
      {zip && zip.remarks.length > 0 && <Remarks remarks={zip.remarks} />}
      {problem === undefined && (
        <Button look="primary" disabled={!zip} onClick={() => zip && download(name, zip.bytes)}>
          <Download /> {zip ? "Download the zip" : "Writing the project…"}
        </Button>
      )}
    </div>
  );
}

function Remarks({ remarks }: Pick<FoundryZip, "remarks">): ReactNode {
  return (
    <ul aria-label="Remarks">
      {remarks.slice(0, MOST_REMARKS).map((remark) => (
        <li key={remark}>
          <TextWithCode text={remark} />
        </li>
      ))}
      {remarks.length > MOST_REMARKS && <li>The project’s README has the rest.</li>}
    </ul>
  );
}
