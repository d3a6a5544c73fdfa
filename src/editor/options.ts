import type { editor } from "./monaco.ts";

export const FONT = { fontSize: 13.5, lineHeight: 22 };

export const APPEARANCE: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: "var(--font-code)",
  ...FONT,
  guides: { indentation: false },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 4,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 14, bottom: 14 },
  renderLineHighlightOnlyWhenFocus: true,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
  tabSize: 2,
  wordWrap: "on",
  // Monaco would also break at brackets, in the middle of an arrow.
  // A hint's spaces are non-breaking ones, and it should wrap before the code does.
  wordWrapBreakAfterCharacters: " \u00a0\t(",
  wordWrapBreakBeforeCharacters: "",
  wrappingIndent: "indent",
};

export const HINTS: editor.IEditorInlayHintsOptions = {
  fontSize: 12,
  padding: true,
  maximumLength: 0,
};

export const ASSISTANCE: editor.IStandaloneEditorConstructionOptions = {
  // Only Tab or a click takes a suggestion, so that plain typing gives what was typed.
  acceptSuggestionOnEnter: "off",
  acceptSuggestionOnCommitCharacter: false,
  quickSuggestions: { other: "on", comments: "off", strings: "off" },
  quickSuggestionsDelay: 60,
  wordBasedSuggestions: "off",
  suggest: { showWords: false, snippetsPreventQuickSuggestions: false },
  inlayHints: HINTS,
};
