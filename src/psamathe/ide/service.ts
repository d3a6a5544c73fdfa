import type { Diagnostic } from "../../text/diagnostic.ts";
import { areSameFiles, importableBy } from "../../text/importable.ts";
import type { LanguageService } from "../../text/language-service.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { format } from "../format/format.ts";
import { UNNAMED_FILE } from "../syntax/parse.ts";
import { Analysis } from "./analysis.ts";
import { assets, fixes, hints } from "./annotations.ts";
import { complete } from "./completion.ts";
import { hover } from "./hover.ts";
import { definition, mentions, references } from "./navigation.ts";
import { Project } from "./project.ts";
import { rename, renameTarget } from "./rename.ts";
import { signatureHelp } from "./signature-help.ts";
import { folds, outline } from "./structure.ts";

let latest: Analysis | undefined;

/** An editor asks many questions about one text, and they share its check. */
function analyse(file: SourceFile, others: readonly SourceFile[]): Analysis {
  const imports = importableBy(file, others);
  if (!latest || !areSameFiles([latest.file, ...latest.imports], [file, ...imports]))
    latest = new Analysis(file, imports);
  return latest;
}

/** The problems of this file alone. It may import any of `others`. */
export function diagnose(
  text: string,
  name = UNNAMED_FILE,
  others: readonly SourceFile[] = [],
): readonly Diagnostic[] {
  return analyse({ name, text }, others).diagnostics;
}

/** For the file `name`, which may import, or be imported by, any of `others`. */
export function serviceFor(name: string, others: readonly SourceFile[]): Required<LanguageService> {
  const of = (text: string): Analysis => analyse({ name, text }, others);
  const projectOf = (text: string): Project => Project.around(of(text), others);
  return {
    hover: (text, offset) => hover(of(text), offset),
    hints: (text) => hints(of(text)),
    complete: (text, offset) => complete({ name, text }, others, offset),
    signature: (text, offset) => signatureHelp({ name, text }, others, offset),
    definition: (text, offset) => definition(of(text), offset),
    references: (text, offset) => references(projectOf(text), of(text), offset),
    mentions: (text, offset) => mentions(of(text), offset),
    renameTarget: (text, offset) => renameTarget(of(text), offset),
    rename: (text, offset, to) => rename(projectOf(text), of(text), offset, to),
    fixes: (text, span) => fixes(of(text), span),
    outline: (text) => outline(of(text)),
    folds: (text) => folds(of(text)),
    assets: (text) => assets(of(text)),
    format,
  };
}

/** For a text that stands alone. */
export const service: Required<LanguageService> = serviceFor(UNNAMED_FILE, []);
