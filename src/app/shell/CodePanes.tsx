import { useCallback, type ReactNode } from "react";
import { usePanelRef } from "react-resizable-panels";
import { ProblemsPane } from "../features/problems/ProblemsPane.tsx";
import { SourcePane } from "../features/source/SourcePane.tsx";
import { Split } from "../widgets/controls/Split.tsx";

/** In percent of the column. */
const PROBLEMS = { first: 21, most: 55 };

/** The editor, with the problems below it. These grow to show the first one whole, and then stay. */
export function CodePanes(): ReactNode {
  const problems = usePanelRef();
  const makeRoom = useCallback(
    (pixels: number) => {
      const size = problems.current?.getSize();
      if (!size || size.inPixels === 0) return;
      const share = Math.min(
        PROBLEMS.most,
        (size.asPercentage * (size.inPixels + pixels)) / size.inPixels,
      );
      if (share > size.asPercentage) problems.current?.resize(`${share}%`);
    },
    [problems],
  );
  return (
    <Split
      id="code"
      orientation="vertical"
      parts={[
        { id: "editor", share: 100 - PROBLEMS.first, content: <SourcePane /> },
        {
          id: "problems",
          share: PROBLEMS.first,
          content: <ProblemsPane makeRoom={makeRoom} />,
          panelRef: problems,
        },
      ]}
    />
  );
}
