import type { OutlineEntry, Question } from "../text/language-service.ts";
import type { Span } from "../text/span.ts";
import { Alignment } from "./alignment.ts";
import { ask } from "./ask-language.ts";
import { colourVisibleLines } from "./colouring.ts";
import { EditorDocument, type DocumentOptions, type ShownFile } from "./document.ts";
import type { EditorLanguage } from "./editor-language.ts";
import { noteTextShown } from "./first-paint.ts";
import { loadLateFeatures } from "./late-features.ts";
import type { CheckedFile } from "./markers.ts";
import { editor } from "./monaco.ts";
import { documentFor, keepDocuments } from "./open-documents.ts";
import { APPEARANCE, ASSISTANCE, FONT, HINTS } from "./options.ts";
import { outdentDeclarations } from "./outdent.ts";
import { rangeOf } from "./ranges.ts";
import { moveFocusOnTabAfterEscape } from "./tab-focus.ts";
import "./editor.css";
import "./syntax.css";

export interface CodeViewOptions extends DocumentOptions {
  /** For screen readers. */
  readonly label: string;
  /** The user has put the cursor at `offset`. */
  readonly onCursor?: (offset: number) => void;
}

/** Lights up the lines of `span`. */
export interface LineMark {
  readonly span: Span;
  readonly tone: "active" | "failed" | "linked";
}

/** In pixels. Monaco gives a hidden editor a few. */
const LEAST_HEIGHT = 10;

// Every editor, since Monaco makes its own for a list of references.
editor.onDidCreateEditor(colourVisibleLines);

// Monaco measures characters once, which may be before the web font has arrived.
document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());

/** A Monaco editor that shows one of several files, in any language. Positions are spans. */
export class CodeView {
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly marks = new Map<string, editor.IEditorDecorationsCollection>();

  private current: EditorDocument | undefined;
  /** What was to be revealed while the editor was hidden, as behind a phone's tab. */
  private awaitsRoom: { readonly model: editor.ITextModel; readonly span: Span } | undefined;

  constructor(
    container: HTMLElement,
    private readonly options: CodeViewOptions,
  ) {
    this.view = editor.create(container, {
      ...APPEARANCE,
      ...ASSISTANCE,
      model: null,
      ariaLabel: options.label,
      readOnly: !options.onEdit,
      readOnlyMessage: { value: "This code is generated. Edit the program instead." },
    });
    this.view.onDidChangeCursorPosition(({ position }) => {
      const model = this.view.getModel();
      if (model && this.view.hasTextFocus()) options.onCursor?.(model.getOffsetAt(position));
    });
    this.view.onDidLayoutChange(() => {
      // Its lines are wrapped anew only after this event.
      queueMicrotask(() => {
        if (this.awaitsRoom?.model === this.view.getModel()) this.reveal(this.awaitsRoom.span);
      });
    });
    moveFocusOnTabAfterEscape(this.view);
    outdentDeclarations(this.view);
  }

  show(file: ShownFile, language: EditorLanguage): void {
    const next = documentFor(file, language, this.options);
    if (next === this.current) return;
    if (this.current) this.current.viewState = this.view.saveViewState();
    this.current = next;
    this.view.setModel(next.model);
    this.view.restoreViewState(next.viewState);
    noteTextShown();
  }

  showDiagnostics(checked: CheckedFile): void {
    this.current?.showDiagnostics(checked);
  }

  /** Follows changes to the files that are not in view, and forgets the history of any others. */
  keep(files: readonly ShownFile[]): void {
    keepDocuments(files);
  }

  /** Replaces the marks of one `layer`, and leaves those of the others. */
  markLines(layer: string, marks: readonly LineMark[]): void {
    const model = this.view.getModel();
    if (!model) return;
    const decorations = this.marks.get(layer) ?? this.view.createDecorationsCollection();
    this.marks.set(layer, decorations);
    decorations.set(
      marks.map(({ span, tone }) => ({
        range: rangeOf(model, span),
        options: {
          isWholeLine: true,
          className: `line-${tone}`,
          marginClassName: `line-${tone} line-edge`,
          stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
        },
      })),
    );
  }

  reveal(span: Span): void {
    const model = this.view.getModel();
    if (!model) return;
    const isHidden = this.view.getLayoutInfo().height < LEAST_HEIGHT;
    this.awaitsRoom = isHidden ? { model, span } : undefined;
    if (!isHidden) this.view.revealRangeInCenterIfOutsideViewport(rangeOf(model, span));
  }

  /** Brings the line of `span` to the top. */
  scrollTo(span: Span): void {
    const model = this.view.getModel();
    if (!model) return;
    const { lineNumber } = model.getPositionAt(span.from);
    this.view.setScrollTop(this.view.getTopForLineNumber(lineNumber));
  }

  /** Puts the cursor, and the keyboard's focus, at the start of `span`. */
  goTo(span: Span): void {
    const model = this.view.getModel();
    if (!model) return;
    this.view.layout();
    this.view.setPosition(model.getPositionAt(span.from));
    this.reveal(span);
    this.view.focus();
  }

  /** Whether the language of the file in view has this feature. */
  readonly answers = (question: Question): boolean =>
    this.current?.language.questions?.includes(question) ?? false;

  /** Calls `listener` when another file comes into view. Returns a function that stops it. */
  readonly onShow = (listener: () => void): (() => void) => {
    const subscriptions = [
      this.view.onDidChangeModel(listener),
      this.view.onDidChangeModelLanguage(() => queueMicrotask(listener)),
    ];
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  };

  format(): void {
    this.run("editor.action.formatDocument");
  }

  showOutline(): void {
    this.run("editor.action.quickOutline");
  }

  showHints(areShown: boolean): void {
    this.view.updateOptions({ inlayHints: { ...HINTS, enabled: areShown ? "on" : "off" } });
  }

  /** Nothing if the text has changed meanwhile, or its language has no outline. */
  async outline(): Promise<readonly OutlineEntry[] | undefined> {
    const model = this.view.getModel();
    return model && this.answers("outline") ? ask(model, "outline") : undefined;
  }

  alignWith(other: CodeView): Alignment {
    return new Alignment(this.view, other.view);
  }

  /** 1 is the usual font size. */
  zoom(factor: number): void {
    const fontSize = FONT.fontSize * factor;
    this.view.updateOptions({ fontSize, lineHeight: Math.round(FONT.lineHeight * factor) });
  }

  dispose(): void {
    if (this.current) this.current.viewState = this.view.saveViewState();
    this.view.dispose();
  }

  private run(action: string): void {
    this.view.focus();
    void loadLateFeatures().then(() => this.view.getAction(action)?.run());
  }
}
