import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { afterFirstPaint, loadEditor } from "../editor/load.ts";
import { toolchain } from "../workers/toolchain.ts";
import { startOffline } from "./features/offline/offline.ts";
import { App } from "./shell/App.tsx";
import { CrashBoundary } from "./shell/CrashBoundary.tsx";
import { startPipeline } from "./stores/pipeline/pipeline.ts";
import { startSolidityChecks } from "./stores/pipeline/solidity-checks.ts";
import { startTheme } from "./stores/preferences/theme-store.ts";
import { startNavigation } from "./stores/routing/navigation.ts";
import { startAutosave, syncWithOtherTabs } from "./stores/workspace/autosave.ts";

/**
 * In milliseconds. Loading Monaco's late features blocks the page's thread, so the first check goes
 * before them.
 */
const CHECKER_HEAD_START = 400;

export async function start(): Promise<void> {
  const root = document.querySelector("#root");
  if (!root) throw new Error("The page has no #root.");
  startTheme();
  startAutosave();
  await startNavigation();
  // A tab that the browser had put to sleep has missed its `storage` events.
  for (const event of ["storage", "pageshow", "focus"]) addEventListener(event, syncWithOtherTabs);

  createRoot(root).render(
    <StrictMode>
      <CrashBoundary>
        <App />
      </CrashBoundary>
    </StrictMode>,
  );

  await afterFirstPaint();
  startPipeline(toolchain);
  startSolidityChecks(toolchain);
  startOffline();
  setTimeout(
    () => void loadEditor().then(({ loadLateFeatures }) => loadLateFeatures()),
    CHECKER_HEAD_START,
  );
}
