import {
  CompletionItemKind,
  InsertTextFormat,
  type CompletionItem,
  type Position,
  type SignatureHelp,
} from "vscode-languageserver";
import { COMPLETION_KINDS } from "../../text/editor-kinds.ts";
import type { Completion } from "../../text/language-service.ts";
import { documentationOf, type Asking } from "./feature.ts";

export function completion(asking: Asking, position: Position, trigger?: string): CompletionItem[] {
  const { document, text, service, client } = asking;
  const offset = document.offsetAt(position);
  const answer = service.complete?.(text, offset);
  if (!answer) return [];
  // A quote that opens no path may end a string, which is no moment for a list.
  const items = answer.items.filter(({ kind }) => trigger !== '"' || kind === "file");
  const insert = document.rangeOf({ from: answer.span.from, to: offset });
  return (client.snippets ? items : items.flatMap(withoutSnippet)).map((item, rank) => {
    const { label, kind, detail, documentation, snippet, leadsOn } = item;
    const { range, newText } = document.editOf({ span: answer.span, text: snippet ?? label });
    const command = leadsOn ? client.suggestCommand : undefined;
    return {
      label,
      kind: CompletionItemKind[COMPLETION_KINDS[kind]],
      detail,
      documentation: documentationOf(documentation, client.markdownInCompletion),
      sortText: String(rank).padStart(6, "0"),
      insertTextFormat: snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: client.insertOrReplace
        ? { insert, replace: range, newText }
        : { range: kind === "file" ? range : insert, newText },
      command: command ? { title: "", command } : undefined,
    };
  });
}

/** The label is inserted instead, unless it only describes the snippet, as `for range` does. */
function withoutSnippet({ snippet, ...item }: Completion): Completion[] {
  if (item.kind !== "snippet") return [item];
  const { label, documentation } = item;
  return snippet?.startsWith(label) ? [{ label, kind: "keyword", documentation }] : [];
}

export function signatureHelp(asking: Asking, position: Position): SignatureHelp | undefined {
  const { document, text, service, client } = asking;
  const help = service.signature?.(text, document.offsetAt(position));
  if (!help) return undefined;
  const { label } = help;
  return {
    signatures: [
      {
        label,
        documentation: documentationOf(help.documentation, client.markdownInSignature),
        parameters: help.parameters.map(({ from, to }) => ({
          label: client.parameterOffsets ? [from, to] : label.slice(from, to),
        })),
      },
    ],
    activeSignature: 0,
    activeParameter: help.active,
  };
}
