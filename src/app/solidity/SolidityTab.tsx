import type { ReactNode } from "react";
import type { EmittedProgram } from "../../chain/index.ts";
import type { CodeViewOptions } from "../../editor/code-view.ts";
import { isStale, useFreshness } from "../pipeline/freshness.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { Placeholder } from "../ui/Pane.tsx";
import { useCodeView } from "../ui/use-code-view.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";

const OPTIONS: CodeViewOptions = { label: "Generated Solidity" };

export function SolidityTab(): ReactNode {
  const openFile = useWorkspace((workspace) => workspace.openFile);
  const programs = usePipeline(({ solidity }) => solidity?.programs);
  const freshness = useFreshness("solidity");
  const program = programs?.find(({ name }) => name === openFile) ?? programs?.[0];
  if (program) return <SolidityView program={program} stale={isStale(freshness)} />;
  return (
    <Placeholder>
      {freshness === "updating"
        ? "Translating…"
        : "The Solidity appears here once a Psamathe program has no errors."}
    </Placeholder>
  );
}

interface SolidityViewProps {
  readonly program: EmittedProgram;
  readonly stale: boolean;
}

function SolidityView({ program, stale }: SolidityViewProps): ReactNode {
  const { container } = useCodeView(OPTIONS, {
    name: `${program.name}.sol`,
    text: program.plain.text,
  });
  return <div ref={container} className="code-view" data-stale={stale} />;
}
