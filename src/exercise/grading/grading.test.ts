import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { localRunner } from "../../chain/testing/index.ts";
import { success } from "../../text/result.ts";
import { writeArchive } from "../../workspace/archive.ts";
import { packLink } from "../../workspace/link-format.ts";
import type { FolderEntry } from "../../workspace/read-folder.ts";
import { printRoute } from "../../workspace/route.ts";
import { workspaceOf } from "../../workspace/workspace.ts";
import { packExercise } from "../exercise-link.ts";
import { counter, COUNTER, RIGHT } from "../testing/counter.ts";
import { collectHandIns, type Source } from "./collect.ts";
import { gradeAnswers, type Grader } from "./grade-answers.ts";
import { ready } from "./hand-in.ts";
import { judgeHandIn } from "./judge-hand-in.ts";
import { marksCsv } from "./marks-csv.ts";

const EXERCISE = { ...COUNTER, isSearchOff: true };
const WRONG = counter("pass");
const grader: Grader = (exercise, handedIn) => judgeHandIn(exercise, handedIn, localRunner);

function entry(path: string, content: string | Uint8Array): FolderEntry {
  const bytes = typeof content === "string" ? strToU8(content) : content;
  return { path, bytes: bytes.length, read: () => Promise.resolve(success(bytes)) };
}

const file = (path: string, content: string | Uint8Array): Source => ({
  kind: "file",
  entry: entry(path, content),
});

const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** Each row as `name: feedback`. */
async function rowsOf(...sources: Source[]) {
  const collected = await collectHandIns(EXERCISE, sources);
  const marks = collected.ok
    ? await gradeAnswers(EXERCISE, collected.value.handIns, {
        graders: [grader, grader],
        onMark() {},
      })
    : collected;
  return marks.ok
    ? marks.value.map(({ name, feedback }) => `${name}: ${feedback}`)
    : [marks.message];
}

const workspace = workspaceOf("Mine", { name: "mine.flow", text: RIGHT }, [{ deploy: "Nothing" }]);
const packed = await packLink({ workspace, view: {} });
const LINK = `https://example.org/play/${packed.ok ? printRoute(packed.value) : ""}`;
const WRAPPED = LINK.replace(/.{72}(?=.)/g, "$&\n");

