import { printable } from "../../../text/printable.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { extensionOf, languageOfFile, SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { listed, quoted } from "../../../text/words.ts";

const MAX_LENGTH = 100;

/** What some system refuses in a file's name. A colon also parts file from contract in a step. */
const FORBIDDEN = /[/\\:*?"<>|\p{Cc}\p{Bidi_Control}]/gu;

export function stemOf(name: string): string {
  return name.replace(/\.\w+$/, "");
}

/** The name as it will be kept, or why a file cannot have it. */
export function checkName(written: string, taken: readonly string[]): Result<string> {
  const trimmed = written.trim();
  if (trimmed === "") return refusal("A file needs a name.");
  const [forbidden] = trimmed.match(FORBIDDEN) ?? [];
  if (forbidden) return refusal(`A file's name cannot hold ${quoted(printable(forbidden))}.`);
  const extension = extensionOf(trimmed);
  if (!languageOfFile(trimmed))
    return refusal(`The name must end in ${listed(SOURCE_EXTENSIONS.map(quoted), "or")}.`);
  const stem = stemOf(trimmed);
  if (stem === "") return refusal(`The name needs something before ${quoted(extension)}.`);
  if (trimmed.length > MAX_LENGTH) return refusal(`A name has at most ${MAX_LENGTH} characters.`);
  const holder = holderOf(trimmed, taken);
  if (holder) return refusal(`There is already a file called ${quoted(holder)}.`);
  return success(stem + extension);
}

/** The nearest name to `wanted` that is allowed and free: `token.flow`, then `token2.flow`. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const stem = stemOf(wanted).replaceAll(FORBIDDEN, "-").trim().slice(0, MAX_LENGTH) || "untitled";
  const extension = wanted.slice(stemOf(wanted).length).toLowerCase();
  let name = stem + extension;
  for (let count = 2; holderOf(name, taken); count++) name = `${stem}${count}${extension}`;
  return name;
}

/** Names that differ only in case would be one file on many disks. */
function holderOf(name: string, taken: readonly string[]): string | undefined {
  return taken.find((other) => other.toLowerCase() === name.toLowerCase());
}
