// The entry point for the workers and the command line. Builds name this file's chunk after it.
import type { ImportableFile, LanguageSupport } from "../text/language-service.ts";
import type { SourceFile } from "../text/source-file.ts";
import { withinStack } from "../text/within-stack.ts";
import { baseNameOf, checkFile, type FileCheck } from "./check/check-file.ts";
import { findIn } from "./check/imports.ts";
import { summaryOf } from "./ide/summary.ts";
import { folds } from "./ide/folds.ts";

export { baseNameOf, checkFile, type FileCheck };
export { evaluate } from "./evaluate/machine.ts";
export { printType } from "./types/print-type.ts";

let latest: { readonly key: string; readonly check: FileCheck } | undefined;

/** An editor asks many questions about one text, and they share its check. */
function analyse(file: SourceFile, imports: readonly ImportableFile[]): FileCheck {
  const key = JSON.stringify([file.name, file.text, imports]);
  if (latest?.key !== key) {
    // Reversed, since the first of a name wins.
    const texts = new Map(imports.toReversed().map(({ name, text }) => [baseNameOf(name), text]));
    const shared = imports.filter((each) => each.isShared).map(({ name }) => baseNameOf(name));
    latest = { key, check: checkFile(file, findIn(texts), shared) };
  }
  return latest.check;
}

export const support: Required<LanguageSupport> = {
  diagnose: (file, imports) => analyse(file, imports).diagnostics,
  summary(source, imports) {
    const { file } = analyse(source, imports);
    return file && summaryOf(file);
  },
  serviceFor: (name, imports) => ({
    folds,
    hover(text, offset) {
      const mention = analyse({ name, text }, imports).mentions.find(
        ({ span }) => span.from <= offset && offset <= span.to,
      );
      return mention && { span: mention.span, code: withinStack(mention.describe), paragraphs: [] };
    },
  }),
};
