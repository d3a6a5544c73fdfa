import type { Diagnostic } from "../../text/diagnostic.ts";
import type { LanguageService } from "../../text/language-service.ts";
import { format } from "../format/format.ts";
import { Analysis } from "./analysis.ts";
import { assets, fixes, hints } from "./annotations.ts";
import { complete } from "./completion.ts";
import { hover } from "./hover.ts";
import { definition, references } from "./navigation.ts";
import { rename, renameTarget } from "./rename.ts";
import { signatureHelp } from "./signature-help.ts";
import { folds, outline } from "./structure.ts";

let latest: Analysis | undefined;

/** An editor asks many questions about one text, and they share its check. */
function analyse(text: string): Analysis {
  if (latest?.written !== text) latest = new Analysis(text);
  return latest;
}

export function diagnose(text: string): readonly Diagnostic[] {
  return analyse(text).diagnostics;
}

export const service: Required<LanguageService> = {
  hover: (text, offset) => hover(analyse(text), offset),
  hints: (text) => hints(analyse(text)),
  complete,
  signature: signatureHelp,
  definition: (text, offset) => definition(analyse(text), offset),
  references: (text, offset) => references(analyse(text), offset),
  renameTarget: (text, offset) => renameTarget(analyse(text), offset),
  rename: (text, offset, name) => rename(analyse(text), offset, name),
  fixes: (text, span) => fixes(analyse(text), span),
  outline: (text) => outline(analyse(text)),
  folds: (text) => folds(analyse(text)),
  assets: (text) => assets(analyse(text)),
  format,
};
