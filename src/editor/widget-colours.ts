/** For each design token, the colours of Monaco's widgets that take it. */
const USES: Readonly<Record<string, string>> = {
  surface: `editorHoverWidget.background editorSuggestWidget.background quickInput.background
    menu.background peekViewTitle.background peekViewResult.background input.background
    editorActionList.background`,
  "surface-sunken": `editorHoverWidget.statusBarBackground peekViewEditor.background
    peekViewEditorGutter.background editorInlayHint.background keybindingLabel.background`,
  border: "textCodeBlock.background menu.separatorBackground pickerGroup.border badge.background",
  "border-strong": `editorHoverWidget.border editorSuggestWidget.border widget.border menu.border
    input.border peekView.border`,
  text: `foreground editorWidget.foreground editorSuggestWidget.foreground input.foreground
    editorSuggestWidget.selectedForeground list.activeSelectionForeground menu.foreground
    quickInputList.focusForeground menu.selectionForeground peekViewTitleLabel.foreground
    peekViewResult.fileForeground peekViewResult.selectionForeground badge.foreground
    editorActionList.focusForeground`,
  "text-muted": `descriptionForeground editorInlayHint.foreground peekViewResult.lineForeground
    peekViewTitleDescription.foreground pickerGroup.foreground icon.foreground
    keybindingLabel.foreground symbolIcon.fileForeground`,
  accent: `list.highlightForeground list.focusHighlightForeground textLink.foreground
    textLink.activeForeground editorLink.activeForeground editorHoverWidget.highlightForeground
    editorLightBulb.foreground editorLightBulbAutoFix.foreground inputValidation.infoBorder
    progressBar.background`,
  "accent-wash": `editorSuggestWidget.selectedBackground list.activeSelectionBackground
    list.inactiveSelectionBackground list.hoverBackground quickInputList.focusBackground
    menu.selectionBackground peekViewResult.selectionBackground inputValidation.infoBackground
    editorActionList.focusBackground`,
  "syntax-type":
    "symbolIcon.classForeground symbolIcon.interfaceForeground symbolIcon.structForeground",
  "syntax-routine": "symbolIcon.methodForeground symbolIcon.eventForeground",
  "syntax-keyword": "symbolIcon.keywordForeground symbolIcon.snippetForeground",
  "syntax-literal":
    "symbolIcon.fieldForeground symbolIcon.variableForeground symbolIcon.constantForeground symbolIcon.enumeratorMemberForeground",
};

/** These lie over text or other marks, which must show through. */
const TINTS = `editor.wordHighlightBackground editor.wordHighlightTextBackground
  editor.hoverHighlightBackground editor.foldBackground editor.rangeHighlightBackground
  editor.symbolHighlightBackground editor.selectionHighlightBackground
  peekViewEditor.matchHighlightBackground peekViewResult.matchHighlightBackground`;

export function widgetColours(token: (name: string) => string): Record<string, string> {
  const paint = (uses: string, colour: string): [string, string][] =>
    uses.split(/\s+/).map((use) => [use, colour]);
  return Object.fromEntries([
    ...Object.entries(USES).flatMap(([name, uses]) => paint(uses, token(name))),
    ...paint(TINTS, `${token("accent")}1c`),
  ]);
}
