import { Fragment, type ReactNode } from "react";
import { isScilla } from "../../text/source-file.ts";
import { PresentButton } from "../features/present/PresentButton.tsx";
import { openFileOf } from "../../workspace/workspace.ts";
import type { ResultKind } from "../stores/pipeline/freshness.ts";
import { useTour } from "../stores/view/tour-store.ts";
import { useColumns } from "../stores/view/use-columns.ts";
import { showTab, useView, type TabTitle } from "../stores/view/view-store.ts";
import { useWorkspace } from "../stores/workspace/workspace-store.ts";
import { lazyComponent } from "../widgets/controls/lazy-component.tsx";
import { Split } from "../widgets/controls/Split.tsx";
import { TabbedPane, type Tab } from "../widgets/controls/TabbedPane.tsx";
import { CodePanes } from "./CodePanes.tsx";
import { CrashBoundary } from "./CrashBoundary.tsx";
import { FreshnessBadge } from "./FreshnessBadge.tsx";
import { RESULTS_ID } from "./SkipLink.tsx";

const RunTab = lazyComponent(async () => (await import("./RunTab.tsx")).RunTab);
export const preloadRunTab = RunTab.preload;
const SolidityTab = lazyComponent(
  async () => (await import("../features/solidity/SolidityTab.tsx")).SolidityTab,
);
const MapTab = lazyComponent(async () => (await import("../features/map/MapTab.tsx")).MapTab);
const CompareTab = lazyComponent(
  async () => (await import("../features/compare/CompareTab.tsx")).CompareTab,
);
const LessonPane = lazyComponent(
  async () => (await import("../features/tour/LessonPane.tsx")).LessonPane,
);
const ExercisePane = lazyComponent(
  async () => (await import("../features/tour/ExercisePane.tsx")).ExercisePane,
);

const FileSummaryView = lazyComponent(
  async () => (await import("../features/file-summary/FileSummaryView.tsx")).FileSummaryView,
);

/** The name of the open file, if it does not run on the chain. */
function useOffChainFile(): string | undefined {
  return useWorkspace((workspace) => [openFileOf(workspace)].find(isScilla)?.name);
}

function Outcome(): ReactNode {
  const name = useOffChainFile();
  return name === undefined ? <RunTab /> : <FileSummaryView name={name} />;
}

function Freshness({ of }: { readonly of: ResultKind }): ReactNode {
  return useOffChainFile() === undefined && <FreshnessBadge of={of} />;
}

/** Starts afresh with each workspace, so that no undo history leads into another. */
function PerWorkspace({ children }: { readonly children: ReactNode }): ReactNode {
  const opening = useWorkspace((workspace) => workspace.opening);
  return <Fragment key={opening}>{children}</Fragment>;
}

const CODE = (
  <PerWorkspace>
    <CodePanes />
  </PerWorkspace>
);

function resultTab(title: TabTitle, content: ReactNode, status?: ReactNode): Tab<TabTitle> {
  const guarded = (
    <PerWorkspace>
      <CrashBoundary>{content}</CrashBoundary>
    </PerWorkspace>
  );
  return { title, content: guarded, status };
}

const RESULT_TABS = [
  resultTab("Run", <Outcome />, <Freshness of="run" />),
  // Each edit would make it again, so it is not kept.
  { ...resultTab("Map", <MapTab />), isTransient: true },
  resultTab("Solidity", <SolidityTab />, <Freshness of="solidity" />),
  // Its editors and runs would cost each keystroke time, so it is not kept.
  { ...resultTab("Compare", <CompareTab />), isTransient: true },
];

export function Panes(): ReactNode {
  const columns = useColumns();
  const selected = useView((view) => (columns === 1 ? view.narrowTab : view.sideTab));
  const isEnlarged = useView((view) => view.isEnlarged);
  const lesson = useTour((tour) => tour.lesson);
  const exercise = useTour((tour) => tour.exercise);
  const lessonPane = lesson ? (
    <LessonPane lesson={lesson} />
  ) : (
    exercise && (
      <PerWorkspace>
        <CrashBoundary>
          <ExercisePane exercise={exercise} />
        </CrashBoundary>
      </PerWorkspace>
    )
  );
  const lessonTitle = lesson ? "Lesson" : "Task";
  const tabs: Tab<TabTitle>[] = [
    ...(lessonPane && columns < 3 ? [{ title: lessonTitle, content: lessonPane } as const] : []),
    ...(columns === 1 ? [{ title: "Code", content: CODE } as const] : []),
    ...RESULT_TABS,
  ];
  const shown = tabs.some(({ title }) => title === selected) ? selected : "Run";
  const tabbed = (
    <TabbedPane
      label="Views"
      tabs={tabs}
      selected={shown}
      onSelect={showTab}
      action={<PresentButton />}
    />
  );
  if (columns === 1) return tabbed;

  const results = (
    <section id={RESULTS_ID} className="pane" aria-label="Results" tabIndex={-1}>
      {tabbed}
    </section>
  );
  const alone = shown === "Compare" || (shown === "Run" && isEnlarged) ? "results" : undefined;
  return lessonPane && columns === 3 ? (
    <Split
      key="tour"
      id="tour"
      orientation="horizontal"
      alone={alone}
      parts={[
        { id: "lesson", share: 27, content: lessonPane },
        { id: "program", share: 35, content: CODE },
        { id: "results", share: 38, content: results },
      ]}
    />
  ) : (
    <Split
      id="page"
      orientation="horizontal"
      alone={alone}
      parts={[
        { id: "program", share: 52, content: CODE },
        { id: "results", share: 48, content: results },
      ]}
    />
  );
}
