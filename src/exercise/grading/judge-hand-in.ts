import { refusal, success, type Result } from "../../text/result.ts";
import { extensionOf, type SourceFile } from "../../text/source-file.ts";
import { openFileFirst } from "../../workspace/workspace.ts";
import type { Exercise } from "../exercise.ts";
import { judgeAnswer, type JudgeTools } from "../judge-answer.ts";
import { openLink, routeOf } from "../open-link.ts";
import { withoutMarks, type Verdict } from "../verdict.ts";
import { programsIn } from "./collect.ts";
import type { HandedIn } from "./hand-in.ts";

/** All of grading that an answer can make slow, so it belongs in a worker. */
export async function judgeHandIn(
  exercise: Exercise,
  handedIn: HandedIn,
  tools: JudgeTools,
): Promise<Verdict> {
  const files = await unpack(handedIn, extensionOf(exercise.fileName));
  return files.ok
    ? judgeAnswer(exercise, files.value, tools)
    : withoutMarks(exercise, `The answer cannot be read. ${files.message}`);
}

async function unpack(
  handedIn: HandedIn,
  extension: string,
): Promise<Result<readonly SourceFile[]>> {
  switch (handedIn.kind) {
    case "files":
      return success(handedIn.files);
    case "unreadable":
      return refusal(handedIn.message);
    case "zip": {
      const { entriesIn } = await import("../../workspace/read-zip.ts");
      const entries = await entriesIn(handedIn.bytes);
      return entries.ok ? programsIn(entries.value, extension) : entries;
    }
    case "link": {
      if (routeOf(handedIn.link)?.kind === "exercise")
        return refusal(
          "This is the exercise's own link, which holds no work. Hand in gives one that does.",
        );
      const workspace = await openLink(handedIn.link);
      return workspace.ok ? success(openFileFirst(workspace.value)) : workspace;
    }
  }
}
