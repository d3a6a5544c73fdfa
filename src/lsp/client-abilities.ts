/** What a client has said that it can take. */
export interface ClientAbilities {
  readonly markdownInHover: boolean;
  readonly markdownInCompletion: boolean;
  readonly markdownInSignature: boolean;
  readonly snippets: boolean;
  readonly insertOrReplace: boolean;
  readonly parameterOffsets: boolean;
  readonly nestedOutline: boolean;
  readonly refreshesColours: boolean;
  readonly refreshesHints: boolean;
  /** Its command that opens the list of completions. The protocol has none. */
  readonly suggestCommand?: string;
}

/** A capability that is missing or malformed is one that the client lacks. */
export function abilitiesOf(capabilities: unknown, suggestCommand?: string): ClientAbilities {
  const at = (path: string): unknown => path.split(".").reduce(memberOf, capabilities);
  const has = (path: string): boolean => at(path) === true;
  const hasMarkdown = (path: string): boolean => [at(path)].flat().includes("markdown");
  const item = "textDocument.completion.completionItem";
  const signature = "textDocument.signatureHelp.signatureInformation";
  return {
    markdownInHover: hasMarkdown("textDocument.hover.contentFormat"),
    markdownInCompletion: hasMarkdown(`${item}.documentationFormat`),
    markdownInSignature: hasMarkdown(`${signature}.documentationFormat`),
    snippets: has(`${item}.snippetSupport`),
    insertOrReplace: has(`${item}.insertReplaceSupport`),
    parameterOffsets: has(`${signature}.parameterInformation.labelOffsetSupport`),
    nestedOutline: has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
    refreshesColours: has("workspace.semanticTokens.refreshSupport"),
    refreshesHints: has("workspace.inlayHint.refreshSupport"),
    suggestCommand,
  };
}

function memberOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}
