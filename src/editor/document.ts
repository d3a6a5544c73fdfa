import type { Diagnostic } from "../text/diagnostic.ts";
import type { Span } from "../text/span.ts";
import { AssetMarks } from "./asset-marks.ts";
import { highlightsIn, type Highlight } from "./highlight.ts";
import { IncrementalTree } from "./incremental-tree.ts";
import type { EditorLanguage } from "./languages.ts";
import { showMarkers } from "./markers.ts";
import { editor, Emitter, Uri } from "./monaco.ts";

/** Work that may wait does so for this many milliseconds of quiet, behind the keystroke's check. */
const PAUSE = 250;

const documents = new WeakMap<editor.ITextModel, EditorDocument>();

export function documentOf(model: editor.ITextModel | null): EditorDocument | undefined {
  return model ? documents.get(model) : undefined;
}

/** One file in the editor: its text, undo history and syntax tree. */
export class EditorDocument {
  readonly model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null = null;
  private readonly syntax: IncrementalTree | undefined;
  private text: string;
  private readonly assets: AssetMarks | undefined;
  private isAdopting = false;
  private pause: ReturnType<typeof setTimeout> | undefined;
  /** Called when the colours may have changed without an edit. */
  readonly onSettle = new Emitter<void>();

  constructor(
    uri: Uri,
    readonly language: EditorLanguage,
    text: string,
    onEdit: (text: string) => void,
  ) {
    this.model = editor.createModel(text, language.id, uri);
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.text = this.model.getValue();
    this.syntax = language.parser && new IncrementalTree(language.parser, this.text);
    this.assets = language.questions?.includes("assets") ? new AssetMarks(this.model) : undefined;
    void this.assets?.refresh();
    documents.set(this.model, this);
    this.model.onWillDispose(() => clearTimeout(this.pause));
    this.model.onDidChangeContent(({ changes }) => {
      this.text = this.model.getValue();
      this.syntax?.update(this.text, changes);
      if (!this.isAdopting) onEdit(this.text);
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.settle(), PAUSE);
    });
  }

  /** Takes over a text that changed elsewhere. If `undoable`, the old one is an undo away. */
  adopt(text: string, undoable: boolean): void {
    if (text === this.text) return;
    const edits = [{ range: this.model.getFullModelRange(), text }];
    this.isAdopting = true;
    if (undoable) {
      this.model.pushStackElement();
      this.model.pushEditOperations(null, edits, () => null);
      this.model.pushStackElement();
    } else {
      this.model.applyEdits(edits);
    }
    this.isAdopting = false;
  }

  /** Does nothing unless `text` is still current: old markers follow the edits by themselves. */
  showDiagnostics(text: string, diagnostics: readonly Diagnostic[]): void {
    if (text === this.text) showMarkers(this.model, diagnostics);
  }

  highlights(span: Span): Highlight[] {
    return this.syntax ? highlightsIn(this.syntax.tree, span) : [];
  }

  private settle(): void {
    void this.assets?.refresh();
    this.syntax?.settle(this.text);
    this.onSettle.fire();
  }
}
