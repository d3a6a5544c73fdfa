import { useSyncExternalStore, type ReactNode } from "react";
import { FreshnessBadge } from "../pipeline/FreshnessBadge.tsx";
import { ProblemsPane } from "../problems/ProblemsPane.tsx";
import { RunTab } from "../run/RunTab.tsx";
import { SolidityTab } from "../solidity/SolidityTab.tsx";
import { SourcePane } from "../source/SourcePane.tsx";
import { Split } from "../ui/Split.tsx";
import { TabbedPane, type Tab } from "../ui/TabbedPane.tsx";
import { CODE_TAB, useView } from "./view-store.ts";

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
  { title: "Run", content: <RunTab />, status: <FreshnessBadge of="run" /> },
  { title: "Solidity", content: <SolidityTab />, status: <FreshnessBadge of="solidity" /> },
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
        onSelect={(title) => useView.setState({ narrowTab: title })}
      />
    );
  }
  const side = (
    <TabbedPane
      label="Views"
      tabs={SIDE_TABS}
      selected={sideTab}
      onSelect={(title) => useView.setState({ sideTab: title })}
    />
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
