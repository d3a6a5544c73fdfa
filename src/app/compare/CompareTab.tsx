import { useEffect, type ReactNode } from "react";
import type { SourceFile } from "../../chain/index.ts";
import { useColumns } from "../shell/use-columns.ts";
import { useView } from "../shell/view-store.ts";
import { pickFiles } from "../source/pick-files.ts";
import { Button } from "../ui/Button.tsx";
import { Placeholder } from "../ui/Pane.tsx";
import { Split } from "../ui/Split.tsx";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { addCounterpart } from "./add-counterpart.ts";
import "./compare.css";
import { LANGUAGES, pairOf, usePair, type Pair, type Side } from "./pair.ts";
import { Results } from "./Results.tsx";
import { Sources } from "./Sources.tsx";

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
