import type { TextEdit } from "../../text/diagnostic.ts";
import { areSameFiles } from "../../text/importable.ts";
import { success, type Result } from "../../text/result.ts";
import { listedSome } from "../../text/words.ts";
import { ask } from "../ask-language.ts";
import { documentOf, type EditorDocument } from "../document.ts";
import { showMessageAtCursor, withQuotes } from "../message.ts";
import { languages, Range, type editor } from "../monaco.ts";
import { documentFor } from "../open-documents.ts";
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
      const document = documentOf(model);
      const edit =
        document && (await renameEdit(document, model.getOffsetAt(position), name.trim()));
      if (edit?.ok) return edit.value;
      const rejectReason = edit?.message ?? NO_ANSWER;
      showMessageAtCursor(model, rejectReason);
      return { edits: [], rejectReason };
    },
  });
}

/** Each file's edits go into its own document, where they can be undone. */
async function renameEdit(
  origin: EditorDocument,
  offset: number,
  name: string,
): Promise<Result<languages.WorkspaceEdit> | undefined> {
  const { files } = origin;
  const renamed = await ask(origin.model, "rename", offset, name);
  if (!renamed?.ok) return renamed;
  const changes = files.flatMap((file) => {
    const edits = renamed.value.filter(({ span }) => span.file === file.name);
    return edits.length > 0 ? { file, edits } : [];
  });
  if (!areSameFiles(files, origin.files)) return undefined;
  const planned = await Promise.all(
    changes.map(async ({ file, edits }) => {
      const document = documentFor(file, origin.language, origin.options);
      return { document, edits, outline: await ask(document.model, "outline") };
    }),
  );
  if (!areSameFiles(files, origin.files)) return undefined;
  for (const { document, edits, outline } of planned) {
    if (!outline) return undefined;
    const rename = renamedBy(edits, outline);
    if (rename) document.expectRename(edits, rename);
  }
  const others = changes.map(({ file }) => file.name).filter((file) => file !== origin.name);
  // Once the edit is made, since an edit closes the message.
  if (others.length > 0)
    setTimeout(() => showMessageAtCursor(origin.model, `Also renamed in ${listedSome(others)}.`));
  return success({
    edits: planned.flatMap(({ document, edits }) => workspaceEdit(document.model, edits).edits),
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
