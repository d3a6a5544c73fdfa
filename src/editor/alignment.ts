import type { editor, IDisposable } from "./monaco.ts";
import { rangeOf } from "./ranges.ts";

/** An offset in each of the two editors, whose lines are to stand side by side. */
export type Match = readonly [number, number];

interface Gap {
  readonly afterLineNumber: number;
  readonly heightInPx: number;
}

/** Keeps two editors scrolled together, with gaps in each that bring matching lines level. */
export class Alignment implements IDisposable {
  private readonly sides: readonly [Side, Side];
  private readonly subscriptions: IDisposable[];
  private frame = 0;

  constructor(first: editor.ICodeEditor, second: editor.ICodeEditor) {
    this.sides = [new Side(first), new Side(second)];
    const follow = (view: editor.ICodeEditor, other: editor.ICodeEditor): IDisposable[] => [
      view.onDidScrollChange(({ scrollTop, scrollTopChanged }) => {
        if (scrollTopChanged) other.setScrollTop(scrollTop);
      }),
      // Edits, wrapping and the font size all change it.
      view.onDidContentSizeChange(() => this.schedule()),
    ];
    this.subscriptions = [...follow(first, second), ...follow(second, first)];
  }

  /** In the order of the texts. The lines then follow edits by themselves. */
  show(matches: readonly Match[]): void {
    for (const index of [0, 1] as const)
      this.sides[index].mark(matches.map((match) => match[index]));
    this.schedule();
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
    for (const subscription of this.subscriptions) subscription.dispose();
    for (const side of this.sides) side.clear();
  }

  private schedule(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      const [first, second] = this.sides;
      const [firstHeights, secondHeights] = [first.stretches(), second.stretches()];
      first.padTo(firstHeights, secondHeights);
      second.padTo(secondHeights, firstHeights);
    });
  }
}

class Side {
  private readonly marks: editor.IEditorDecorationsCollection;
  private zones: string[] = [];
  private gaps = "";

  constructor(private readonly view: editor.ICodeEditor) {
    this.marks = view.createDecorationsCollection();
  }

  mark(offsets: readonly number[]): void {
    const model = this.view.getModel();
    if (!model) return;
    const options = { isWholeLine: true, className: "line-matched" };
    this.marks.set(offsets.map((from) => ({ range: rangeOf(model, { from, to: from }), options })));
  }

  /** The heights, without gaps, from the top to the first mark, on to each next one, and to the end. */
  stretches(): number[] {
    const starts = [1, ...this.markedLines(), this.lineCount() + 1];
    return starts.slice(1).map((end, index) => {
      let height = 0;
      for (let line = starts[index] ?? end; line < end; line++)
        height += this.view.getBottomForLineNumber(line) - this.view.getTopForLineNumber(line);
      return height;
    });
  }

  padTo(own: readonly number[], other: readonly number[]): void {
    const places = [
      ...this.markedLines().map((line) => this.aboveComments(line)),
      this.lineCount(),
    ];
    this.setGaps(
      places
        .map((afterLineNumber, index) => ({
          afterLineNumber,
          heightInPx: (other[index] ?? 0) - (own[index] ?? 0),
        }))
        .filter(({ heightInPx }) => heightInPx > 0),
    );
  }

  clear(): void {
    this.marks.clear();
    this.setGaps([]);
  }

  private setGaps(gaps: readonly Gap[]): void {
    // New gaps change the content's size, which asks for the gaps again.
    if (JSON.stringify(gaps) === this.gaps) return;
    this.gaps = JSON.stringify(gaps);
    this.view.changeViewZones((zones) => {
      for (const id of this.zones) zones.removeZone(id);
      this.zones = gaps.map((gap) =>
        zones.addZone({ ...gap, domNode: document.createElement("div") }),
      );
    });
  }

  private markedLines(): number[] {
    return this.marks.getRanges().map(({ startLineNumber }) => startLineNumber);
  }

  private lineCount(): number {
    return this.view.getModel()?.getLineCount() ?? 0;
  }

  /** A gap must not part a function from its description. */
  private aboveComments(line: number): number {
    let above = line - 1;
    while (above > 0 && /^\s*(\/\/|\/?\*)/.test(this.view.getModel()?.getLineContent(above) ?? ""))
      above--;
    return above;
  }
}
