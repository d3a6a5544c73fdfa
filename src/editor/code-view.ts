import type { Diagnostic } from "../text/diagnostic.ts";
import type { OutlineEntry, Question } from "../text/language-service.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Span } from "../text/span.ts";
import { Alignment } from "./alignment.ts";
import { ask, setImportableFiles } from "./ask-language.ts";
import { colourVisibleLines } from "./colouring.ts";
import { EditorDocument } from "./document.ts";
import { noteTextShown } from "./first-paint.ts";
import type { EditorLanguage } from "./languages.ts";
import { loadLateFeatures } from "./late-features.ts";
import { editor, Uri } from "./monaco.ts";
import { APPEARANCE, ASSISTANCE, FONT, HINTS } from "./options.ts";
import { rangeOf } from "./ranges.ts";
import { moveFocusOnTabAfterEscape } from "./tab-focus.ts";
import "./editor.css";
import "./syntax.css";

export interface CodeViewOptions {
  /** For screen readers. */
  readonly label: string;
  /** Without it, the view is read-only. */
  readonly onEdit?: (fileName: string, text: string) => void;
  /** The files that those in the editor may import. */
  readonly importableFiles?: () => readonly SourceFile[];
  /** The user has put the cursor at `offset`. */
  readonly onCursor?: (fileName: string, offset: number) => void;
}

/** Lights up the lines of `span`. */
export interface LineMark {
  readonly span: Span;
  readonly tone: "active" | "failed" | "linked";
}

let viewCount = 0;

// Every editor, since Monaco makes its own for a list of references.
editor.onDidCreateEditor(colourVisibleLines);

// Monaco measures characters once, which may be before the web font has arrived.
document.fonts.addEventListener("loadingdone", () => editor.remeasureFonts());

/** A Monaco editor that shows one of several files, in any language. Positions are spans. */
export class CodeView {
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly marks = new Map<string, editor.IEditorDecorationsCollection>();
  private readonly documents = new Map<string, EditorDocument>();
  private readonly scheme = `view${++viewCount}`;
  private current: EditorDocument | undefined;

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
      if (model && this.view.hasTextFocus())
        options.onCursor?.(model.uri.path.slice(1), model.getOffsetAt(position));
    });
    moveFocusOnTabAfterEscape(this.view);
  }

  show(fileName: string, language: EditorLanguage, text: string): void {
    const next = this.documents.get(fileName) ?? this.open(fileName, language, text);
    next.adopt(text, this.options.onEdit !== undefined);
    if (next === this.current) return;
    if (this.current) this.current.viewState = this.view.saveViewState();
    this.current = next;
    this.view.setModel(next.model);
    this.view.restoreViewState(next.viewState);
    noteTextShown();
  }

  showDiagnostics(text: string, diagnostics: readonly Diagnostic[]): void {
    this.current?.showDiagnostics(text, diagnostics);
  }

  /** Forgets the text and history of every other file. */
  keepOnly(fileNames: readonly string[]): void {
    for (const [name, document] of this.documents) {
      if (fileNames.includes(name) || document === this.current) continue;
      document.model.dispose();
      this.documents.delete(name);
    }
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
    if (model) this.view.revealRangeInCenterIfOutsideViewport(rangeOf(model, span));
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
    const subscription = this.view.onDidChangeModel(listener);
    return () => subscription.dispose();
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
    this.view.dispose();
    for (const { model } of this.documents.values()) model.dispose();
  }

  private run(action: string): void {
    this.view.focus();
    void loadLateFeatures().then(() => this.view.getAction(action)?.run());
  }

  private open(fileName: string, language: EditorLanguage, text: string): EditorDocument {
    const uri = Uri.from({ scheme: this.scheme, path: `/${fileName}` });
    const onEdit = (edited: string): void => this.options.onEdit?.(fileName, edited);
    const opened = new EditorDocument(uri, language, text, onEdit);
    if (this.options.importableFiles)
      setImportableFiles(opened.model, this.options.importableFiles);
    this.documents.set(fileName, opened);
    return opened;
  }
}
