import type { Diagnostic, Fix } from "../../../../text/diagnostic.ts";
import type { Span } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { fix, replace } from "../../syntax-error.ts";
import type { ErrorSite } from "../error-site.ts";

export interface Mistake extends Diagnostic {
  /** Parsing goes on after the unit, even though there is a fix. */
  readonly skipsUnit?: boolean;
}

/** Recognises one common mistake. Parsing goes on with its fix applied, or else after the unit. */
export type Recogniser = (site: ErrorSite) => Mistake | undefined;

export function rewrite(span: Span, text: string): Fix {
  return fix(`Write ${quoted(text)}`, replace(span, text));
}

/** For a mistake that is beyond doubt, even where its fix does not get the parser further. */
export function fixIfItParses(site: ErrorSite, candidate: Fix | undefined): { readonly fix?: Fix } {
  return candidate && site.isFixedBy(candidate.edits) ? { fix: candidate } : {};
}
