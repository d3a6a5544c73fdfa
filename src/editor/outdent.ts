import { declarationIndent } from "./declaration-indent.ts";
import { Range, type editor } from "./monaco.ts";

/** Moves a Psamathe declaration out of the body above it, as its first word is typed. */
export function outdentDeclarations(view: editor.ICodeEditor): void {
  view.onDidChangeModelContent(({ changes: [change, other], isUndoing, isRedoing }) => {
    const model = view.getModel();
    const isTyped = change?.text.length === 1 && !other && !isUndoing && !isRedoing;
    if (!isTyped || model?.getLanguageId() !== "psamathe" || !view.hasTextFocus()) return;
    // Once Monaco has moved the cursor.
    queueMicrotask(() => {
      const position = view.getPosition();
      if (!position || model.getOffsetAt(position) !== change.rangeOffset + 1) return;
      const { lineNumber, column } = position;
      const above = (): string => model.getValueInRange(new Range(1, 1, lineNumber, 1));
      const text = declarationIndent(above, model.getLineContent(lineNumber).slice(0, column - 1));
      const range = new Range(
        lineNumber,
        1,
        lineNumber,
        model.getLineFirstNonWhitespaceColumn(lineNumber),
      );
      if (text !== undefined)
        model.pushEditOperations(view.getSelections(), [{ range, text }], () => null);
    });
  });
}
