import { useCallback, type ReactNode } from "react";
import { usePanelRef } from "react-resizable-panels";
import type { SourceFile } from "../../../chain/index.ts";
import { pickFiles } from "../../stores/routing/pick-files.ts";
import { LANGUAGES, pairOf, usePair, type Pair, type Side } from "../../stores/view/pair.ts";
import { useColumns } from "../../stores/view/use-columns.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { Split } from "../../widgets/controls/Split.tsx";
import { addCounterpart } from "./add-counterpart.ts";
import { comparedPair } from "./compared-pair.ts";
import { Results } from "./Results.tsx";
import { Sources } from "./Sources.tsx";
import "./compare.css";

/** The share of the table, in percent, while a step's diagrams are open in it. */
const WITH_DIAGRAMS = 64;

export function CompareTab(): ReactNode {
  const workspace = useWorkspace();
  const { left, right } = pairOf(workspace, usePair());
  if (!left || !right) return <NoPair missing={left ? "right" : "left"} other={left ?? right} />;
  const shown = { left, right };
  return (
    <Compared shown={shown} compared={comparedPair(shown, workspace.files, workspace.steps)} />
  );
}

function Compared({
  shown,
  compared,
}: Readonly<Record<"shown" | "compared", Pair<SourceFile>>>): ReactNode {
  const isStacked = useColumns() === 1;
  const results = usePanelRef();
  const makeRoom = useCallback(() => {
    const before = results.current?.getSize().asPercentage ?? WITH_DIAGRAMS;
    if (before >= WITH_DIAGRAMS) return undefined;
    results.current?.resize(`${WITH_DIAGRAMS}%`);
    return () => results.current?.resize(`${before}%`);
  }, [results]);
  return (
    <div className="compare" data-stacked={isStacked}>
      <Split
        id="compare"
        orientation="vertical"
        parts={[
          {
            id: "sources",
            share: 58,
            content: (
              <Sources
                key={`${shown.left.name}/${shown.right.name}`}
                pair={shown}
                {...{ compared, isStacked }}
              />
            ),
          },
          {
            id: "comparison",
            share: 42,
            content: <Results pair={compared} makeRoom={makeRoom} />,
            panelRef: results,
          },
        ]}
      />
    </div>
  );
}

function NoPair({
  missing,
  other,
}: {
  readonly missing: Side;
  readonly other?: SourceFile;
}): ReactNode {
  return (
    <Placeholder>
      <p>
        Compare runs your transactions on a Psamathe file and on a Solidity file, side by side. This
        workspace has no {LANGUAGES[missing]} file yet.
      </p>
      <Button look="primary" onClick={() => addCounterpart(missing, other)}>
        Write one
      </Button>
      <Button onClick={() => pickFiles()}>Open from disk…</Button>
    </Placeholder>
  );
}
