import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { declarationIndent } from "../../languages/declaration-indent.ts";
import { refusal, type Result } from "../../text/result.ts";
import { isPsamathe } from "../../text/source-file.ts";
import { textSplices } from "../../text/splices.ts";
import { grouped, listedSome } from "../../text/words.ts";
import { SEARCH_LIMITS } from "../disk.ts";
import type { Asking } from "./feature.ts";

const NO_RENAME = refusal("Only names in Psamathe files can be renamed.");

export function prepareRename({ document, text, service }: Asking, position: Position): Range {
  return document.rangeOf(
    valueOf(service.renameTarget?.(text, document.offsetAt(position)) ?? NO_RENAME),
  );
}

export function rename(asking: Asking, position: Position, name: string): WorkspaceEdit {
  const { document, text, service, sources, warn } = asking;
  const offset = document.offsetAt(position);
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of valueOf(service.rename?.(text, offset, name.trim()) ?? NO_RENAME)) {
    const target = sources.documentNamed(edit.span.file);
    if (target) (changes[target.uri] ??= []).push(target.editOf(edit));
  }
  const { entries, files, megabytes } = SEARCH_LIMITS;
  if (!sources.isWhole)
    warn(
      `A file that imports this one may still have the old name: the search stops at ${grouped(entries)} files and folders, or at ${grouped(files)} .flow files or ${megabytes} MB of them. Open a smaller folder.`,
    );
  if (sources.unreadable.size > 0)
    warn(`Nothing was renamed in ${listedSome([...sources.unreadable.keys()])}: not readable.`);
  return { changes };
}

/** For the problems that touch any of the ranges. */
export function fixes({ document, text, service }: Asking, ranges: readonly Range[]): CodeAction[] {
  const found = ranges.flatMap((range) => service.fixes?.(text, document.spanOf(range)) ?? []);
  const distinct = new Map(found.map((fix) => [JSON.stringify(fix), fix]));
  return [...distinct.values()].map(({ title, edits }, rank) => ({
    title,
    kind: CodeActionKind.QuickFix,
    isPreferred: rank === 0,
    edit: { changes: { [document.uri]: edits.map((edit) => document.editOf(edit)) } },
  }));
}

/** As small edits, so that the cursor stays where it is. */
export function format({ document, text, service, warn }: Asking): TextEdit[] {
  const formatted = service.format?.(text);
  // No error, since a client that formats as it saves might then not save.
  if (formatted && !formatted.ok) warn(formatted.message);
  return (formatted?.ok ? textSplices(text, formatted.value) : []).map((splice) => {
    const edit = document.editOf({ span: splice, text: splice.insert });
    if (splice.to < text.length || text.endsWith("\n")) return edit;
    // Neovim takes a new last line break for an empty line, unless the edit reaches beyond the text.
    const { start, end } = edit.range;
    return { ...edit, range: { start, end: { line: end.line + 1, character: 0 } } };
  });
}

/** Moves a declaration out of the body above it, at the key that ends its first word. */
export function outdent({ document, text }: Asking, position: Position): TextEdit[] {
  if (!isPsamathe(document)) return [];
  const from = document.offsetAt({ line: position.line, character: 0 });
  const line = text.slice(from, Math.max(from, document.offsetAt(position) - 1));
  const indent = declarationIndent(() => text.slice(0, from), line);
  if (indent === undefined) return [];
  return [document.editOf({ span: { from, to: from + line.search(/\S/) }, text: indent })];
}

function valueOf<Value>(result: Result<Value>): Value {
  if (result.ok) return result.value;
  throw new ResponseError(LSPErrorCodes.RequestFailed, result.message);
}
