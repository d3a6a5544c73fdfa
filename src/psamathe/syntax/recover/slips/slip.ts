import type { Diagnostic, Fix } from "../../../../text/diagnostic.ts";
import type { Span } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, replace } from "../../syntax-error.ts";
import type { Site } from "../site.ts";

/** Knows one usual mistake. Parsing goes on with its fix applied, or else after the unit. */
export type Slip = (site: Site) => Diagnostic | undefined;

export function rewrite(span: Span, text: string): Fix {
  return fix(`Write ${quoted(text)}`, replace(span, text));
}

/** For a slip that is beyond doubt, even where its fix does not get the parser further. */
export function fixIfItMends(site: Site, candidate: Fix | undefined): { readonly fix?: Fix } {
  return candidate && site.isMendedBy(candidate.edits) ? { fix: candidate } : {};
}
