import type { Diagnostic } from "../text/diagnostic.ts";
import type { Span } from "../text/span.ts";
import { highlightsIn, type Highlight } from "./highlight.ts";
import { IncrementalTree } from "./incremental-tree.ts";
import type { EditorLanguage } from "./languages.ts";
import { showMarkers } from "./markers.ts";
import { editor, Uri } from "./monaco.ts";

/** One file in the editor: its text, undo history and syntax tree. */
export class EditorDocument {
  readonly model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null = null;
  private readonly syntax: IncrementalTree | undefined;
  private text: string;
  private isAdopting = false;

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
    this.model.onDidChangeContent(({ changes }) => {
      this.text = this.model.getValue();
      this.syntax?.update(this.text, changes);
      if (!this.isAdopting) onEdit(this.text);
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
}
