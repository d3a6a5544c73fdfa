// A file's name is its path in the workspace, such as `lib/Rate.sol`. A folder exists while it holds a file.
import { printable } from "../text/printable.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { extensionOf, folderOf, languageOfFile, SOURCE_EXTENSIONS } from "../text/source-file.ts";
import { listed, quoted } from "../text/words.ts";

/** For the file, and for each folder. */
const MAX_LENGTH = 100;
const MAX_FOLDERS = 10;

/** What some system refuses in a file's name. A colon also parts file from contract in a step. */
const FORBIDDEN = /[/\\:*?"<>|\p{Cc}\p{Bidi_Control}]/gu;

export function stemOf(name: string): string {
  return name.replace(/\.\w+$/, "");
}

export function baseNameOf(name: string): string {
  return name.slice(folderOf(name).length);
}

/** The name as it will be kept, or why a file cannot have it. */
export function checkName(written: string, taken: readonly string[]): Result<string> {
  const parts = written
    .trim()
    .replace(/^\.?[/\\]/, "")
    .split(/[/\\]/)
    .map((part) => part.trim());
  const [folders, base = ""] = [parts.slice(0, -1), parts.at(-1)];
  if (base === "") return refusal("A file needs a name.");
  const [forbidden] = parts.join("").match(FORBIDDEN) ?? [];
  if (forbidden) return refusal(`A file's name cannot hold ${quoted(printable(forbidden))}.`);
  if (!folders.every(isFolderName)) return refusal("A folder needs a name that is more than dots.");
  if (folders.length > MAX_FOLDERS) return refusal(`Folders nest at most ${MAX_FOLDERS} deep.`);
  const extension = extensionOf(base);
  if (!languageOfFile(base))
    return refusal(`The name must end in ${listed(SOURCE_EXTENSIONS.map(quoted), "or")}.`);
  if (stemOf(base) === "") return refusal(`The name needs something before ${quoted(extension)}.`);
  if (parts.some(({ length }) => length > MAX_LENGTH))
    return refusal(`A name has at most ${MAX_LENGTH} characters.`);
  const name = [...folders, stemOf(base) + extension].join("/");
  const holder = holderOf(name, taken);
  return holder ? refusal(`There is already a file called ${quoted(holder)}.`) : success(name);
}

/** The nearest name to `wanted` that is allowed and free: `token.flow`, then `token2.flow`. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const parts = stemOf(wanted).split(/[/\\]/).map(allowedPart);
  const folders = parts.slice(0, -1).filter(isFolderName).slice(-MAX_FOLDERS);
  const stem = [...folders, parts.at(-1) || "untitled"].join("/");
  const extension = wanted.slice(stemOf(wanted).length).toLowerCase();
  let name = stem + extension;
  for (let count = 2; holderOf(name, taken); count++) name = `${stem}${count}${extension}`;
  return name;
}

/** The nearest that a file or a folder can be called. */
export function allowedPart(part: string): string {
  return part.replaceAll(FORBIDDEN, "-").trim().slice(0, MAX_LENGTH);
}

function isFolderName(name: string): boolean {
  return /[^.]/.test(name);
}

/** Names that differ only in case would be one file on many disks. */
function holderOf(name: string, taken: readonly string[]): string | undefined {
  return taken.find((other) => other.toLowerCase() === name.toLowerCase());
}
