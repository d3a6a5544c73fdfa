// The icons of symbols and completions, by the names that Monaco and the protocol both give them.
import type { Completion, SymbolKind } from "./language-service.ts";

export const SYMBOL_KINDS = {
  contract: "Class",
  interface: "Interface",
  type: "Struct",
  field: "Field",
  constant: "Constant",
  event: "Event",
  routine: "Method",
  variable: "Variable",
  case: "EnumMember",
} as const satisfies Record<SymbolKind, string>;

export const COMPLETION_KINDS = {
  ...SYMBOL_KINDS,
  file: "File",
  keyword: "Keyword",
  snippet: "Snippet",
} as const satisfies Record<Completion["kind"], string>;
