import { resolve } from "node:path";
import type { FileDiagnostic, SourceFile } from "../../chain/build/types.ts";
import { locateDiagnostics } from "../../chain/json-report.ts";
import { format } from "../../psamathe/format/format.ts";
import { parse } from "../../psamathe/syntax/parse.ts";
import { printable } from "../../text/printable.ts";
import { refusal, type Result, success } from "../../text/result.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { type CommandOutput, errorCode, EXIT, Refusal, statusOf, withRefusals } from "../output.ts";
import { printDiagnostics } from "../print-diagnostics.ts";
import { readSaved, unlessUnreadable } from "../read-files.ts";
import { replaceFile } from "../replace-file.ts";

interface SavedFile extends SourceFile {
  readonly bytes: Uint8Array;
}

/** A byte-order mark before the program, and the Ctrl-Z that DOS tools put after it. */
const WRAPPED = /^(\ufeff*)([^]*?)(\cZ?)$/;

/** Reads every file first, so that a wrong name changes none. Any other unreadable file stops only itself. */
export function fmt(names: readonly string[], onlyCheck: boolean): CommandOutput {
  const unread: Refusal[] = [];
  const files = [...new Map(names.map((name) => [resolve(name), name])).values()].flatMap(
    (name) =>
      unlessUnreadable(
        () => readProgram(name),
        (refusal) => unread.push(refusal),
      ) ?? [],
  );
  const hasWrongName = unread.some(({ status }) => status === EXIT.wrongUsage);
  if (hasWrongName && !onlyCheck) return withRefusals(unread);
  const changed: string[] = [];
  const diagnostics: FileDiagnostic[] = [];
  for (const file of files) {
    const errors = parse(withPlainSpaces(file.text, "psamathe")).diagnostics;
    diagnostics.push(...errors.map((error) => ({ ...error, file: file.name })));
    const formatted = format(file.text);
    if (!formatted.ok) {
      if (errors.length === 0) diagnostics.push(unformatted(file, formatted.message));
    } else if (formatted.value !== file.text) {
      const failure = onlyCheck ? undefined : rewrite(file);
      if (failure) diagnostics.push(unformatted(file, failure));
      else changed.push(file.name);
    }
  }
  const ok = diagnostics.length === 0 && !(onlyCheck && changed.length > 0);
  const report = changed.map((name) =>
    onlyCheck ? `${printable(name)} is not formatted.` : `Formatted ${printable(name)}`,
  );
  const json = { ok, changed, diagnostics: locateDiagnostics(diagnostics, files) };
  const isFormatted = ok && changed.length === 0 && unread.length === 0;
  return withRefusals(unread, {
    status: statusOf(json),
    json,
    text: (colour) => ({
      stdout: isFormatted ? "Already formatted." : report.join("\n"),
      stderr: printDiagnostics(diagnostics, files, colour),
    }),
  });
}

function readProgram(name: string): SavedFile {
  const saved = readSaved(name);
  if (/\.flow$/i.test(name)) return { name, ...saved };
  const message = `${name} is not a .flow file, and \`fmt\` formats only Psamathe.`;
  throw new Refusal(message, EXIT.wrongUsage, { file: name, code: "unreadable-file" });
}

/** Formats the text as it was saved, with its own line endings. Says why, if it cannot. */
function rewrite(file: SavedFile): string | undefined {
  const saved = savedText(file);
  if (!saved.ok) return saved.message;
  const [, mark = "", program = "", end = ""] = WRAPPED.exec(saved.value) ?? [];
  const formatted = format(program);
  if (!formatted.ok) return formatted.message;
  try {
    replaceFile(file.name, mark + formatted.value + end);
    return undefined;
  } catch (error) {
    return `This file cannot be written (${errorCode(error)}), so it is left as it was.`;
  }
}

function savedText({ bytes }: SavedFile): Result<string> {
  const text = Buffer.from(bytes).toString("utf8");
  // UTF-16 without a mark can pass for UTF-8, but for its zeros.
  const isUtf8 = Buffer.from(text).equals(bytes) && !bytes.includes(0);
  return isUtf8
    ? success(text)
    : refusal("This file is not saved as UTF-8, so it is left as it was. Save it as UTF-8.");
}

function unformatted({ name }: SourceFile, message: string): FileDiagnostic {
  return { file: name, severity: "error", code: "unformatted", message, span: { from: 0, to: 0 } };
}
