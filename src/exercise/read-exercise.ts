// People keep exercise files, so a later release reads all that this one does.
import { parseScenario, type Step } from "../chain/scenario/index.ts";
import { MAX_FILE_BYTES, tooLarge } from "../text/decode.ts";
import { refusal, success, type Result } from "../text/result.ts";
import { isScilla, isSolidity, languageOfFile, type SourceFile } from "../text/source-file.ts";
import { closestName } from "../text/suggest.ts";
import { listed, quoted } from "../text/words.ts";
import { baseNameOf, checkName, freeName, stemOf } from "../workspace/file-names.ts";
import { helperHidingStart } from "./answer-files.ts";
import { CONSTRUCT_NAMES, constructCalled, type Construct } from "./constructs.ts";
import { MAX_HELPER_FILES, type Exercise } from "./exercise.ts";
import { codeBlocksIn, splitAt, unclosedFenceIn, type CodeBlock } from "./markdown.ts";

const HEADINGS = [
  "Task",
  "Hint",
  "Start",
  "Solution",
  "Check",
  "Hidden check",
  "Uses",
  "Files",
  "Search",
] as const;

type Heading = (typeof HEADINGS)[number];
type Sections = ReadonlyMap<Heading, string>;

/** Its message follows the file's name. */
class Mistake extends Error {}

function fail(cause: string): never {
  throw new Mistake(` ${cause}.`);
}

/** A file's name without its number and its extension. */
export function exerciseName(fileName: string): string {
  return stemOf(baseNameOf(fileName.replaceAll("\\", "/"))).replace(/^\d+-/, "");
}

/** A refusal is a sentence for the author, which starts with `fileName`. */
export function readExercise(fileName: string, written: string): Result<Exercise> {
  if (written.length > MAX_FILE_BYTES) return refusal(tooLarge(fileName));
  try {
    const exercise = read(exerciseName(fileName), written.replace(/^\ufeff/, ""));
    const hiding = helperHidingStart(exercise);
    return hiding ? fail(hiding) : success(exercise);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return refusal(fileName + error.message);
  }
}

function read(name: string, markdown: string): Exercise {
  const unclosed = unclosedFenceIn(markdown);
  if (unclosed) fail(`has a code block that never ends, from line ${unclosed}`);
  const { head, sections, notes } = sectionsIn(markdown);
  const [first, ...more] = splitAt(1, head).sections;
  if (!first?.heading) fail('has no title "# …"');
  const check = stepsUnder("Check", sections);
  if (check.length === 0) fail("has a check without steps");
  const start = blockUnder("Start", sections);
  const fileName = startFileName(name, start);
  const uses = constructsIn(sections.get("Uses") ?? "");
  if (uses.length > 0 && isSolidity({ name: fileName }))
    fail('starts from Solidity, and "## Uses" knows only the constructs of Psamathe');
  return {
    title: first.heading,
    text: [first.body, ...more.map(({ heading, body }) => `# ${heading}\n\n${body}`)].join("\n\n"),
    task: sections.get("Task") || fail('has no section "## Task"'),
    hint: sections.get("Hint") ?? "",
    fileName,
    start: start.code,
    ...(sections.get("Solution") && { solution: blockUnder("Solution", sections).code }),
    check,
    hiddenCheck: sections.get("Hidden check") ? stepsUnder("Hidden check", sections) : [],
    uses,
    files: helpersIn(sections.get("Files") ?? "", fileName),
    isSearchOff: saysOff(sections.get("Search") ?? ""),
    notes,
  };
}

