import { expose } from "comlink";
import { checkUnit } from "../chain/build/check-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Emission } from "../chain/build/types.ts";
import type { Step } from "../chain/index.ts";
import { openPreview, type Preview } from "../chain/interpreter/preview.ts";
import type { AssetMap } from "../psamathe/map/map-types.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { importableBy } from "../text/importable.ts";
import type { FileSummary, LanguageSupport, Question } from "../text/language-service.ts";
import { languageOfFile, type SourceFile } from "../text/source-file.ts";
import { ReplayHost, type Replay, type SnapshotAnswer } from "./replay-host.ts";

/** Its mistakes are left to solc. */
const SOLIDITY: LanguageSupport = { diagnose: () => [], serviceFor: () => ({}) };

/** The first flow needs only the checker and the interpreter, so all else is fetched when it is wanted. */
function fetched<Part>(name: string, loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause: unknown) => {
    throw new Error(`${name} could not be fetched. Check your connection, then reload.`, { cause });
  });
}

async function supportFor(fileName: string): Promise<LanguageSupport> {
  const language = languageOfFile(fileName);
  if (language === "solidity") return SOLIDITY;
  if (language === "scilla")
    return (await fetched("Scilla", import("../scilla/scilla.ts"))).support;
  const { diagnose, serviceFor } = await fetched(
    "The checker",
    import("../psamathe/ide/service.ts"),
  );
  return { diagnose: ({ name, text }, imports) => diagnose(text, name, imports), serviceFor };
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

  async emit(files: readonly SourceFile[]): Promise<Emission> {
    return (
      await fetched("The compiler", import("../chain/build/emit-workspace.ts"))
    ).emitWorkspace(files);
  },

  /** Nothing if the file has errors. */
  async map(name: string, files: readonly SourceFile[]): Promise<AssetMap | undefined> {
    const { mapProgram } = await fetched("The map", import("../psamathe/map/map-program.ts"));
    const file = files.find((each) => each.name === name);
    if (!file || sizeDiagnostics(file).length > 0) return undefined;
    const { program } = checkUnit({ file, imports: importableBy(file, files), isImported: true });
    return program && mapProgram(program);
  },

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

  snapshots: (...question: Parameters<ReplayHost["snapshots"]>): Promise<SnapshotAnswer> =>
    host.snapshots(...question),
};

export type LanguageApi = typeof api;

expose(api);
