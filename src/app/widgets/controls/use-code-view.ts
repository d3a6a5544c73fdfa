import { useLayoutEffect, useRef, useState, type RefObject } from "react";
import type { CodeView, CodeViewOptions } from "../../../editor/code-view.ts";
import type { ShownFile } from "../../../editor/document.ts";
import type { EditorLanguage } from "../../../editor/editor-language.ts";
import { loadEditor } from "../../../editor/load.ts";
import { extensionOf } from "../../../text/source-file.ts";
import { useZoom } from "../../stores/view/zoom.ts";

export interface CodeViewHandle {
  /** For the element that the editor is to fill. */
  readonly container: RefObject<HTMLDivElement | null>;
  /** Set once the editor shows the file that was asked for. */
  readonly view: CodeView | undefined;
}

/** Keeps a Monaco editor showing `file`. A new `options` object makes a new editor. */
export function useCodeView(
  options: CodeViewOptions,
  { key, name, text, isForeign }: ShownFile,
): CodeViewHandle {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<CodeView>();
  const [languages, setLanguages] = useState<ReadonlyMap<string, EditorLanguage>>(new Map());
  const [failure, setFailure] = useState<unknown>();
  if (failure) throw new Error("The editor could not be loaded.", { cause: failure });
  const extension = extensionOf(name);
  const language = languages.get(extension);

  useLayoutEffect(() => {
    const element = container.current;
    if (!element) return undefined;
    let isWanted = true;
    let created: CodeView | undefined;
    // Of two editors in one element, disposing of the first would take the second one's keys away.
    loadEditor()
      .then((editor) => isWanted && setView((created = new editor.CodeView(element, options))))
      .catch(setFailure);
    return () => {
      isWanted = false;
      setView(undefined);
      created?.dispose();
    };
  }, [options]);

  useLayoutEffect(() => {
    loadEditor()
      .then(({ languageOf }) => languageOf(extension))
      .then((found) => setLanguages((known) => new Map(known).set(extension, found)), setFailure);
  }, [extension]);

  // A layout effect, so that the next keystroke cannot come between a text and its showing.
  useLayoutEffect(() => {
    if (language) view?.show({ key, name, text, isForeign }, language);
  }, [view, language, key, name, text, isForeign]);

  const zoom = useZoom();
  useLayoutEffect(() => view?.zoom(zoom), [view, zoom]);

  return { container, view: language && view };
}