function sectionsIn(markdown: string): { head: string; sections: Sections; notes: string } {
  const { before, sections: all } = splitAt(2, markdown);
  const sections = new Map<Heading, string>();
  const notes: string[] = [];
  for (const { heading, body } of all) {
    const words = heading.toLowerCase().split(/[\s#:*]+/);
    const plain = words.filter(Boolean).join(" ");
    const known = HEADINGS.find((each) => each.toLowerCase() === plain);
    if (known && sections.has(known)) fail(`has two sections "## ${known}"`);
    // A misspelt hidden check must not go unused in silence.
    const meant = known
      ? undefined
      : (closestName(heading, HEADINGS) ?? (hasSteps(body) && "Hidden check"));
    if (meant && !all.some((other) => other.heading === meant))
      fail(`has a section "## ${heading}", which may be meant for "## ${meant}"`);
    if (known) sections.set(known, body);
    else notes.push(`## ${heading}\n\n${body}`);
  }
  return { head: before, sections, notes: notes.join("\n\n") };
}

function hasSteps(body: string): boolean {
  return codeBlocksIn(body).some(({ code }) => /"steps"\s*:/.test(code));
}

function blockUnder(heading: Heading, sections: Sections): CodeBlock {
  const body = sections.get(heading) || fail(`has no section "## ${heading}"`);
  const [block, other] = codeBlocksIn(body);
  if (other) fail(`has more than one code block under "## ${heading}"`);
  return block ?? fail(`has no code block under "## ${heading}"`);
}

function stepsUnder(heading: Heading, sections: Sections): readonly Step[] {
  const scenario = parseScenario(`, under "## ${heading}",`, blockUnder(heading, sections).code);
  if (!scenario.ok) throw new Mistake(scenario.message);
  return scenario.value.steps;
}

/** Above the block, as a heading or any other line of its own, or else after its fence. */
function nameOver({ caption, info }: CodeBlock): string | undefined {
  const above = caption.replace(/^(#+|[-*+])\s|[`*]|:$/g, "").trim();
  const names = [above.replace(/:$/, ""), ...info.split(/[\s="]+/)];
  return names.find((name) => languageOfFile(name));
}

function allowedName(written: string, taken: readonly string[], heading: Heading): string {
  const name = checkName(written, taken);
  if (!name.ok)
    throw new Mistake(` has the file ${quoted(written)} under "## ${heading}". ${name.message}`);
  if (isScilla({ name: name.value })) fail(`has ${name.value}, but Scilla does not run on a chain`);
  return name.value;
}

function startFileName(name: string, start: CodeBlock): string {
  const written = nameOver(start);
  // A sentence may end in a file's name too.
  const isSentence = /\s/.test(written ?? "") && !start.caption.startsWith("#");
  if (written && !isSentence) return allowedName(written, [], "Start");
  return freeName(`${name || "answer"}.${/^sol/i.test(start.info) ? "sol" : "flow"}`, []);
}

function helpersIn(body: string, startName: string): SourceFile[] {
  const blocks = codeBlocksIn(body);
  if (body !== "" && blocks.length === 0) fail('has no code block under "## Files"');
  if (blocks.length > MAX_HELPER_FILES)
    fail(`has more than the limit of ${MAX_HELPER_FILES} helper files`);
  const taken = [startName];
  return blocks.map((block, index) => {
    const written =
      nameOver(block) ??
      fail(`has no name, such as "### Token.sol", above code block ${index + 1} of "## Files"`);
    const name = allowedName(written, taken, "Files");
    taken.push(name);
    return { name, text: block.code };
  });
}

function constructsIn(body: string): Construct[] {
  const items = body
    .replace(/^ *([-*+]|\d+[.)])\s|^ *(```|~~~).*/gm, "")
    .split(/[\n,;`]|\band\b/)
    .map((item) => item.replace(/[*.]/g, "").trim())
    .filter(Boolean);
  const constructs = items.flatMap((item) => {
    const whole = constructCalled(item);
    if (whole) return [whole];
    const words = item.split(/\s+/).map(constructCalled);
    if (words.every((word) => word !== undefined)) return words;
    const known = listed(CONSTRUCT_NAMES.map(quoted));
    return fail(`lists ${quoted(item)} under "## Uses". The known constructs are ${known}`);
  });
  return [...new Set(constructs)];
}

function saysOff(body: string): boolean {
  const [word = "on"] = body.toLowerCase().match(/[a-z]+/) ?? [];
  if (word !== "on" && word !== "off")
    fail(`has ${quoted(body)} under "## Search", where \`off\` or \`on\` belongs`);
  return word === "off";
}
