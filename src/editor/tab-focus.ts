import { KeyCode, type editor } from "./monaco.ts";

/** Tab indents, which would trap the keyboard in the editor. After Escape, it moves on instead. */
export function moveFocusOnTabAfterEscape(view: editor.ICodeEditor): void {
  const setTabLeaves = (tabFocusMode: boolean): void => {
    if (view.getRawOptions().tabFocusMode !== tabFocusMode) view.updateOptions({ tabFocusMode });
  };
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift)
      setTabLeaves(keyCode === KeyCode.Escape);
  });
  view.onDidBlurEditorText(() => setTabLeaves(false));
}
