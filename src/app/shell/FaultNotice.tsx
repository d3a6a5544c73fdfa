import type { ReactNode } from "react";
import { retry, usePipeline, type PipelineState } from "../stores/pipeline/pipeline-store.ts";
import { Button } from "../widgets/controls/Button.tsx";
import { Notice } from "../widgets/controls/Notice.tsx";

export function FaultNotice(): ReactNode {
  const message = usePipeline(describeFault);
  if (message === undefined) return null;
  return (
    <Notice message={message}>
      <Button onClick={retry}>Try again</Button>
    </Notice>
  );
}

function describeFault({ solc, fault }: PipelineState): string | undefined {
  if (fault) return `The playground ran into trouble, but your work is safe. ${fault.message}`;
  if (solc.kind === "failed") return `The Solidity compiler could not be loaded. ${solc.reason}`;
  return undefined;
}
