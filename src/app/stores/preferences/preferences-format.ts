import * as v from "valibot";
import { readJson } from "../../../workspace/read-json.ts";

export type Scheme = "light" | "dark";

/** Settings of the interface. Losing them loses no work. */
export interface Preferences {
  /** Absent while the page follows the system. */
  readonly theme?: Scheme;
  /** Whether the editor shows how flows change quantities. Absent means that it does. */
  readonly hints?: boolean;
  /** Flows are shown as a list, and not as a diagram. */
  readonly flowList?: boolean;
  /** The offer of the tour was taken or turned down. */
  readonly knowsTour?: boolean;
  /** For each split, the share of each part in percent. */
  readonly splits: Readonly<Record<string, Record<string, number>>>;
}

// Browsers hold preferences in this form. Any change but a new optional key needs a new version,
// and a reader for this one.
const VERSION_1 = v.object({
  version: v.literal(1),
  theme: v.optional(v.picklist(["light", "dark"])),
  hints: v.optional(v.boolean()),
  flowList: v.optional(v.boolean()),
  knowsTour: v.optional(v.boolean()),
  splits: v.record(v.string(), v.record(v.string(), v.pipe(v.number(), v.gtValue(0)))),
});

export function writePreferences({
  theme,
  hints,
  flowList,
  knowsTour,
  splits,
}: Preferences): string {
  return JSON.stringify({ version: 1, theme, hints, flowList, knowsTour, splits });
}

/** The defaults if nothing is stored, or nothing that this release can read. */
export function readPreferences(stored: string | null): Preferences {
  const parsed = readJson(VERSION_1, stored);
  if (!parsed) return { splits: {} };
  const { version: _, ...preferences } = parsed;
  return preferences;
}
