import type { LinkedView } from "../../model/links/route.ts";
import { usePair } from "../view/pair.ts";
import { chosenStep, selectStep } from "../view/selection.ts";
import { showTab, useView, type TabTitle } from "../view/view-store.ts";
import { openFile, useWorkspace } from "../workspace/workspace-store.ts";

const TABS = { run: "Run", solidity: "Solidity", compare: "Compare" } satisfies Record<
  string,
  TabTitle
>;

/** Only what differs from how a workspace opens. */
export function currentView(): LinkedView {
  const { sideTab, outcomeTab } = useView.getState();
  const { files, openFile: file, steps } = useWorkspace.getState();
  const chosen = chosenStep();
  return {
    tab: (["solidity", "compare"] as const).find((name) => TABS[name] === sideTab),
    outcome: outcomeTab === "State" ? "state" : undefined,
    file: file === files[0].name ? undefined : file,
    step: steps.findIndex((step) => step === chosen) + 1 || undefined,
    ...usePair.getState(),
  };
}

export function showView({ tab, outcome, file, step, left, right }: LinkedView): void {
  if (tab) showTab(TABS[tab]);
  if (outcome === "state") useView.setState({ outcomeTab: "State" });
  if (file !== undefined) openFile(file);
  const chosen = useWorkspace.getState().steps[(step ?? 0) - 1];
  if (chosen) selectStep(chosen);
  usePair.setState({ left, right });
}
