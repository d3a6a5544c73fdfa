// What an editor does when Monaco leads it into another file.
import { Lines } from "../text/lines.ts";
import { documentOf } from "./document.ts";
import { fileAt } from "./file-uri.ts";
import { editor, Range, type IPosition, type IRange, type Uri } from "./monaco.ts";

export function supportOtherFiles(): void {
  editor.registerEditorOpener({ openCodeEditor: openOtherFile });
  editor.onDidCreateEditor(protectPreviews);
}

/** Monaco cannot open a file by itself: the page decides which one is shown. */
function openOtherFile(
  source: editor.ICodeEditor,
  uri: Uri,
  place: IRange | IPosition = { lineNumber: 1, column: 1 },
): boolean {
  const document = documentOf(source.getModel());
  const file = document?.files.find(({ name }) => name === fileAt(uri));
  if (!file) return false;
  const { lineNumber, column } = Range.isIRange(place) ? Range.getStartPosition(place) : place;
  const from = new Lines(file.text).startOf(lineNumber) + column - 1;
  document?.options.onGoTo?.(file.name, { from, to: from });
  return true;
}

/** What is typed into the copy of a file, in a list of references, would be lost. */
function protectPreviews(view: editor.ICodeEditor): void {
  view.onDidChangeModel(({ oldModelUrl, newModelUrl }) => {
    const [was, is] = [oldModelUrl, newModelUrl].map((uri) => uri && fileAt(uri));
    if (!was && !is) return;
    const value = "This is a preview. Double-click a line in the list to open its file.";
    view.updateOptions({ readOnly: Boolean(is), readOnlyMessage: { value } });
  });
}
