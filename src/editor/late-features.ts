import { EarlyInput } from "./early-input.ts";
import { adoptLateRegistrations } from "./monaco-internals.ts";
import { adoptPageTheme } from "./theme.ts";

const earlyInput = new EarlyInput();
let loading: Promise<void> | undefined;

/** Brings in the features that the first keystroke can do without. A failure costs only those. */
export function loadLateFeatures(): Promise<void> {
  loading ??= import("./monaco-late.ts").then(
    () => {
      adoptLateRegistrations();
      // The new features have brought colours of their own.
      adoptPageTheme();
      earlyInput.repeat();
    },
    () => {
      earlyInput.stop();
      loading = undefined;
    },
  );
  return loading;
}
