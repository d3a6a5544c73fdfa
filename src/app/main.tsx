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

/**
 * In milliseconds. Loading Monaco's late features blocks the page's thread, so the first check goes
 * before them. The EVM's first run then gets the network and the processor before solc does.
 */
const HEAD_START = { check: 300, evm: 1200 };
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
  await pause(HEAD_START.check);
  void loadEditor().then(({ loadLateFeatures }) => loadLateFeatures());
  await pause(HEAD_START.evm);
  await solcLoader.prefetch();
  startOffline();
}

async function drawFirstResults(): Promise<void> {
  await preloadRunTab();
  const drawn = new Promise((resolve) =>
    requestAnimationFrame(() => requestAnimationFrame(resolve)),
  );
  await Promise.race([drawn, pause(LONGEST_FRAME)]);
  noteFirstResults();
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
