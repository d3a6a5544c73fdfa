import type { ReactNode } from "react";
import { isScilla, isSolidity } from "../../../text/source-file.ts";
import { openFileOf } from "../../../workspace/workspace.ts";
import { isStale, useFreshness } from "../../stores/pipeline/freshness.ts";
import { useShownProgram } from "../../stores/view/shown-program.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { Contracts } from "./Contracts.tsx";
import { GeneratedSolidity } from "./GeneratedSolidity.tsx";
import { Waiting } from "./Waiting.tsx";
import "./solidity.css";

export function SolidityTab(): ReactNode {
  const name = useWorkspace((workspace) => openFileOf(workspace).name);
  const program = useShownProgram();
  const freshness = useFreshness("solidity");
  if (isScilla({ name })) return <Placeholder>Scilla is not translated to Solidity.</Placeholder>;
  if (isSolidity({ name })) {
    return (
      <div className="own-solidity">
        <p>{name} is Solidity already, so there is nothing to translate.</p>
        <Contracts file={name} />
      </div>
    );
  }
  if (!program) return <Waiting subject="The Solidity" work="Translating…" freshness={freshness} />;
  if (program.plain.contracts.length === 0 && !program.plain.script) {
    return <Placeholder>Write a contract in {name}, and its Solidity appears here.</Placeholder>;
  }
  return <GeneratedSolidity program={program} stale={isStale(freshness)} />;
}
