import { describe, expect, test } from "vitest";
import { openInInterpreter } from "../interpreter/open.ts";
import { runFiles } from "../testing/index.ts";
import { transcribe, transcriptFiles, transcriptsIn } from "../testing/transcript.ts";

const folder = new URL("./", import.meta.url);

describe.each(transcriptFiles(folder))("%s", (file) => {
  test.each(transcriptsIn(folder, file))("$name", async (transcript) => {
    const report = await runFiles(transcript.files, transcript.steps);
    const problems = report.diagnostics.filter(
      ({ severity, code }) => severity === "error" || code === "compiler-bug",
    );
    expect(problems.map(({ line, message, hint }) => `${line}: ${message} ${hint}`)).toEqual([]);
    expect(transcribe(transcript, report)).toEqual(transcript.expected);
  });

  const alone = transcriptsIn(folder, file).filter(
    ({ files, isEvmOnly }) =>
      Object.keys(files).every((name) => name.endsWith(".flow")) && !isEvmOnly,
  );
  test.each(alone)("$name, in the interpreter", async (transcript) => {
    const { session } = await openInInterpreter(
      Object.entries(transcript.files).map(([name, text]) => ({ name, text })),
    );
    const report = (await session?.run(transcript.steps)) ?? { steps: [] };
    expect(transcribe(transcript, report)).toEqual(transcript.expected);
  });
});
