import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { afterFirstPaint, loadEditor } from "../editor/load.ts";
import { workerToolchain } from "../workers/toolchain.ts";
import { startPipeline } from "./pipeline/pipeline.ts";
import { startSolidityChecks } from "./problems/solidity-checks.ts";
import { App } from "./shell/App.tsx";
import { Guarded } from "./shell/Guarded.tsx";
import { startTheme } from "./theme/theme-store.ts";
import { autosave } from "./workspace/autosave.ts";

const root = document.querySelector("#root");
if (!root) throw new Error("The page has no #root.");

autosave.start();
// A tab that the browser had put to sleep has missed its `storage` events.
for (const event of ["storage", "pageshow", "focus"]) {
  addEventListener(event, () => autosave.load());
}
startTheme();

createRoot(root).render(
  <StrictMode>
    <Guarded>
      <App />
    </Guarded>
  </StrictMode>,
);

/** In milliseconds. Monaco's late features hold the page's thread, so the first check goes before them. */
const CHECKER_HEAD_START = 400;

void afterFirstPaint().then(() => {
  const tools = workerToolchain();
  startPipeline(tools);
  startSolidityChecks(tools);
  setTimeout(
    () => void loadEditor().then(({ loadLateFeatures }) => loadLateFeatures()),
    CHECKER_HEAD_START,
  );
});
