// The requests about a document that the server answers, and how it announces them.
import type * as v from "valibot";
import {
  CodeActionKind,
  TextDocumentSyncKind,
  type Position,
  type ServerCapabilities,
} from "vscode-languageserver";
import { importsIn } from "../text/imports.ts";
import type { Document } from "./document.ts";
import { colours, LEGEND } from "./features/colours.ts";
import { completion, signatureHelp } from "./features/completion.ts";
import { fixes, format, outdent, prepareRename, rename } from "./features/edits.ts";
import type { Asking } from "./features/feature.ts";
import {
  definition,
  folds,
  hover,
  inlayHints,
  mentions,
  outline,
  references,
} from "./features/information.ts";
import {
  AT_POSITION,
  CODE_ACTION,
  COMPLETION,
  IN_DOCUMENT,
  IN_RANGE,
  readParams,
  REFERENCES,
  RENAME,
} from "./params.ts";
import type { Sources } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  semanticTokensProvider: { legend: LEGEND, full: true },
  hoverProvider: true,
  inlayHintProvider: true,
  completionProvider: { triggerCharacters: [".", '"'] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter: " ", moreTriggerCharacter: ["("] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** A request whose parameters have been read. */
export interface Request {
  sourcesFor(workspace: Workspace, document: Document): Sources;
  answer(asking: Asking): unknown;
}

function request<Params>(
  schema: v.GenericSchema<unknown, Params>,
  answer: (asking: Asking, params: Params) => unknown,
  gather?: (workspace: Workspace, document: Document, params: Params) => Sources,
): (json: unknown) => Request {
  return (json) => {
    const params = readParams(schema, json);
    return {
      sourcesFor: (workspace, document) =>
        gather ? gather(workspace, document, params) : workspace.importsOf(document),
      answer: (asking) => answer(asking, params),
    };
  };
}

function atPosition(
  answer: (asking: Asking, position: Position) => unknown,
): (json: unknown) => Request {
  return request(AT_POSITION, (asking, { position }) => answer(asking, position));
}

function wholeProject(workspace: Workspace, document: Document): Sources {
  return workspace.projectOf(document);
}

export const REQUESTS: Readonly<Record<string, (json: unknown) => Request>> = {
  "textDocument/semanticTokens/full": request(IN_DOCUMENT, colours),
  "textDocument/hover": atPosition(hover),
  "textDocument/inlayHint": request(IN_RANGE, (asking, { range }) => inlayHints(asking, range)),
  "textDocument/completion": request(
    COMPLETION,
    (asking, { position, context }) =>
      completion(asking, position, context?.triggerCharacter ?? undefined),
    (workspace, document, { position }) => {
      const offset = document.offsetAt(position);
      const isInPath = importsIn(document.text).some(
        ({ span }) => span.from <= offset && offset <= span.to,
      );
      return isInPath ? workspace.choicesFor(document) : workspace.importsOf(document);
    },
  ),
  "textDocument/signatureHelp": atPosition(signatureHelp),
  "textDocument/definition": atPosition(definition),
  "textDocument/references": request(
    REFERENCES,
    (asking, { position, context }) =>
      references(asking, position, context?.includeDeclaration ?? true),
    wholeProject,
  ),
  "textDocument/documentHighlight": atPosition(mentions),
  "textDocument/prepareRename": atPosition(prepareRename),
  "textDocument/rename": request(
    RENAME,
    (asking, { position, newName }) => rename(asking, position, newName),
    wholeProject,
  ),
  "textDocument/codeAction": request(CODE_ACTION, (asking, { range, context }) => {
    if (context?.only?.includes(CodeActionKind.QuickFix) === false) return [];
    // Some clients send the problems of the cursor's whole line.
    return fixes(asking, [range, ...(context?.diagnostics ?? []).map((each) => each.range)]);
  }),
  "textDocument/documentSymbol": request(IN_DOCUMENT, outline),
  "textDocument/foldingRange": request(IN_DOCUMENT, folds),
  "textDocument/formatting": request(IN_DOCUMENT, format),
  "textDocument/onTypeFormatting": atPosition(outdent),
};
