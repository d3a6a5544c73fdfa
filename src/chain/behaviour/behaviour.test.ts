import { describe, expect, test } from "vitest";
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
});
