// The arguments of the package's functions, read as the command line reads files.
import * as v from "valibot";
import type { Step } from "../chain/scenario/scenario.ts";
import { parseScenario } from "../chain/scenario/index.ts";
import { decodeFile, MAX_FILE_BYTES } from "../text/decode.ts";
import { normalPath } from "../text/imports.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { extensionOf, languageOfFile, type SourceFile } from "../text/source-file.ts";
import { closestName } from "../text/suggest.ts";
import { grouped, quoted } from "../text/words.ts";
import { undecodable, wrongKindOfFile, type Problem } from "./problem.ts";
import { isTimeLimit, MAX_SECONDS } from "./usage.ts";

const MAX_FILES = 1000;
const MAX_NAME_LENGTH = 1000;

const FILE_LIST = "a list of `{ name, text }`";
const NAME = `a file's name of 1 to ${grouped(MAX_NAME_LENGTH)} characters`;

const file = v.object(
  {
    name: v.pipe(v.string(NAME), v.nonEmpty(NAME), v.maxLength(MAX_NAME_LENGTH, NAME)),
    text: v.string("a string"),
  },
  "an object with a `name` and a `text`",
);
const fileList = v.pipe(
  v.array(file, FILE_LIST),
  v.maxLength(MAX_FILES, `a list of at most ${grouped(MAX_FILES)} files`),
);
const files = v.pipe(fileList, v.nonEmpty("a list of at least one file"));
const libraries = v.optional(
  v.pipe(
    fileList,
    v.everyItem(({ name }) => extensionOf(name) === ".scillib", "a list of `.scillib` files"),
  ),
  [],
);
const seconds = v.optional(
  v.custom<number>(isTimeLimit, `a number above 0, up to ${grouped(MAX_SECONDS)}`),
);
const OPTIONS = {
  check: { seconds, libraries },
  compile: { seconds, outputs: v.optional(v.boolean("`true` or `false`"), false) },
  run: {
    seconds,
    libraries,
    engine: v.optional(v.picklist(["evm", "interpreter"], "`evm` or `interpreter`")),
  },
};

const REQUEST = v.variant("command", [
  v.object({
    command: v.literal("check"),
    files,
    options: v.nullish(v.strictObject(OPTIONS.check, "an object"), {}),
  }),
  v.object({
    command: v.literal("compile"),
    files,
    options: v.nullish(v.strictObject(OPTIONS.compile, "an object"), {}),
  }),
  v.object({
    command: v.literal("run"),
    files,
    scenario: v.optional(v.unknown()),
    options: v.nullish(v.strictObject(OPTIONS.run, "an object"), {}),
  }),
]);

export type Request = v.InferOutput<typeof REQUEST>;

export function readRequest(json: string): Result<Request> {
  const parsed = v.safeParse(REQUEST, JSON.parse(json), { abortEarly: true });
  if (!parsed.success) return refusal(describe(parsed.issues[0]));
  const paths = parsed.output.files.map(({ name }) => normalPath(name));
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  return twice === undefined
    ? success(parsed.output)
    : refusal(`Two files are called ${quoted(twice)}.`);
}

function describe({ path, expected, message }: v.GenericIssue): string {
  const place = (path ?? []).map(({ key }) =>
    typeof key === "number" ? `[${key}]` : `.${String(key)}`,
  );
  const subject = quoted(place.join("").slice(1));
  const last = path?.at(-1);
  if (expected === "never") {
    const key = String(last?.key);
    const known = Object.values(OPTIONS).flatMap(Object.keys);
    const close = known.includes(key) ? undefined : closestName(key, known);
    return `${subject} is not an option of this function${close ? `; did you mean \`${close}\`?` : "."}`;
  }
  return last?.origin === "key" ? `${subject} is missing.` : `${subject} must be ${message}.`;
}

/** With the limits and the line breaks that the file would have, read from a disk. */
export function readText({ name, text }: SourceFile): Result<string> {
  return decodeFile(name, new TextEncoder().encode(text.slice(0, MAX_FILE_BYTES + 1)));
}

export function readFiles(given: readonly SourceFile[]): {
  files: SourceFile[];
  problems: Problem[];
} {
  const files: SourceFile[] = [];
  const problems: Problem[] = [];
  for (const { name, text } of given) {
    const read = readText({ name, text });
    if (read.ok && languageOfFile(name)) files.push({ name, text: read.value });
    else if (read.ok) problems.push(wrongKindOfFile(name));
    else problems.push(undecodable(name, Buffer.byteLength(text), read.message));
  }
  return { files, problems };
}

export function readSteps(scenario: unknown): Result<readonly Step[]> {
  if (scenario === undefined || scenario === null) return success([]);
  const name = "The scenario";
  const text = readText({
    name,
    text: typeof scenario === "string" ? scenario : JSON.stringify(scenario),
  });
  const parsed = text.ok ? parseScenario(name, text.value) : text;
  return parsed.ok ? success(parsed.value.steps) : parsed;
}
