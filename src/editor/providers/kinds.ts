import type { Completion, SymbolKind } from "../../text/language-service.ts";
import { languages } from "../monaco.ts";

const { CompletionItemKind: Item, SymbolKind: Symbol } = languages;

export const COMPLETION_KINDS: Record<Completion["kind"], languages.CompletionItemKind> = {
  contract: Item.Class,
  interface: Item.Interface,
  type: Item.Struct,
  field: Item.Field,
  constant: Item.Constant,
  event: Item.Event,
  routine: Item.Method,
  variable: Item.Variable,
  case: Item.EnumMember,
  file: Item.File,
  keyword: Item.Keyword,
  snippet: Item.Snippet,
};

export const SYMBOL_KINDS: Record<SymbolKind, languages.SymbolKind> = {
  contract: Symbol.Class,
  interface: Symbol.Interface,
  type: Symbol.Struct,
  field: Symbol.Field,
  constant: Symbol.Constant,
  event: Symbol.Event,
  routine: Symbol.Method,
  variable: Symbol.Variable,
  case: Symbol.EnumMember,
};
