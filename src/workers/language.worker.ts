import { expose } from "comlink";
import { checkUnit } from "../chain/build/check-workspace.ts";
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Emission } from "../chain/build/types.ts";
import type { Step } from "../chain/index.ts";
import { openPreview, type Preview } from "../chain/interpreter/preview.ts";
import { diagnoseFile, fetched, supportFor } from "../languages/support.ts";
import type { AssetMap } from "../psamathe/map/map-types.ts";
import { importableBy } from "../text/importable.ts";
import type { FileSummary, Question } from "../text/language-service.ts";
import type { SourceFile } from "../text/source-file.ts";
import { ReplayHost, type Replay, type SnapshotAnswer } from "./replay-host.ts";

export interface PreviewReplay extends Replay, Pick<Preview, "contracts" | "interfaces"> {}

let previewed: { readonly files: string; readonly preview?: Preview } | undefined;
const host = new ReplayHost();

const api = {
  check: diagnoseFile,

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
