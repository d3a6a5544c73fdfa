import { adoptLateRegistrations } from "./monaco-internals.ts";
import { adoptPageTheme } from "./theme.ts";

let loading: Promise<void> | undefined;

/** Brings in the features that the first keystroke can do without. A failure costs only those. */
export function loadLateFeatures(): Promise<void> {
  loading ??= import("./monaco-late.ts").then(
    () => {
      adoptLateRegistrations();
      // The new features have brought colours of their own.
      adoptPageTheme();
    },
    () => (loading = undefined),
  );
  return loading;
}
