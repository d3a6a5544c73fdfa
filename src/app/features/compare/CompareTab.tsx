import { useEffect, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { pickFiles } from "../../stores/routing/pick-files.ts";
import { LANGUAGES, pairOf, usePair, type Pair, type Side } from "../../stores/view/pair.ts";
import { useColumns } from "../../stores/view/use-columns.ts";
import { useView } from "../../stores/view/view-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { Split } from "../../widgets/controls/Split.tsx";
import { addCounterpart } from "./add-counterpart.ts";
import { Results } from "./Results.tsx";
import { Sources } from "./Sources.tsx";
import "./compare.css";

export function CompareTab(): ReactNode {
  const { left, right } = pairOf(useWorkspace(), usePair());
  const hasPair = left !== undefined && right !== undefined;
  // Only the comparison has the button that brings the rest of the page back.
  useEffect(() => () => useView.setState({ isPresenting: false }), [hasPair]);
  if (!hasPair) return <NoPair missing={left ? "right" : "left"} other={left ?? right} />;
  return <Compared pair={{ left, right }} />;
}

function Compared({ pair }: { readonly pair: Pair<SourceFile> }): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  const isStacked = useColumns() === 1;
  return (
    <div className="compare" data-presenting={isPresenting} data-stacked={isStacked}>
      <Split
        id="compare"
        orientation="vertical"
        parts={[
          {
            id: "sources",
            share: 58,
            content: (
              <Sources key={`${pair.left.name}/${pair.right.name}`} {...{ pair, isStacked }} />
            ),
          },
          { id: "comparison", share: 42, content: <Results pair={pair} /> },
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
