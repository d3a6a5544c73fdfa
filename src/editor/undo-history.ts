import { mergeTexts, textSplices } from "../text/splices.ts";
import type { editor } from "./monaco.ts";
import { rangeOf } from "./ranges.ts";

/**
 * A model's undo stack, in which another tab's edits cannot be undone. Monaco's entries hold offsets,
 * so those edits must be entries too. An undo that meets one goes on to the user's own edit below it,
 * and then makes the other tab's again.
 */
export class UndoHistory {
  /** The versions that another tab's edit has led to. */
  private readonly foreign = new Set<number>();

  constructor(private readonly model: editor.ITextModel) {}

  isForeign(version = this.model.getAlternativeVersionId()): boolean {
    return this.foreign.has(version);
  }

  pushOwn(text: string): void {
    this.model.pushStackElement();
    this.push(text);
  }

  pushForeign(text: string): void {
    if (text === this.model.getValue()) return;
    // A run of them is one entry.
    if (this.isForeign()) this.model.popStackElement();
    else this.model.pushStackElement();
    this.push(text);
    this.foreign.add(this.model.getAlternativeVersionId());
  }

  /** To be called when Monaco has undone another tab's edit. */
  undoOwnInstead(): void {
    const { model } = this;
    const later: string[] = [];
    while (model.canRedo()) later.push(this.after(() => model.redo()));
    for (const _ of later) void model.undo();
    while (this.isForeign() && model.canUndo()) void model.undo();

    const [current = model.getValue()] = later;
    const withOwn = model.getValue();
    const withoutOwn = this.after(() => model.undo());
    // Where the other tab has rewritten the user's edit, nothing is left of it to undo.
    const undone = mergeTexts(withOwn, current, withoutOwn) ?? current;
    this.pushForeign(undone);

    const redoable = undone === current ? later.slice(1) : later;
    for (const text of redoable) this.pushOwn(text);
    for (const _ of redoable) void model.undo();
  }

  private after(step: () => unknown): string {
    step();
    return this.model.getValue();
  }

  /** Changes only what differs, so that cursors and marks stay where they are. */
  private push(text: string): void {
    const { model } = this;
    const edits = textSplices(model.getValue(), text).map((splice) => ({
      range: rangeOf(model, splice),
      text: splice.insert,
    }));
    model.pushEditOperations(null, edits, () => null);
    model.pushStackElement();
  }
}
