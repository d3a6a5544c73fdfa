// What stands in `localStorage`, which can be written at once but has no transactions.
// Where it is blocked, even naming it throws.
import * as v from "valibot";
import { attempt } from "../../../text/attempt.ts";
import { readJson } from "../../../workspace/read-json.ts";
import { CHANGE, type Change } from "./change.ts";

/** Releases without a database saved each workspace under this and its id. Their keys are left in place. */
const WORKSPACE = "psamathe.workspace.";
/** The changes that a tab had yet to commit when it was hidden or closed. */
const JOURNAL = "psamathe.journal.";

// Browsers hold journals in this form. A change needs a new version, and a reader for this one.
const VERSION_1 = v.object({ version: v.literal(1), changes: v.array(CHANGE) });

/** By id. Nothing if `localStorage` is blocked. */
export function earlierWorkspaces(): Map<string, string> | undefined {
  return itemsUnder(WORKSPACE);
}

export function removeEarlierWorkspace(id: string): void {
  attempt(() => localStorage.removeItem(WORKSPACE + id));
}

export function writeJournal(tab: string, changes: readonly Change[]): void {
  attempt(() => {
    if (changes.length === 0) localStorage.removeItem(JOURNAL + tab);
    else localStorage.setItem(JOURNAL + tab, JSON.stringify({ version: 1, changes }));
  });
}

/** Hands over the journal of each other tab. It is removed only afterwards, since this tab may close too. */
export async function takeJournals(
  ownTab: string,
  take: (changes: readonly Change[]) => Promise<void>,
): Promise<void> {
  for (const [tab, text] of itemsUnder(JOURNAL) ?? []) {
    const journal = readJson(VERSION_1, text);
    if (tab === ownTab || !journal) continue;
    await take(journal.changes);
    if (itemsUnder(JOURNAL)?.get(tab) === text) writeJournal(tab, []);
  }
}

export function isLocalText(key: string | null): boolean {
  return [WORKSPACE, JOURNAL].some((prefix) => key?.startsWith(prefix));
}

function itemsUnder(prefix: string): Map<string, string> | undefined {
  return attempt(() => {
    const keys = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? "");
    const own = keys.filter((key) => key.startsWith(prefix));
    return new Map(own.map((key) => [key.slice(prefix.length), localStorage.getItem(key) ?? ""]));
  });
}
