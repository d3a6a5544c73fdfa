import { ask } from "./ask-language.ts";
import { editor } from "./monaco.ts";
import { rangeOf } from "./ranges.ts";

/** Colours the names that stand for assets. Between answers, the marks follow the edits. */
export class AssetMarks {
  private decorations: string[] = [];

  constructor(private readonly model: editor.ITextModel) {}

  clear(): void {
    this.decorations = this.model.deltaDecorations(this.decorations, []);
  }

  async refresh(): Promise<void> {
    const { model } = this;
    const spans = await ask(model, "assets");
    if (!spans) return;
    const options = {
      inlineClassName: "syntax-asset",
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    };
    this.decorations = model.deltaDecorations(
      this.decorations,
      spans.map((span) => ({ range: rangeOf(model, span), options })),
    );
  }
}
