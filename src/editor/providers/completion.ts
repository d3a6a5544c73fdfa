import { COMPLETION_KINDS } from "../../text/editor-kinds.ts";
import { proseMarkdown } from "../../text/markdown.ts";
import { ask } from "../ask-language.ts";
import { languages, type IMarkdownString } from "../monaco.ts";
import { rangeOf } from "../ranges.ts";

export function provideCompletion(id: string): void {
  languages.registerCompletionItemProvider(id, {
    triggerCharacters: [".", '"'],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const answer = await ask(model, "complete", model.getOffsetAt(position));
      // Monaco asks again at the next key only if the list is incomplete.
      if (!answer) return { suggestions: [], incomplete: true };
      const range = rangeOf(model, answer.span);
      // A quote that opens no path may end a string, which is no moment for a list.
      const items = answer.items.filter(({ kind }) => triggerCharacter !== '"' || kind === "file");
      const suggestions = items.map(
        ({ label, kind, detail, documentation, snippet, leadsOn }, rank) => ({
          label: { label, description: detail },
          kind: languages.CompletionItemKind[COMPLETION_KINDS[kind]],
          documentation: markdownOf(documentation),
          insertText: snippet ?? label,
          insertTextRules: snippet
            ? languages.CompletionItemInsertTextRule.InsertAsSnippet
            : undefined,
          command: leadsOn ? { id: "editor.action.triggerSuggest", title: "" } : undefined,
          sortText: String(rank).padStart(6, "0"),
          range: {
            insert: range.setEndPosition(position.lineNumber, position.column),
            replace: range,
          },
        }),
      );
      return { suggestions };
    },
  });
}

export function provideSignatures(id: string): void {
  languages.registerSignatureHelpProvider(id, {
    signatureHelpTriggerCharacters: ["(", ","],
    async provideSignatureHelp(model, position) {
      const help = await ask(model, "signature", model.getOffsetAt(position));
      if (!help) return undefined;
      const signature: languages.SignatureInformation = {
        label: help.label,
        documentation: markdownOf(help.documentation),
        parameters: help.parameters.map(({ from, to }) => ({ label: [from, to] })),
      };
      const value = { signatures: [signature], activeSignature: 0, activeParameter: help.active };
      return { value, dispose: () => undefined };
    },
  });
}

function markdownOf(text: string | undefined): IMarkdownString | undefined {
  return text === undefined ? undefined : { value: proseMarkdown(text) };
}
