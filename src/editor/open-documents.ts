import { EditorDocument, type DocumentOptions, type ShownFile } from "./document.ts";
import type { EditorLanguage } from "./editor-language.ts";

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

/** Brings the documents of `files` up to date, and forgets all others that no editor shows. */
export function keepDocuments(files: readonly ShownFile[]): void {
  for (const [key, document] of open) {
    const file = files.find((each) => each.key === key);
    if (file) document.adopt(file);
    else if (!document.model.isAttachedToEditor()) {
      document.model.dispose();
      open.delete(key);
    }
  }
}
