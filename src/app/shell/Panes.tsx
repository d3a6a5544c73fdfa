import { useSyncExternalStore, type ReactNode } from "react";
import { FreshnessBadge } from "../pipeline/FreshnessBadge.tsx";
import { ProblemsPane } from "../problems/ProblemsPane.tsx";
import { SourcePane } from "../source/SourcePane.tsx";
import { deferred } from "../ui/deferred.tsx";
import { Split } from "../ui/Split.tsx";
import { TabbedPane, type Tab } from "../ui/TabbedPane.tsx";
import { Guarded } from "./Guarded.tsx";
import { RESULTS_ID } from "./SkipLink.tsx";
import { CODE_TAB, showTab, SOLIDITY_TAB, useView } from "./view-store.ts";

const RunTab = deferred(async () => (await import("../run/RunTab.tsx")).RunTab);
const SolidityTab = deferred(async () => (await import("../solidity/SolidityTab.tsx")).SolidityTab);

const CODE = (
  <Split
    id="code"
    orientation="vertical"
    parts={[
      { id: "editor", share: 79, content: <SourcePane /> },
      { id: "problems", share: 21, content: <ProblemsPane /> },
    ]}
  />
);

const SIDE_TABS: readonly Tab[] = [
  {
    title: "Run",
    content: (
      <Guarded>
        <RunTab />
      </Guarded>
    ),
    status: <FreshnessBadge of="run" />,
  },
  {
    title: SOLIDITY_TAB,
    content: (
      <Guarded>
        <SolidityTab />
      </Guarded>
    ),
    status: <FreshnessBadge of="solidity" />,
  },
];

const narrowScreen = matchMedia("(max-width: 760px)");

function onWidthChange(listener: () => void): () => void {
  narrowScreen.addEventListener("change", listener);
  return () => narrowScreen.removeEventListener("change", listener);
}

export function Panes(): ReactNode {
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrowScreen.matches);
  const { sideTab, narrowTab } = useView();
  if (isNarrow) {
    return (
      <TabbedPane
        label="Views"
        tabs={[{ title: CODE_TAB, content: CODE }, ...SIDE_TABS]}
        selected={narrowTab}
        onSelect={showTab}
      />
    );
  }
  const side = (
    <section id={RESULTS_ID} className="pane" aria-label="Results" tabIndex={-1}>
      <TabbedPane
        label="Views"
        tabs={SIDE_TABS}
        selected={sideTab}
        onSelect={(title) => useView.setState({ sideTab: title })}
      />
    </section>
  );
  return (
    <Split
      id="page"
      orientation="horizontal"
      parts={[
        { id: "program", share: 52, content: CODE },
        { id: "results", share: 48, content: side },
      ]}
    />
  );
}
