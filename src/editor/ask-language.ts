import type { AnswerTo, ArgumentsOf, Question } from "../text/language-service.ts";
import { importableBy, type SourceFile } from "../text/source-file.ts";
import { languageWorker, TIMEOUT } from "../workers/clients.ts";
import { firstPaint } from "./first-paint.ts";
import type { editor } from "./monaco.ts";

type AfterText<Q extends Question> = ArgumentsOf<Q> extends [string, ...infer Rest] ? Rest : never;

/** Questions wait here and not in the worker, so a keystroke's check is behind one at most. */
let lastAsked: Promise<unknown> | undefined;

const importableFiles = new WeakMap<editor.ITextModel, () => readonly SourceFile[]>();

/** Tells where to find the files that the model's text may import. */
export function setImportableFiles(
  model: editor.ITextModel,
  files: () => readonly SourceFile[],
): void {
  importableFiles.set(model, files);
}

/** Asks the model's language about its text. Undefined if the answer is lost or out of date. */
export function ask<Q extends Question>(
  model: editor.ITextModel,
  question: Q,
  ...rest: AfterText<Q>
): Promise<AnswerTo<Q> | undefined> {
  if (model.isDisposed()) return Promise.resolve(undefined);
  const version = model.getVersionId();
  const isCurrent = (): boolean => !model.isDisposed() && model.getVersionId() === version;
  const send = async (): Promise<AnswerTo<Q> | undefined> => {
    if (!isCurrent()) return undefined;
    const name = model.uri.path.slice(1);
    const imports = importableBy({ name }, importableFiles.get(model)?.() ?? []);
    const answer = await languageWorker.call(
      (api) => api.ask(name, imports, question, [model.getValue(), ...rest]),
      TIMEOUT.language,
    );
    return isCurrent() ? (answer as AnswerTo<Q>) : undefined;
  };
  // The page's own check reports a worker that is lost.
  const asked = (lastAsked ?? firstPaint).then(send).catch(() => undefined);
  lastAsked = asked;
  return asked;
}
