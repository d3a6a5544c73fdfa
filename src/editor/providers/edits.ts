import type { TextEdit } from "../../text/diagnostic.ts";
import { ask } from "../ask-language.ts";
import { documentOf } from "../document.ts";
import { showMessageAtCursor, withQuotes } from "../message.ts";
import { languages, Range, type editor } from "../monaco.ts";
import { rangeOf } from "../ranges.ts";
import { renamedBy } from "./renamed.ts";

const NO_ANSWER = "The text changed, or the checker did not answer. Try again.";

export function provideRename(id: string): void {
  languages.registerRenameProvider(id, {
    async resolveRenameLocation(model, position) {
      const target = await ask(model, "renameTarget", model.getOffsetAt(position));
      if (!target?.ok) {
        const rejectReason = withQuotes(target?.message ?? NO_ANSWER);
        return { range: Range.fromPositions(position), text: "", rejectReason };
      }
      const range = rangeOf(model, target.value);
      return { range, text: model.getValueInRange(range) };
    },
    async provideRenameEdits(model, position, name) {
      const outline = await ask(model, "outline");
      const renamed =
        outline && (await ask(model, "rename", model.getOffsetAt(position), name.trim()));
      if (outline && renamed?.ok) {
        const rename = renamedBy(renamed.value, outline);
        if (rename) documentOf(model)?.expectRename(renamed.value, rename);
        return workspaceEdit(model, renamed.value);
      }
      const rejectReason = renamed?.ok === false ? renamed.message : NO_ANSWER;
      showMessageAtCursor(model, rejectReason);
      return { edits: [], rejectReason };
    },
  });
}

export function provideFixes(id: string): void {
  languages.registerCodeActionProvider(
    id,
    {
      async provideCodeActions(model, range) {
        const from = model.getOffsetAt(range.getStartPosition());
        const to = model.getOffsetAt(range.getEndPosition());
        const actions = ((await ask(model, "fixes", { from, to })) ?? []).map(
          ({ title, edits }) => ({
            title: withQuotes(title),
            kind: "quickfix",
            isPreferred: true,
            edit: workspaceEdit(model, edits),
          }),
        );
        return { actions, dispose: () => undefined };
      },
    },
    { providedCodeActionKinds: ["quickfix"] },
  );
}

export function provideFormat(id: string): void {
  languages.registerDocumentFormattingEditProvider(id, {
    async provideDocumentFormattingEdits(model) {
      const formatted = await ask(model, "format");
      if (formatted?.ok && formatted.value !== model.getValue())
        return [{ range: model.getFullModelRange(), text: formatted.value }];
      showMessageAtCursor(
        model,
        formatted?.ok ? "This file is already formatted." : (formatted?.message ?? NO_ANSWER),
      );
      return [];
    },
  });
}

/** Monaco refuses it once the text has changed. */
function workspaceEdit(
  model: editor.ITextModel,
  edits: readonly TextEdit[],
): languages.WorkspaceEdit {
  return {
    edits: edits.map(({ span, text }) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: { range: rangeOf(model, span), text },
    })),
  };
}
