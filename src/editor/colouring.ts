import type { Span } from "../text/span.ts";
import { documentOf } from "./document.ts";
import type { editor, IDisposable } from "./monaco.ts";
import { rangeOf } from "./ranges.ts";

/** Monaco draws a few lines beyond those it calls visible. */
const MARGIN_LINES = 10;

/**
 * Colours the lines in view from the document's tree. Decorations are set before Monaco draws
 * the frame; semantic tokens would arrive after a delay, and show new text uncoloured.
 */
export function colourVisibleLines(view: editor.ICodeEditor): void {
  const decorations = view.createDecorationsCollection();
  const paint = (): void => {
    const document = documentOf(view.getModel());
    if (!document) return;
    decorations.set(
      document.highlights(visibleSpan(view, document.model)).map((highlight) => ({
        range: rangeOf(document.model, highlight),
        options: { inlineClassName: highlight.className },
      })),
    );
  };

  let isQueued = false;
  // By the end of the task the tree has seen the edit, whichever listener Monaco called first.
  const queuePaint = (): void => {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      paint();
    });
  };
  let settling: IDisposable | undefined;
  view.onDidChangeModel(() => {
    settling?.dispose();
    settling = documentOf(view.getModel())?.onSettle.event(queuePaint);
    queuePaint();
  });
  view.onDidDispose(() => settling?.dispose());
  view.onDidChangeModelContent(queuePaint);
  view.onDidScrollChange(queuePaint);
  view.onDidLayoutChange(queuePaint);
}

function visibleSpan(view: editor.ICodeEditor, model: editor.ITextModel): Span {
  const ranges = view.getVisibleRanges();
  const first = (ranges[0]?.startLineNumber ?? 1) - MARGIN_LINES;
  const last = (ranges.at(-1)?.endLineNumber ?? 1) + MARGIN_LINES;
  return {
    from: model.getOffsetAt({ lineNumber: first, column: 1 }),
    to: model.getOffsetAt({ lineNumber: last + 1, column: 1 }),
  };
}
