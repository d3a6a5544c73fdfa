import { readPreferences, writePreferences, type Preferences } from "./preferences-format.ts";

const PREFERENCES_KEY = "psamathe.preferences";

/** Read anew each time, so that a change does not undo those of another tab. */
export function loadPreferences(): Preferences {
  try {
    return readPreferences(localStorage.getItem(PREFERENCES_KEY));
  } catch {
    return readPreferences(null);
  }
}

export function savePreferences(change: Partial<Preferences>): void {
  try {
    localStorage.setItem(PREFERENCES_KEY, writePreferences({ ...loadPreferences(), ...change }));
  } catch {
    // Saving the workspace fails too, and that is announced.
  }
}
