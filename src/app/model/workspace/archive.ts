// A workspace as a zip: its files and scenario as the command line takes them, and a manifest.
import { strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import * as v from "valibot";
import type { SourceFile } from "../../../chain/index.ts";
import { parseScenario } from "../../../chain/scenario/index.ts";
import { decodeFile, MAX_FILE_BYTES, tooLarge } from "../../../text/decode.ts";
import { refusal, success, type Result } from "../../../text/result.ts";
import { languageOfFile, SOURCE_EXTENSIONS } from "../../../text/source-file.ts";
import { listed } from "../../../text/words.ts";
import { stemOf } from "./file-names.ts";
import { fromData } from "./stored-format.ts";
import type { Workspace } from "./workspace.ts";

const MANIFEST = "workspace.json";
/** More than a browser's storage would hold. */
export const MAX_ARCHIVE_BYTES = 8 * MAX_FILE_BYTES;

// People keep zips in this form. A change needs a new version, and a reader for this one.
const VERSION_1 = v.object({
  version: v.literal(1),
  name: v.string(),
  /** In the order of the tabs. */
  files: v.array(v.string()),
  openFile: v.string(),
});

/** Named after the first file, as the command line expects it. */
export function scenarioFileOf({ files, steps }: Workspace): SourceFile {
  const text = `${JSON.stringify({ version: 1, steps }, null, 2)}\n`;
  return { name: `${stemOf(files[0].name)}.scenario.json`, text };
}

export function writeArchive(workspace: Workspace): Uint8Array<ArrayBuffer> {
  const { name, files, openFile } = workspace;
  const manifest = { version: 1, name, files: files.map((file) => file.name), openFile };
  const entries = [
    ...files,
    scenarioFileOf(workspace),
    { name: MANIFEST, text: JSON.stringify(manifest, null, 2) },
  ];
  return zipSync(Object.fromEntries(entries.map((each) => [each.name, strToU8(each.text)])));
}

/** Also takes a zip of a folder that someone has made, without a manifest. */
export function readArchive(zipName: string, bytes: Uint8Array): Result<Workspace> {
  const entries = textsIn(bytes);
  const read = entries.ok ? assemble(stemOf(zipName), entries.value) : entries;
  return read.ok ? read : refusal(`${zipName} was not opened. ${read.message}`);
}

function isScenario(name: string): boolean {
  return /\.scenario\.json$/i.test(name);
}

function baseName(path: string): string {
  return path.replace(/.*[/\\]/, "");
}

function textsIn(bytes: Uint8Array): Result<SourceFile[]> {
  let unpackedBytes = 0;
  let excess: string | undefined;
  const filter = ({
    name: path,
    originalSize,
  }: {
    name: string;
    originalSize: number;
  }): boolean => {
    const name = baseName(path);
    const isOurs = languageOfFile(name) !== undefined || isScenario(name) || name === MANIFEST;
    // macOS adds a `._NAME` for each file.
    if (!isOurs || name.startsWith("._")) return false;
    unpackedBytes += originalSize;
    if (originalSize > MAX_FILE_BYTES) excess ??= tooLarge(name);
    if (unpackedBytes > MAX_ARCHIVE_BYTES) excess ??= "It unpacks to more than the limit of 8 MB.";
    return excess === undefined;
  };
  let unzipped: Unzipped;
  try {
    unzipped = unzipSync(bytes, { filter });
  } catch {
    return refusal("It is damaged, or not a zip file.");
  }
  if (excess) return refusal(excess);
  const texts: SourceFile[] = [];
  for (const [path, content] of Object.entries(unzipped)) {
    const text = decodeFile(path, content);
    if (!text.ok) return text;
    texts.push({ name: baseName(path), text: text.value });
  }
  return success(texts);
}

function assemble(defaultName: string, entries: readonly SourceFile[]): Result<Workspace> {
  const written = entries.find(({ name }) => name === MANIFEST)?.text;
  const manifest = v.safeParse(v.optional(v.pipe(v.string(), v.parseJson(), VERSION_1)), written);
  if (!manifest.success) return refusal(`Its ${MANIFEST} is damaged, or from a newer playground.`);
  const { name = defaultName, files: order = [], openFile = "" } = manifest.output ?? {};
  const rank = (file: SourceFile): number =>
    order.includes(file.name)
      ? order.indexOf(file.name)
      : order.length + Number(languageOfFile(file.name) !== "psamathe");
  const files = entries
    .filter((file) => languageOfFile(file.name))
    .toSorted((a, b) => rank(a) - rank(b));
  if (files.length === 0) return refusal(`It holds no ${listed(SOURCE_EXTENSIONS, "or")} file.`);
  const scenarios = entries.filter((file) => isScenario(file.name));
  const [steps, other] = scenarios;
  if (other) {
    const names = listed(scenarios.slice(0, 2).map((file) => file.name));
    return refusal(`A workspace has one scenario, and it holds both ${names}.`);
  }
  const scenario = steps
    ? parseScenario(steps.name, steps.text)
    : success({ version: 1, steps: [] });
  if (!scenario.ok) return scenario;
  const read = fromData({ version: 1, name, files, openFile, scenario: scenario.value });
  return read.ok ? success(read.value.workspace) : read;
}
