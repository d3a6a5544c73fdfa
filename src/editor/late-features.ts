import { adoptLateRegistrations } from "./monaco-internals.ts";
import { reapplyTheme } from "./theme.ts";

let loading: Promise<void> | undefined;

/** Brings in the features that the first keystroke can do without. A failure costs only those. */
export function loadLateFeatures(): Promise<void> {
  loading ??= import("./monaco-late.ts").then(
    () => {
      adoptLateRegistrations();
      // The new features have brought colours of their own.
      reapplyTheme();
    },
    () => (loading = undefined),
  );
  return loading;
}
