import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { afterFirstPaint, loadEditor } from "../editor/load.ts";
import { toolchain } from "../workers/toolchain.ts";
import { startOffline, watchForReplacement } from "./features/offline/offline.ts";
import { App } from "./shell/App.tsx";
import { CrashBoundary } from "./shell/CrashBoundary.tsx";
import { preloadRunTab } from "./shell/Panes.tsx";
import { firstResults, noteFirstResults, solcLoader } from "./stores/pipeline/page-tools.ts";
import { startPipeline } from "./stores/pipeline/pipeline.ts";
import { startSolidityChecks } from "./stores/pipeline/solidity-checks.ts";
import { startTheme } from "./stores/preferences/theme-store.ts";
import { startNavigation } from "./stores/routing/navigation.ts";
import { startStorage } from "./stores/storage/workspace-storage.ts";
import { startAutosave } from "./stores/workspace/autosave.ts";
import { ignoreStrayClicks } from "./widgets/controls/stray-clicks.ts";

/** In milliseconds. The EVM's first run gets the network and the processor before solc does. */
const EVM_HEAD_START = 1500;
/** In milliseconds. A tab in the background draws no frames. */
const LONGEST_FRAME = 250;

export async function start(): Promise<void> {
  const root = document.querySelector("#root");
  if (!root) throw new Error("The page has no #root.");
  startTheme();
  ignoreStrayClicks();
  watchForReplacement();
  await startStorage();
  startAutosave();
  await startNavigation();

  createRoot(root).render(
    <StrictMode>
      <CrashBoundary>
        <App />
      </CrashBoundary>
    </StrictMode>,
  );

  await afterFirstPaint();
  void preloadRunTab();
  startPipeline({ ...toolchain, solc: solcLoader, drawFirstResults });

  await firstResults;
  startSolidityChecks(solcLoader);
  void loadEditor().then(({ loadLateFeatures }) => loadLateFeatures());
  await new Promise((resolve) => setTimeout(resolve, EVM_HEAD_START));
  await solcLoader.prefetch();
  startOffline();
}

async function drawFirstResults(): Promise<void> {
  await preloadRunTab();
  await new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(resolve));
    setTimeout(resolve, LONGEST_FRAME);
  });
  noteFirstResults();
}
