// Grades a class's answers to the token lesson with the built command line, as a teacher would.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import * as v from "valibot";
import { build } from "vite";
import { startingWorkspace, type Exercise } from "../exercise/exercise.ts";
import { readExercise } from "../exercise/read-exercise.ts";
import { writeArchive } from "../workspace/archive.ts";
import { packLink } from "../workspace/link-format.ts";
import { printRoute } from "../workspace/route.ts";
import type { Table } from "./table.ts";

const COUNT = 100;
const TARGET_SECONDS = 120;
const OUTPUT = v.object({ answers: v.array(v.object({ name: v.string(), passed: v.boolean() })) });

const TRANSFER = "wallets[msg.sender] --[ amount ]-> wallets[to]";
const APPROVE = "allowances[msg.sender][spender] := amount";
const SPEND = "allowances[owner][msg.sender] --[ amount ]-> consume";

interface Kind {
  readonly isRight?: true;
  /** A line of the solution, and what stands in its place. */
  readonly edit: readonly [string, string];
  /** Its file, zip or link loses its end. */
  readonly isCut?: true;
}

/** Each is used ten times. `n` makes the code of each answer differ, so that no cache helps. */
function kindOf(n: number): Kind {
  const guarded = `only when amount <= wallets[msg.sender]; ${TRANSFER}`;
  const kinds: readonly [Kind, ...Kind[]] = [
    { isRight: true, edit: [TRANSFER, TRANSFER] },
    { isRight: true, edit: [TRANSFER, guarded] },
    {
      isRight: true,
      edit: [TRANSFER, "wallets[msg.sender] --[ amount ]-> var coins; coins --> wallets[to]"],
    },
    {
      isRight: true,
      edit: [SPEND, "allowances[owner][msg.sender] := allowances[owner][msg.sender] - amount"],
    },
    {
      isRight: true,
      edit: [APPROVE, `if amount != allowances[msg.sender][spender] { ${APPROVE} }`],
    },
    { edit: [SPEND, "pass"] },
    // The check's steps miss these two, so each takes a search, solc and the EVM.
    { edit: [APPROVE, `only when amount < ${1000 + n}; ${APPROVE}`] },
    {
      edit: [APPROVE, `allowances[msg.sender][spender] := min(amount, ${60 + Math.floor(n / 10)})`],
    },
    {
      edit: [
        TRANSFER,
        n % 50 === 8 ? `for i in 0..2 ** 200 { allowances[to][to] := i }` : "wallets[to] += amount",
      ],
    },
    { edit: [TRANSFER, TRANSFER], isCut: true },
  ];
  return kinds[n % kinds.length] ?? kinds[0];
}

/** As files, zips and links, in turn. Gives whether each should pass, by its name. */
async function writeAnswers(exercise: Exercise, folder: string): Promise<Map<string, boolean>> {
  const expected = new Map<string, boolean>();
  const links: string[] = [];
  for (let n = 0; n < COUNT; n++) {
    const { isRight = false, edit, isCut } = kindOf(n);
    const { solution = "" } = exercise;
    if (!solution.includes(edit[0])) throw new Error(`The solution has no line ${edit[0]}`);
    const text = solution
      .replace(...edit)
      .replace(/\}\s*$/, `  view own${n}() returns nat := ${n}\n}\n`);
    const workspace = startingWorkspace({ ...exercise, start: text });
    const end = isCut ? -40 : undefined;
    const name = `student ${n}${[".flow", ".zip", ""][n % 3]}`;
    expected.set(name, isRight);
    if (n % 3 === 0) writeFileSync(join(folder, name), text.slice(0, end));
    else if (n % 3 === 1) writeFileSync(join(folder, name), writeArchive(workspace).slice(0, end));
    else {
      const route = await packLink({ workspace, view: {} });
      if (!route.ok) throw new Error(route.message);
      links.push(`${name} ${printRoute(route.value).slice(0, end)}`);
    }
  }
  writeFileSync(join(folder, "links.txt"), links.join("\n"));
  return expected;
}

export async function gradeTable(): Promise<Table> {
  const lesson = join(
    "lessons",
    readdirSync("lessons").find((name) => /^\d+-token\.md$/.test(name)) ?? "",
  );
  const exercise = readExercise(lesson, readFileSync(lesson, "utf8"));
  if (!exercise.ok) throw new Error(exercise.message);
  await build({ configFile: "vite.cli.config.ts", logLevel: "error" });
  const folder = mkdtempSync(join(tmpdir(), "psamathe-"));
  try {
    const expected = await writeAnswers(exercise.value, folder);
    const started = performance.now();
    const args = ["dist/cli/psamathe.js", "grade", lesson, folder, "--json"];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    const seconds = (performance.now() - started) / 1000;
    const { answers } = v.parse(OUTPUT, JSON.parse(stdout));
    const agreed = answers.filter(({ name, passed }) => expected.get(name) === passed).length;
    return {
      heads: ["Grading", "Measured", "Target"],
      rows: [
        {
          cells: [
            `${COUNT} answers to the token lesson`,
            `${seconds.toFixed(1)} s`,
            `${TARGET_SECONDS} s`,
          ],
          isMet: seconds <= TARGET_SECONDS,
        },
        { cells: ["Verdicts as intended", String(agreed), String(COUNT)], isMet: agreed === COUNT },
      ],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
