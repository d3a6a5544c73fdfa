import * as v from "valibot";
import { readJson } from "../../../workspace/read-json.ts";

const PROGRESS_KEY = "psamathe.progress";

// Browsers hold progress in this form. A change needs a new version, and a reader for this one.
const VERSION_1 = v.object({ version: v.literal(1), passed: v.array(v.string()) });

/** The names of the lessons that were passed. */
export function readProgress(stored: string | null): string[] {
  return readJson(VERSION_1, stored)?.passed ?? [];
}

export function loadProgress(): string[] {
  try {
    return readProgress(localStorage.getItem(PROGRESS_KEY));
  } catch {
    return [];
  }
}

/** Adds to what is stored, since another tab may have passed other lessons. Returns the whole. */
export function saveProgress(names: readonly string[]): string[] {
  const passed = [...new Set([...loadProgress(), ...names])];
  try {
    localStorage.setItem(PROGRESS_KEY, JSON.stringify({ version: 1, passed }));
  } catch {
    // Saving the lesson's program fails too, and that is announced.
  }
  return passed;
}
