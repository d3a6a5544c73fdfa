import { expose } from "comlink";
import { emitWorkspace } from "../chain/build/emit-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Attempt } from "../chain/build/types.ts";
import type { Step } from "../chain/index.ts";
import { openPreview, type Preview } from "../chain/interpreter/preview.ts";
import { serviceFor } from "../psamathe/ide/service.ts";
import { diagnose } from "../psamathe/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { FileSummary, LanguageSupport, Question } from "../text/language-service.ts";
import { languageOfFile, type SourceFile } from "../text/source-file.ts";
import { ReplayHost, type Replay, type SnapshotAnswer } from "./replay-host.ts";

const PSAMATHE: LanguageSupport = {
  diagnose: ({ name, text }, imports) => diagnose(text, name, imports),
  serviceFor,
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

export interface PreviewReplay extends Replay, Pick<Preview, "contracts" | "interfaces"> {}

let previewed: { readonly files: string; readonly preview?: Preview } | undefined;
const host = new ReplayHost();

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

  /** Runs the steps on the interpreter, as far as it can. Nothing if a Psamathe file has errors. */
  async preview(
    files: readonly SourceFile[],
    steps: readonly Step[],
  ): Promise<PreviewReplay | undefined> {
    const json = JSON.stringify(files);
    if (previewed?.files !== json) previewed = { files: json, ...(await openPreview(files)) };
    const { preview } = previewed;
    if (!preview) return undefined;
    const { session, contracts, interfaces } = preview;
    return { ...(await host.replay(session, steps)), contracts, interfaces };
  },

  async previewOnce(files: readonly SourceFile[], steps: readonly Step[]): Promise<Attempt> {
    const { diagnostics, preview } = await openPreview(files);
    return { diagnostics, report: await preview?.session.run(steps) };
  },

  snapshots: (...question: Parameters<ReplayHost["snapshots"]>): Promise<SnapshotAnswer> =>
    host.snapshots(...question),
};

export type LanguageApi = typeof api;

expose(api);
