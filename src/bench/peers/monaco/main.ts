// The least that a page with Monaco does, as a baseline for the playground's start.
import { editor } from "monaco-editor/editor";
import "monaco-editor/features/register.all";
import token from "../../../../examples/token/token.flow?raw";

globalThis.MonacoEnvironment = {
  getWorker: () => new Worker(new URL("./monaco.worker.ts", import.meta.url), { type: "module" }),
};

editor.create(document.body, { value: token, ariaLabel: "Program" });
