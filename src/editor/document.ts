import { applyEdits, type TextEdit } from "../text/diagnostic.ts";
import { areSameFiles } from "../text/importable.ts";
import type { Rename } from "../text/language-service.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Span } from "../text/span.ts";
import { setFileOf } from "./ask-language.ts";
import { AssetMarks } from "./asset-marks.ts";
import type { EditorLanguage } from "./editor-language.ts";
import { highlightsIn, type Highlight } from "../text/highlight.ts";
import { IncrementalTree } from "./incremental-tree.ts";
import { showMarkers, type CheckedFile } from "./markers.ts";
import { editor, Emitter, Uri } from "./monaco.ts";
import { UndoHistory } from "./undo-history.ts";

/** Work that may wait does so for this many milliseconds of quiet, behind the keystroke's check. */
const PAUSE = 250;

const documents = new WeakMap<editor.ITextModel, EditorDocument>();
let documentCount = 0;

/** Fires when names in a text may have come to mean something else, without an edit of it. */
export const importsChanged = new Emitter<void>();

export function documentOf(model: editor.ITextModel | null): EditorDocument | undefined {
  return model ? documents.get(model) : undefined;
}

/** A version of a file, as the page has it. */
export interface ShownFile extends SourceFile {
  /** The same through renames, and in every editor. */
  readonly key: string;
  /** Another tab has made this version, so no undo here takes it back. */
  readonly isForeign?: boolean;
}

export interface DocumentOptions {
  /** Without it, the text is read-only. `rename` says what the edit has renamed, if anything. */
  readonly onEdit?: (fileName: string, text: string, rename?: Rename) => void;
  /** The files that this one may import, or be imported by. */
  readonly files?: () => readonly ShownFile[];
  /** The user wants to see a place in one of those. */
  readonly onGoTo?: (file: string, span: Span) => void;
}

interface RenameEdit {
  readonly before: string;
  readonly after: string;
  readonly rename: Rename;
}

/** One file in the editor: its text, undo history and syntax tree. */
export class EditorDocument {
  readonly model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null = null;
  name: string;
  /** Called when the colours may have changed without an edit. */
  readonly onSettle = new Emitter<void>();
  private syntax: IncrementalTree | undefined;
  private text: string;
  /** As they were at its last check. */
  private imports: readonly SourceFile[] = [];
  private version: number;
  private readonly assets: AssetMarks;
  private readonly history: UndoHistory;
  /** Kept so that undoing one is known for the opposite rename. */
  private readonly renames: RenameEdit[] = [];
  /** The text is changing, but not by the user's typing. */
  private isAdopting = false;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    { name, text }: SourceFile,
    public language: EditorLanguage,
    readonly options: DocumentOptions,
    // Monaco shows this path beside references, and cannot change it when the file is renamed.
    uri = Uri.from({ scheme: `file${++documentCount}`, path: "/this file" }),
  ) {
    this.name = name;
    this.model = editor.createModel(text, language.id, uri);
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.text = this.model.getValue();
    this.version = this.model.getAlternativeVersionId();
    this.history = new UndoHistory(this.model);
    this.assets = new AssetMarks(this.model);
    documents.set(this.model, this);
    setFileOf(this.model, () => ({ name: this.name, others: this.files }));
    this.setLanguage(language);
    this.model.onWillDispose(() => clearTimeout(this.pause));
    this.model.onDidChangeContent((event) => this.noteChange(event));
  }

  get files(): readonly ShownFile[] {
    return this.options.files?.() ?? [];
  }

  /** Takes over a name and a text that changed elsewhere. */
  adopt({ name, text, isForeign }: ShownFile): void {
    this.name = name;
    if (text === this.text) return;
    this.isAdopting = true;
    if (!this.options.onEdit)
      this.model.applyEdits([{ range: this.model.getFullModelRange(), text }]);
    else if (isForeign) this.history.pushForeign(text);
    else this.history.pushOwn(text);
    this.isAdopting = false;
  }

  setLanguage(language: EditorLanguage): void {
    this.language = language;
    editor.setModelLanguage(this.model, language.id);
    this.syntax = language.parser && new IncrementalTree(language.parser, this.text);
    this.refreshAssets();
    this.onSettle.fire();
  }

  /** Monaco is about to make `edits`, which are `rename`. */
  expectRename(edits: readonly TextEdit[], rename: Rename): void {
    this.renames.push({ before: this.text, after: applyEdits(this.text, edits), rename });
  }

  /** Does nothing unless its text is still current: old markers follow the edits by themselves. */
  showDiagnostics(checked: CheckedFile): void {
    if (checked.text !== this.text) return;
    showMarkers(this.model, checked);
    const { imports = [] } = checked;
    if (areSameFiles(imports, this.imports)) return;
    this.imports = imports;
    this.refreshAssets();
    importsChanged.fire();
  }

  highlights(span: Span): Highlight[] {
    return this.syntax ? highlightsIn(this.syntax.tree, span) : [];
  }

  private noteChange({ changes, isUndoing }: editor.IModelContentChangedEvent): void {
    const [before, undoesForeign] = [this.text, isUndoing && this.history.isForeign(this.version)];
    this.text = this.model.getValue();
    this.version = this.model.getAlternativeVersionId();
    this.syntax?.update(this.text, changes);
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.settle(), PAUSE);
    if (this.isAdopting) return;
    if (!undoesForeign) return this.report(before);
    // Monaco must finish its own undo first.
    queueMicrotask(() => {
      this.isAdopting = true;
      this.history.undoOwnInstead();
      this.isAdopting = false;
      if (this.text !== before) this.report(before);
    });
  }

  private report(earlier: string): void {
    const made = this.renames.find(
      ({ before, after }) => before === earlier && after === this.text,
    )?.rename;
    const undone = this.renames.find(
      ({ before, after }) => after === earlier && before === this.text,
    )?.rename;
    const rename = made ?? (undone && { ...undone, from: undone.to, to: undone.from });
    this.options.onEdit?.(this.name, this.text, rename);
  }

  private refreshAssets(): void {
    if (this.language.questions?.includes("assets")) void this.assets.refresh();
    else this.assets.clear();
  }

  private settle(): void {
    this.refreshAssets();
    this.syntax?.settle(this.text);
    this.onSettle.fire();
  }
}
