import { importableBy } from "../text/importable.ts";
import type { AnswerTo, ArgumentsOf, Question } from "../text/language-service.ts";
import { languageOfFile, type SourceFile } from "../text/source-file.ts";
import { languageWorker, TIMEOUT } from "../workers/clients.ts";
import { firstPaint } from "./first-paint.ts";
import type { editor } from "./monaco.ts";

type AfterText<Q extends Question> = ArgumentsOf<Q> extends [string, ...infer Rest] ? Rest : never;

/** Questions wait here and not in the worker, so a keystroke's check is behind one at most. */
let lastAsked: Promise<unknown> | undefined;

interface ModelFile {
  readonly name: string;
  /** Those that it may import are among these. */
  readonly others: readonly SourceFile[];
}

/** The answers to these reach beyond the files that one imports. */
const ABOUT_ALL_FILES: readonly Question[] = ["complete", "references", "rename"];

const files = new WeakMap<editor.ITextModel, () => ModelFile>();

/** Tells where to find which file a model is, which a rename changes. */
export function setFileOf(model: editor.ITextModel, file: () => ModelFile): void {
  files.set(model, file);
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
    const file = files.get(model)?.();
    if (!file || !isCurrent()) return undefined;
    const { name } = file;
    const text = model.getValue();
    const others = ABOUT_ALL_FILES.includes(question)
      ? file.others.filter((other) => languageOfFile(other.name) === languageOfFile(name))
      : importableBy({ name, text }, file.others);
    const answer = await languageWorker.call(
      (api) => api.ask(name, others, question, [text, ...rest]),
      TIMEOUT.language,
    );
    return isCurrent() ? (answer as AnswerTo<Q>) : undefined;
  };
  // The page's own check reports a worker that is lost.
  const asked = (lastAsked ?? firstPaint).then(send).catch(() => undefined);
  lastAsked = asked;
  return asked;
}