describe("a list of links", () => {
  test.each([
    [`Ann Lee ${LINK}`, "Ann Lee"],
    [`Lee, Ann,${LINK}`, "Lee, Ann"],
    [`"Lee, Ann ""Al""","${LINK}"`, 'Lee, Ann "Al"'],
    [`Ann\t${LINK}\t12:30`, "Ann"],
    [`Ann: <${LINK}>.`, "Ann"],
    [`Ann - “${LINK}”`, "Ann"],
    [`-Ann;${LINK}`, "-Ann"],
    [`${LINK}, Ann Lee`, "Ann Lee"],
    [`Ann\n${LINK}`, "Ann"],
    [`Ann ${WRAPPED}`, "Ann"],
    [`Ann ${WRAPPED.replaceAll("\n", " ")}`, "Ann"],
    [`> Ann ${WRAPPED.replaceAll("\n", "\n> ")}.`, "Ann"],
    [`Name,Link\nAnn ${LINK.replace(/^[^#]*/, "")}`, "Ann"],
  ])("is read as people write it (%#)", async (line, name) => {
    const rows = await rowsOf(file("links.txt", `${line}\nBob\n${LINK}\n\n`));
    expect(rows).toEqual([`${name}: Passed.`, "Bob: Passed."]);
  });

  test("may be in UTF-16, with CRLF", async () => {
    const bytes = Buffer.from(`\ufeffZoë ${LINK}\r\nBob ${LINK}\r\n`, "utf16le");
    expect(await rowsOf(file("links.txt", bytes))).toEqual(["Zoë: Passed.", "Bob: Passed."]);
  });

  test("gives each student a row, whatever they sent", async () => {
    const own = await packExercise(COUNTER);
    const lines = [
      `Ann ${LINK.slice(0, -9)}`,
      "Bob forgot",
      `Cy ${own.ok ? printRoute(own.value) : ""}`,
      "Di https://example.org/#tour/token",
      LINK,
    ];
    expect(await rowsOf(file("l.txt", lines.join("\n")))).toEqual([
      expect.stringMatching(/^Ann: .*damaged/),
      expect.stringMatching(/^Bob forgot: .*Line 2 of l.txt holds no link/),
      expect.stringMatching(/^Cy: .*exercise's own link/),
      expect.stringMatching(/^Di: .*only names a lesson/),
      "l.txt, line 5: Passed.",
    ]);
  });
});

test("a zip is graded by its programs alone", async () => {
  const untidy = zip({
    "hw/work.flow": RIGHT,
    "hw/a.scenario.json": "{",
    "hw/b.scenario.json": "{",
    "hw/workspace.json": "{",
    "hw/Twin.sol": "\0",
    "__MACOSX/hw/._work.flow": "\0",
  });
  expect(await rowsOf(file("a.zip", writeArchive(workspace)), file("b.ZIP", untidy))).toEqual([
    "a.zip: Passed.",
    "b.ZIP: Passed.",
  ]);
});

test("what is damaged or huge gets a row that says so", async () => {
  const huge = " ".repeat(2 ** 20 + 1);
  expect(
    await rowsOf(
      file("a.flow", huge),
      file("b.zip", zip({ "b.flow": huge })),
      file("c.zip", writeArchive(workspace).slice(0, 99)),
      file("d.flow", "\0\x01\x02"),
      file("e.pdf", ""),
      file("f.flow", RIGHT),
    ),
  ).toEqual([
    expect.stringMatching(/limit of 1 MB/),
    expect.stringMatching(/limit of 1 MB/),
    expect.stringMatching(/damaged/),
    expect.stringMatching(/binary/),
    expect.stringMatching(/not a .flow/),
    expect.stringMatching(/Passed/),
  ]);
});

test("a folder is sorted by name, and tells a student's folder from a group's", async () => {
  const entries = Object.entries({
    "zoe.flow": RIGHT,
    "group/bob.flow": WRONG,
    "group/Al.flow": RIGHT,
    "Ann Lee/count.flow": `import "lib.flow"\n${RIGHT}`,
    "Ann Lee/lib.flow": "",
    "__MACOSX/._zoe.flow": "",
    "notes.pdf": "",
  }).map(([path, text]) => entry(path, text));
  const folder: Source = { kind: "folder", name: "class", entries };
  expect(await rowsOf(folder)).toEqual([
    "Ann Lee: Passed.",
    "group/Al.flow: Passed.",
    expect.stringMatching(/^group\/bob.flow: Step 3/),
    "zoe.flow: Passed.",
  ]);
  expect(await collectHandIns(EXERCISE, [folder])).toMatchObject({
    value: { leftOut: ["notes.pdf"] },
  });
});

test("in a folder, each student gets one row, whatever they sent", async () => {
  const entries = Object.entries({
    "al.txt": `Dear teacher,\nZoe ${LINK}\nThanks`,
    "bo/essay.docx": "",
    "cy.flow.txt": RIGHT,
    "rest.txt": `Di ${LINK}\nEd ${LINK}`,
  }).map(([path, text]) => entry(path, text));
  expect(await rowsOf({ kind: "folder", name: "class", entries })).toEqual([
    "al.txt: Passed.",
    expect.stringMatching(/^bo: .*Its folder holds no .flow/),
    "cy.flow.txt: Passed.",
    "Di: Passed.",
    "Ed: Passed.",
  ]);
});

describe("grading", () => {
  const handIns = ["a", "b"].map((name) => ready(name, { kind: "link", link: LINK }));

  test("goes on after a worker is lost", async () => {
    let calls = 0;
    const failing: Grader = (...args) =>
      ++calls === 2 ? Promise.reject(new Error("Lost.")) : grader(...args);
    expect(
      await gradeAnswers(EXERCISE, handIns, { graders: [failing], onMark() {} }),
    ).toMatchObject({
      value: [{ points: 0, feedback: "The answer could not be graded. Lost." }, { passed: true }],
    });
  });

  test("warns if the solution lacks a construct", async () => {
    const warnings: string[] = [];
    const grading = {
      graders: [grader] as const,
      onMark() {},
      onWarning: warnings.push.bind(warnings),
    };
    expect(await gradeAnswers({ ...COUNTER, uses: ["try"] }, handIns, grading)).toMatchObject({
      ok: true,
    });
    expect(warnings).toEqual([expect.stringMatching(/own solution does not pass.*`try`/)]);
  });

  test("refuses to compare answers with a wrong solution", async () => {
    const exercise = { ...COUNTER, solution: WRONG };
    expect(await gradeAnswers(exercise, handIns, { graders: [grader], onMark() {} })).toMatchObject(
      {
        message: expect.stringContaining("own solution does not pass. Step 3"),
      },
    );
  });
});

test.each([
  ["=1+1", "'=1+1"],
  ["+a", "'+a"],
  ["-a", "'-a"],
  ["@a", "'@a"],
  ["\ta", `"'\ta"`],
  ["\ra", `"'\ra"`],
  ["a;=b", '"a;=b"'],
  ['Lee, "Al"', '"Lee, ""Al"""'],
])("in the CSV, %j stays text", (text, cell) => {
  expect(marksCsv([{ name: text, passed: true, points: 0.5, of: 2, feedback: text }])).toBe(
    `name,passed,points,of,feedback\r\n${cell},true,0.5,2,${cell}\r\n`,
  );
});
