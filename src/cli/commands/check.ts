import { check as checkFiles } from "../../api/check.ts";
import { counted } from "../../text/words.ts";
import { statusOf, withRefusals, type CommandOutput, type Refusal } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { librariesOnDisk } from "../read-libraries.ts";
import { readInput } from "../read-packed.ts";

export async function check(
  names: readonly string[],
  libraryFolders: readonly string[],
): Promise<CommandOutput> {
  const libraries = librariesOnDisk(libraryFolders);
  const unread: Refusal[] = [];
  const { files } = await readInput(names, (refusal) => unread.push(refusal));
  const report = await checkFiles(files, libraries, unread);
  const fine =
    unread.length > 0
      ? `No problems in the ${counted(files.length, "file")} that could be read.`
      : "No problems.";
  return withRefusals(unread, {
    status: statusOf(report),
    json: report,
    text: (colour) => ({
      stdout: files.length > 0 ? printDiagnostics(report.diagnostics, files, colour) || fine : "",
    }),
  });
}
