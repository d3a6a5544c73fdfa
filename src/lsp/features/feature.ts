import { MarkupKind, type MarkupContent } from "vscode-languageserver";
import type { LanguageService } from "../../text/language-service.ts";
import { proseMarkdown } from "../../text/markdown.ts";
import type { ClientAbilities } from "../client-abilities.ts";
import type { Document } from "../document.ts";
import type { Sources } from "../sources.ts";

/** What a feature has at hand, to answer one request. */
export interface Asking {
  readonly document: Document;
  readonly text: string;
  readonly sources: Sources;
  readonly service: LanguageService;
  readonly client: ClientAbilities;
  /** Shows the user a sentence. */
  readonly warn: (message: string) => void;
}

export function documentationOf(
  text: string | undefined,
  asMarkdown: boolean,
): MarkupContent | string | undefined {
  return text && asMarkdown ? { kind: MarkupKind.Markdown, value: proseMarkdown(text) } : text;
}
