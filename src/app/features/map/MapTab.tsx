import type { ReactNode } from "react";
import { isPsamathe, isSolidity } from "../../../text/source-file.ts";
import { openFileOf } from "../../../workspace/workspace.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { ContractMap } from "./ContractMap.tsx";
import { useMap } from "./use-map.ts";
import "./map.css";

export function MapTab(): ReactNode {
  const name = useWorkspace((workspace) => openFileOf(workspace).name);
  if (isPsamathe({ name })) return <FileMap key={name} name={name} />;
  return (
    <Placeholder>
      {isSolidity({ name })
        ? "Solidity has no map: to its compiler a balance is a number like any other, and ether can leave by any call."
        : "Only Psamathe has a map."}{" "}
      Open a .flow file to see where its assets can go.
    </Placeholder>
  );
}

function FileMap({ name }: { readonly name: string }): ReactNode {
  const { last, hasErrors, fault } = useMap(name);
  if (fault !== undefined) return <Placeholder>The map could not be made. {fault}</Placeholder>;
  if (!last)
    return (
      <Placeholder>
        {hasErrors ? `The map appears once ${name} has no errors.` : "Following the flows…"}
      </Placeholder>
    );
  if (last.map.contracts.length === 0)
    return <Placeholder>Write a contract in {name}, and its map appears here.</Placeholder>;
  return <ContractMap {...last} isStale={hasErrors} />;
}
