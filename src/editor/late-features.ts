import type { Question } from "../text/language-service.ts";
import { EarlyInput } from "./early-input.ts";
import { applyLateRegistrations } from "./monaco-internals.ts";
import type * as Late from "./monaco-late.ts";
import { applyPageTheme } from "./theme.ts";

const earlyInput = new EarlyInput();
let loading: Promise<void> | undefined;
let late: typeof Late | undefined;
/** The languages that were opened before the features had loaded. */
const waiting = new Map<string, readonly Question[]>();

/** Only late features ask a language anything, so its providers load with them. */
export function provideWhenLoaded(id: string, questions: readonly Question[]): void {
  if (late) late.registerProviders(id, questions);
  else waiting.set(id, questions);
}

/**
 * Loads the features that the first keystroke can do without. If that fails, the editor works
 * without them.
 */
export function loadLateFeatures(): Promise<void> {
  loading ??= import("./monaco-late.ts").then(
    (loaded) => {
      late = loaded;
      late.supportOtherFiles();
      for (const [id, questions] of waiting) late.registerProviders(id, questions);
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
