import type { LinkedView } from "../../../workspace/route.ts";
import { usePair } from "../view/pair.ts";
import { chosenIndex, selectStep } from "../view/selection.ts";
import { useTour } from "../view/tour-store.ts";
import { columns } from "../view/use-columns.ts";
import { showTab, useView, type TabTitle } from "../view/view-store.ts";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";

const TABS = { run: "Run", map: "Map", solidity: "Solidity", compare: "Compare" } satisfies Record<
  string,
  TabTitle
>;

const OUTCOMES = { flows: "Flows", calls: "Calls", state: "State" };

/** Only what differs from how a workspace opens. */
export function currentView(): LinkedView {
  const { sideTab, narrowTab, outcomeTab } = useView.getState();
  // Beside the code, Run is how a workspace opens. On a narrow screen, it is a choice.
  const tabs =
    columns() === 1
      ? (["run", "map", "solidity", "compare"] as const)
      : (["map", "solidity", "compare"] as const);
  const { files, openFile: file } = useWorkspace.getState();
  return {
    tab: tabs.find((name) => TABS[name] === (columns() === 1 ? narrowTab : sideTab)),
    outcome: (["calls", "state"] as const).find((name) => OUTCOMES[name] === outcomeTab),
    file: file === files[0].name ? undefined : file,
    step: chosenIndex() + 1 || undefined,
    ...usePair.getState(),
    lesson: useTour.getState().lesson?.name,
  };
}

/** A frame may be narrow, and must then be told which of the panes that were in view it is to show. */
export function embeddedView(): LinkedView {
  const view = currentView();
  return {
    ...view,
    tab: view.tab ?? (columns() === 1 || view.lesson !== undefined ? undefined : "run"),
  };
}

export function showView({ tab, outcome, file, step, left, right }: LinkedView): void {
  if (tab) showTab(TABS[tab]);
  // On a narrow screen too, a step or its state is what was to be seen.
  else if (outcome ?? step) showTab("Run");
  if (outcome) useView.setState({ outcomeTab: OUTCOMES[outcome] });
  if (file !== undefined) openFile(file);
  const chosen = useWorkspace.getState().steps[(step ?? 0) - 1];
  if (chosen) selectStep(chosen);
  usePair.setState({ left, right });
}
