import { expose } from "comlink";
import { emitWorkspace } from "../chain/build/emit-workspace.ts";
import { isSolidity, sizeDiagnostics } from "../chain/build/source-file.ts";
import type { SourceFile } from "../chain/index.ts";
import { diagnose, service as psamathe } from "../psamathe/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { LanguageService, Question } from "../text/language-service.ts";

/** By the editor's name for the language. */
const SERVICES = { psamathe } satisfies Record<string, LanguageService>;

export type ServedLanguage = keyof typeof SERVICES;

const api = {
  /** Runs at each keystroke, so it writes no Solidity. A `.sol` file is left to solc. */
  check(file: SourceFile): readonly Diagnostic[] {
    const oversize = sizeDiagnostics(file);
    if (oversize.length > 0 || isSolidity(file)) return oversize;
    return diagnose(file.text);
  },

  ask(language: ServedLanguage, question: Question, args: readonly unknown[]): unknown {
    const { [question]: answer }: LanguageService = SERVICES[language];
    return answer && Reflect.apply(answer, undefined, args);
  },

  emit: emitWorkspace,
};

export type LanguageApi = typeof api;

expose(api);
