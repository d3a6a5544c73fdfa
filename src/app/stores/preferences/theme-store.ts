import { create } from "zustand";
import type { Scheme } from "./preferences-format.ts";
import { loadPreferences, savePreferences } from "./preferences.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const useScheme = create<Scheme>(() => "light");

export function chooseScheme(scheme: Scheme): void {
  savePreferences({ theme: scheme });
  apply(scheme);
}

/** Follows the system until the user chooses. */
export function startTheme(): void {
  const follow = (): void => {
    apply(loadPreferences().theme ?? (systemIsDark.matches ? "dark" : "light"));
  };
  systemIsDark.addEventListener("change", follow);
  follow();
}

function apply(scheme: Scheme): void {
  document.documentElement.dataset["theme"] = scheme;
  useScheme.setState(scheme, true);
}
