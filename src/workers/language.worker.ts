import { expose } from "comlink";
import { emitWorkspace } from "../chain/build/emit-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import { diagnose, service } from "../psamathe/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { FileSummary, LanguageSupport, Question } from "../text/language-service.ts";
import { languageOfFile, type SourceFile } from "../text/source-file.ts";

const PSAMATHE: LanguageSupport = {
  diagnose: ({ text }) => diagnose(text),
  serviceFor: () => service,
};
/** Its mistakes are left to solc. */
const SOLIDITY: LanguageSupport = { diagnose: () => [], serviceFor: () => ({}) };

async function supportFor(fileName: string): Promise<LanguageSupport> {
  const language = languageOfFile(fileName);
  if (language === "scilla") {
    const scilla = await import("../scilla/scilla.ts").catch((cause: unknown) => {
      throw new Error("Scilla could not be fetched. Check your connection, then reload.", {
        cause,
      });
    });
    return scilla.support;
  }
  return language === "solidity" ? SOLIDITY : PSAMATHE;
}

const api = {
  /** Runs at each keystroke, so it writes no Solidity. */
  async check(file: SourceFile, imports: readonly SourceFile[]): Promise<readonly Diagnostic[]> {
    const oversize = sizeDiagnostics(file);
    return oversize.length > 0 ? oversize : (await supportFor(file.name)).diagnose(file, imports);
  },

  async ask(
    fileName: string,
    imports: readonly SourceFile[],
    question: Question,
    args: readonly unknown[],
  ): Promise<unknown> {
    const { [question]: answer } = (await supportFor(fileName)).serviceFor(fileName, imports);
    return answer && Reflect.apply(answer, undefined, args);
  },

  async summary(
    file: SourceFile,
    imports: readonly SourceFile[],
  ): Promise<FileSummary | undefined> {
    return sizeDiagnostics(file).length > 0
      ? undefined
      : (await supportFor(file.name)).summary?.(file, imports);
  },

  emit: emitWorkspace,
};

export type LanguageApi = typeof api;

expose(api);
