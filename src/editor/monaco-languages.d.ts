declare module "monaco-editor/languages/definitions/solidity/solidity" {
  import type { languages } from "monaco-editor/editor";

  export const language: languages.IMonarchLanguage & { readonly keywords: readonly string[] };
}
