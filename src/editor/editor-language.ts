import type { Parser } from "@lezer/common";
import type { Question } from "../text/language-service.ts";

export interface EditorLanguage {
  readonly id: string;
  /** Colours come from this parser's tree. Without one, they come from Monaco's own tokenizer. */
  readonly parser?: Parser;
  /** What the language's service in the worker can answer. */
  readonly questions?: readonly Question[];
}
