import * as v from "valibot";
import type { SourceFile } from "../chain/index.ts";
import { parseScenario } from "../chain/scenario/index.ts";
import type { Scenario } from "../chain/scenario/scenario.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../text/decode.ts";
import { printable } from "../text/printable.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { languageOfFile, SOURCE_EXTENSIONS } from "../text/source-file.ts";
import { grouped, listed, listedSome } from "../text/words.ts";
import { MANIFEST, MANIFEST_VERSION_1, MAX_ARCHIVE_BYTES } from "./archive.ts";
import { fromData } from "./stored-format.ts";
import type { Workspace } from "./workspace.ts";

/** A file in a zip, or in a folder on disk. */
export interface FolderEntry {
  /** With `/` between folders. */
  readonly path: string;
  readonly bytes: number;
  /** It is not a plain file. */
  readonly isLink?: boolean;
  read(): Promise<Result<Uint8Array>>;
}

export interface ReadFolder {
  readonly workspace: Workspace;
  /** A sentence for each way in which the workspace differs from the folder. */
  readonly remarks: readonly string[];
}

const MAX_FILES = 1000;

/** What macOS and Windows add by themselves. */
export const LITTER = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

/** Takes what `writeArchive` wrote, or any folder of source files with at most one scenario. */
export async function readFolder(
  defaultName: string,
  all: readonly FolderEntry[],
): Promise<Result<ReadFolder>> {
  const { wrapper, entries } = unwrapped(all.filter(({ path }) => !LITTER.test(path)));
  const taken = entries.filter(
    ({ path, isLink }) =>
      !isLink && (languageOfFile(path) || isScenario(path) || path === MANIFEST),
  );
  const texts = await readTexts(taken);
  if (!texts.ok) return texts;

  const written = texts.value.find(({ name }) => name === MANIFEST)?.text;
  const manifest = v.safeParse(
    v.optional(v.pipe(v.string(), v.parseJson(), MANIFEST_VERSION_1)),
    written,
  );
  if (!manifest.success) return refusal(`Its ${MANIFEST} is damaged, or from a newer playground.`);
  const { name = defaultName, files: order = [], openFile = "" } = manifest.output ?? {};

  const files = inOrder(
    texts.value.filter((file) => languageOfFile(file.name)),
    order,
  );
  if (files.length === 0) return refusal(`It holds no ${listed(SOURCE_EXTENSIONS, "or")} file.`);
  const scenario = onlyScenario(texts.value);
  if (!scenario.ok) return scenario;
  const read = fromData({ version: 1, name, files, openFile, scenario: scenario.value });
  if (!read.ok) return read;

  const { workspace } = read.value;
  const renamed = files.flatMap(({ name }, index) => {
    const given = workspace.files[index]?.name;
    return given === name ? [] : [`${printable(name)} is now ${given}`];
  });
  const leftOut = entries
    .filter((entry) => !taken.includes(entry))
    .map(({ path }) => printable(path));
  const missing = order.filter((listed) => !files.some((file) => file.name === listed));
  const remarks = [
    wrapper && `Its files are those of the folder ${printable(wrapper)}.`,
    renamed.length > 0 &&
      `Renamed, since each name must be allowed and differ from the others: ${listedSome(renamed, SHOWN_NAMES)}.`,
    leftOut.length > 0 &&
      `Left out, being neither source files nor a scenario: ${listedSome(leftOut, SHOWN_NAMES)}.`,
    missing.length > 0 &&
      `Listed in its ${MANIFEST}, but missing: ${listedSome(missing, SHOWN_NAMES)}.`,
  ];
  return success({ workspace, remarks: remarks.flatMap((remark) => remark || []) });
}

const SHOWN_NAMES = 20;

/** Zipping a folder puts that folder around everything, and unpacking and zipping it again puts another. */
function unwrapped(entries: readonly FolderEntry[]): {
  wrapper: string;
  entries: readonly FolderEntry[];
} {
  const [wrapper = ""] = /^[^/]+\//.exec(entries[0]?.path ?? "") ?? [];
  if (wrapper === "" || !entries.every(({ path }) => path.startsWith(wrapper)))
    return { wrapper: "", entries };
  const inner = unwrapped(
    entries.map((entry) => ({ ...entry, path: entry.path.slice(wrapper.length) })),
  );
  return { wrapper: wrapper + inner.wrapper, entries: inner.entries };
}

function isScenario(name: string): boolean {
  return /\.scenario\.json$/i.test(name);
}

async function readTexts(entries: readonly FolderEntry[]): Promise<Result<SourceFile[]>> {
  const isOwn = entries.some(({ path }) => path === MANIFEST);
  const large = entries.find(({ bytes }) => bytes > MAX_FILE_BYTES);
  if (large) return refusal(tooLarge(large.path));
  if (entries.reduce((sum, { bytes }) => sum + bytes, 0) > MAX_ARCHIVE_BYTES)
    return refusal("It unpacks to more than the limit of 8 MB.");
  const hasScenario = entries.some(({ path }) => isScenario(path));
  if (entries.length - Number(isOwn) - Number(hasScenario) > MAX_FILES)
    return refusal(`It holds more than the limit of ${grouped(MAX_FILES)} source files.`);

  const texts: SourceFile[] = [];
  for (const entry of entries) {
    const bytes = await entry.read();
    const text = bytes.ok ? decodeFile(entry.path, bytes.value) : bytes;
    if (!text.ok) return text;
    // macOS stores `ü` as two characters, and an import names it with one.
    texts.push({ name: isOwn ? entry.path : entry.path.normalize(), text: text.value });
  }
  return success(texts);
}

/** As the manifest lists them. Else Psamathe comes first, and files at the top before those in folders. */
function inOrder(files: readonly SourceFile[], order: readonly string[]): SourceFile[] {
  const rank = ({ name }: SourceFile): number =>
    order.includes(name)
      ? order.indexOf(name)
      : order.length + 2 * Number(languageOfFile(name) !== "psamathe") + Number(name.includes("/"));
  return files.toSorted((a, b) => rank(a) - rank(b));
}

function onlyScenario(texts: readonly SourceFile[]): Result<Scenario> {
  const [scenario, other] = texts.filter(({ name }) => isScenario(name));
  if (!scenario) return success({ version: 1, steps: [] });
  if (other)
    return refusal(
      `A workspace has one scenario, and it holds both ${scenario.name} and ${other.name}.`,
    );
  return parseScenario(scenario.name, scenario.text);
}
