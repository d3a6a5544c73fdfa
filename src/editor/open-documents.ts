import { EditorDocument, type DocumentOptions, type ShownFile } from "./document.ts";
import type { EditorLanguage } from "./editor-language.ts";
import { uriOfFile } from "./file-uri.ts";

/**
 * The documents by their keys. They belong to no editor, so that a file has one undo history in all
 * of them, and keeps it when a new layout replaces its editor.
 */
const open = new Map<string, EditorDocument>();

/** Makes the document if it is new, and brings it up to date if not. */
export function documentFor(
  file: ShownFile,
  language: EditorLanguage,
  options: DocumentOptions,
): EditorDocument {
  const document = open.get(file.key) ?? new EditorDocument(file, language, options);
  open.set(file.key, document);
  document.adopt(file);
  if (document.language !== language) document.setLanguage(language);
  return document;
}

/** A copy that cannot be edited, under the file's name, for Monaco to show inside another file. */
export function previewOf(file: ShownFile, from: EditorDocument): EditorDocument {
  const document =
    open.get(previewKey(file)) ??
    new EditorDocument(
      file,
      from.language,
      { ...from.options, onEdit: undefined },
      uriOfFile(file.name),
    );
  open.set(previewKey(file), document);
  document.adopt(file);
  return document;
}

function previewKey({ name }: ShownFile): string {
  return `preview of ${name}`;
}

/** Brings the documents of `files` up to date, and forgets all others that no editor shows. */
export function keepDocuments(files: readonly ShownFile[]): void {
  for (const [key, document] of open) {
    const file = files.find((each) => each.key === key || previewKey(each) === key);
    if (file) document.adopt(file);
    else if (!document.model.isAttachedToEditor()) {
      document.model.dispose();
      open.delete(key);
    }
  }
}
