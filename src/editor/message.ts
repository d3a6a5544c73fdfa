import { editor } from "./monaco.ts";

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: unknown): void;
}

/** Shows a sentence at the cursor, where Monaco itself would only log it. */
export function showMessageAtCursor(model: editor.ITextModel, sentence: string): void {
  const view = editor.getEditors().find((each) => each.getModel() === model);
  const messages = view?.getContribution<MessageController>("editor.contrib.messageController");
  messages?.showMessage(withQuotes(sentence), view?.getPosition());
}

/** For the places where Monaco shows plain text. */
export function withQuotes(sentence: string): string {
  return sentence.replaceAll(/`([^`]*)`/g, "“$1”");
}
