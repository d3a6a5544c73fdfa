import { declarationIndent, startsDeclaration } from "../languages/declaration-indent.ts";
import { Range, type editor } from "./monaco.ts";

/** Moves a Psamathe declaration out of the body above it, as its first word is typed. */
export function outdentDeclarations(view: editor.ICodeEditor): void {
  /** Where the last key took an indentation away. The word may yet go on, as in `types`. */
  let taken: { readonly offset: number; readonly indent: string } | undefined;

  const reindent = (
    model: editor.ITextModel,
    { rangeOffset, text: key }: editor.IModelContentChange,
  ): void => {
    const position = view.getPosition();
    const restored = taken?.offset === rangeOffset && /\w/.test(key) ? taken.indent : undefined;
    taken = undefined;
    if (!position || model.getOffsetAt(position) !== rangeOffset + 1) return;

    const { lineNumber, column } = position;
    const above = (): string => model.getValueInRange(new Range(1, 1, lineNumber, 1));
    const line = model.getLineContent(lineNumber).slice(0, column - 1);
    // The name of an enum goes on. The space stands for an indentation that may be gone.
    if (restored !== undefined && startsDeclaration(` ${line}`)) return;
    const text = restored ?? declarationIndent(above, line);
    if (text === undefined) return;
    const range = new Range(
      lineNumber,
      1,
      lineNumber,
      model.getLineFirstNonWhitespaceColumn(lineNumber),
    );
    const indent = model.getValueInRange(range);
    model.pushEditOperations(view.getSelections(), [{ range, text }], () => null);
    if (restored === undefined)
      taken = { offset: rangeOffset + 1 + text.length - indent.length, indent };
  };

  view.onDidChangeModelContent(({ changes: [change, other], isUndoing, isRedoing }) => {
    const model = view.getModel();
    const isKey = change && /^\S$/.test(change.text) && !other && !isUndoing && !isRedoing;
    // Once Monaco has moved the cursor.
    if (isKey && model?.getLanguageId() === "psamathe" && view.hasTextFocus())
      queueMicrotask(() => reindent(model, change));
  });
}
