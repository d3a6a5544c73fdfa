import { EarlyInput } from "./early-input.ts";
import { applyLateRegistrations } from "./monaco-internals.ts";
import { applyPageTheme } from "./theme.ts";

const earlyInput = new EarlyInput();
let loading: Promise<void> | undefined;

/**
 * Loads the features that the first keystroke can do without. If that fails, the editor works
 * without them.
 */
export function loadLateFeatures(): Promise<void> {
  loading ??= import("./monaco-late.ts").then(
    () => {
      applyLateRegistrations();
      // The new features have brought colours of their own.
      applyPageTheme();
      earlyInput.repeat();
    },
    () => {
      earlyInput.stop();
      loading = undefined;
    },
  );
  return loading;
}
