import { vi, type Mock } from "vitest";
import type { FileDiagnostic, SourceFile, Step, StepReport } from "../../../../chain/index.ts";
import { NO_EFFECTS } from "../../../../chain/session/outcomes.ts";
import type { Replay } from "../../../../workers/replay-host.ts";
import type { Toolchain } from "../../../../workers/toolchain.ts";

export type FakeTools = {
  readonly [Name in Exclude<keyof Toolchain, "loadSolc">]: Mock<Toolchain[Name]>;
} & {
  readonly drawFirstResults: Mock<() => Promise<void>>;
  readonly solc: { readonly require: Mock<() => Promise<boolean>> };
};

function mistakesIn({ name, text }: SourceFile): FileDiagnostic[] {
  const span = { from: 0, to: 0 };
  return text === "broken"
    ? [{ file: name, severity: "error", code: "syntax", message: "", span }]
    : [];
}

/** Each step returns the length of the first file's text, so that an edit can change it. */
export function replayOf(text: string, steps: readonly Step[], extra: Partial<StepReport>): Replay {
  const report = {
    title: "f()",
    ok: true,
    asExpected: true,
    ...NO_EFFECTS,
    returnsText: `${text.length}`,
  };
  return {
    id: 1,
    report: { steps: steps.map(() => ({ ...report, flows: [], ...extra })) },
    chain: { block: 0, time: 0, accounts: [], deployments: [], attachments: [] },
  };
}

export function fakeTools(): FakeTools {
  let compiledText = "";
  const nothing = { contracts: [], interfaces: [] };
  return {
    drawFirstResults: vi.fn(async () => {}),
    preview: vi.fn<Toolchain["preview"]>(async (files, steps) =>
      files.flatMap(mistakesIn).length > 0
        ? undefined
        : { ...replayOf(files[0]?.text ?? "", steps, { isGasPending: true }), ...nothing },
    ),
    check: vi.fn<Toolchain["check"]>(async (file) => mistakesIn(file)),
    emit: vi.fn<Toolchain["emit"]>(async (files) => ({
      diagnostics: files.flatMap(mistakesIn),
      programs: [],
      solidityFiles: files,
    })),
    solc: { require: vi.fn(async () => true) },
    compile: vi.fn<Toolchain["compile"]>(async ({ solidityFiles }) => {
      compiledText = solidityFiles[0]?.text ?? "";
      return {
        diagnostics: [],
        workspace: { ...nothing, programs: [], imported: [], scripts: [], solidityFiles },
      };
    }),
    replay: vi.fn<Toolchain["replay"]>(async (_, steps) =>
      replayOf(compiledText, steps, { gas: 7 }),
    ),
  };
}
