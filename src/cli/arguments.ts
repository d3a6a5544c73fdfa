import { delimiter } from "node:path";
import { parseArgs } from "node:util";
import type { Engine } from "../api/types.ts";
import { whyNotCompile, whyNotRun } from "../api/usage.ts";
import { extensionOf, isScilla, isSolidity, languageOfFile } from "../text/source-file.ts";
import { closestName } from "../text/suggest.ts";
import { listed, quoted } from "../text/words.ts";
import { wrongUsage } from "./output.ts";
import { searchCommand, type SearchCommand } from "./search-arguments.ts";

export type Command =
  | { readonly name: "help" | "version" }
  | { readonly name: "serve"; readonly port?: number }
  | { readonly name: "lsp"; readonly libraryFolders: readonly string[] }
  | {
      readonly name: "check";
      readonly files: readonly string[];
      readonly libraryFolders: readonly string[];
    }
  | { readonly name: "fmt"; readonly files: readonly string[]; readonly onlyCheck: boolean }
  | {
      readonly name: "grade";
      readonly exercise: string;
      readonly answers: readonly string[];
      readonly csv?: string;
    }
  | SearchCommand
  | { readonly name: "map"; readonly file: string }
  | { readonly name: "evaluate"; readonly file: string; readonly libraryFolders: readonly string[] }
  | { readonly name: "compile"; readonly file: string; readonly out?: string }
  | {
      readonly name: "export";
      readonly files: readonly string[];
      readonly scenario?: string;
      readonly out: string;
    }
  | {
      readonly name: "run";
      readonly files: readonly string[];
      readonly scenario?: string;
      readonly engine?: Engine;
    };

const OPTIONS = {
  port: { type: "string" },
  out: { type: "string", short: "o" },
  scenario: { type: "string" },
  engine: { type: "string" },
  libdir: { type: "string" },
  check: { type: "boolean" },
  against: { type: "string" },
  seed: { type: "string" },
  calls: { type: "string" },
  seconds: { type: "string" },
  csv: { type: "string" },
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** The commands that each option belongs to, unless it goes with all. */
const OWNERS = new Map([
  ["port", ["serve"]],
  ["out", ["compile", "search", "export"]],
  ["scenario", ["run", "search", "export"]],
  ["engine", ["run"]],
  ["libdir", ["check", "run", "lsp"]],
  ["check", ["fmt"]],
  ["csv", ["grade"]],
  ["against", ["search"]],
  ["seed", ["search"]],
  ["calls", ["search"]],
  ["seconds", ["search"]],
  ["stdio", ["lsp"]],
  ["clientProcessId", ["lsp"]],
]);
const COMMANDS = [
  "serve",
  "check",
  "fmt",
  "compile",
  "run",
  "map",
  "search",
  "grade",
  "lsp",
  "export",
] as const;
const MAX_PORT = 65_535;

/** Throws a `Refusal` for wrong usage. */
export function parseCommand(args: string[]): Command {
  // Not strict, so that the sentences about mistakes are ours.
  const { values, positionals, tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const [word = "serve", ...files] = positionals;
  if (values.help || word === "help") return { name: "help" };
  if (values.version) return { name: "version" };

  const given = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const isFlag = token.name === "json" || token.name === "check" || token.name === "stdio";
    if (isFlag && token.value !== undefined) throw wrongUsage(`${token.rawName} takes no value.`);
    if (token.name !== "json") given.set(token.name, isFlag ? "" : valueOf(token, given));
  }
  const name = COMMANDS.find((command) => command === word);
  if (!name) throw wrongUsage(unknownCommand(word));
  if (name === "lsp" && (values.json || files.length > 0))
    throw wrongUsage("`lsp` takes no files and no --json: an editor starts it, and talks to it.");
  for (const option of given.keys()) {
    const owners = OWNERS.get(option) ?? [];
    if (!owners.includes(name))
      throw wrongUsage(
        `--${option} goes with ${listed(owners.map(quoted), "or")}, not with \`${name}\`.`,
      );
  }
  return commandOf(name, files, given);
}

function valueOf(
  { name, rawName, value }: { name: string; rawName: string; value?: string },
  given: ReadonlyMap<string, string>,
): string {
  if (!OWNERS.has(name)) {
    const close = closestName(name, Object.keys(OPTIONS));
    const hint = close ? `did you mean --${close}?` : "see `psamathe --help`.";
    throw wrongUsage(`There is no option ${rawName}; ${hint}`);
  }
  if (!value || value.startsWith("--")) throw wrongUsage(`${rawName} needs a value.`);
  if (!given.has(name)) return value;
  if (name === "libdir") return given.get(name) + delimiter + value;
  throw wrongUsage(`${rawName} is given twice.`);
}

function unknownCommand(word: string): string {
  const command = word === "format" ? "fmt" : closestName(word, COMMANDS);
  const close = languageOfFile(word) ? `run ${word}` : command;
  const hint = close ? `did you mean \`psamathe ${close}\`?` : "see `psamathe --help`.";
  return `There is no command ${quoted(word)}; ${hint}`;
}

function commandOf(
  name: (typeof COMMANDS)[number],
  files: readonly string[],
  options: ReadonlyMap<string, string>,
): Command {
  const [file] = files;
  if (name === "serve") {
    if (file !== undefined) throw wrongUsage("`serve` takes no files.");
    return { name, port: parsePort(options.get("port")) };
  }
  const libraryFolders = options.get("libdir")?.split(delimiter).filter(Boolean) ?? [];
  if (name === "lsp") return { name, libraryFolders };
  if (name === "grade") return gradeCommand(files, options.get("csv"));
  if (!file) throw wrongUsage(`\`${name}\` needs a file, as in \`psamathe ${name} token.flow\`.`);
  if (files.includes("")) throw wrongUsage("One of the file names is empty.");
  if (name === "check") return { name, files, libraryFolders };
  if (name === "search") return searchCommand(files, options);
  if (name === "export") return exportCommand(files, options);
  if (name === "fmt") return { name, files, onlyCheck: options.has("check") };
  if (name === "map") {
    if (files.length > 1) throw wrongUsage("`map` takes one file.");
    if (isSolidity({ name: file }) || isScilla({ name: file }))
      throw wrongUsage(
        `Only Psamathe says where its assets can go, so ${quoted(file)} has no map.`,
      );
    return { name, file };
  }
  if (name === "compile") {
    if (files.length > 1) throw wrongUsage("`compile` takes one file.");
    refuse(whyNotCompile(file, options.has("out")));
    return { name, file, out: options.get("out") };
  }
  const engine = options.get("engine");
  if (engine !== undefined && engine !== "evm" && engine !== "interpreter") {
    throw wrongUsage(`There is no engine ${quoted(engine)}, only \`evm\` and \`interpreter\`.`);
  }
  refuse(whyNotRun(files, { hasScenario: options.has("scenario"), engine }));
  return isScilla({ name: file })
    ? { name: "evaluate", file, libraryFolders }
    : { name, files, scenario: options.get("scenario"), engine };
}

function refuse(reason: string | undefined): void {
  if (reason) throw wrongUsage(reason);
}

function exportCommand(files: readonly string[], options: ReadonlyMap<string, string>): Command {
  const scilla = files.find((name) => isScilla({ name }));
  if (scilla !== undefined)
    throw wrongUsage(`Scilla does not run on Ethereum, so ${quoted(scilla)} cannot be exported.`);
  const out = options.get("out");
  if (out === undefined)
    throw wrongUsage("`export` needs a folder, as in `psamathe export token.flow -o token`.");
  return { name: "export", files, scenario: options.get("scenario"), out };
}

function gradeCommand([exercise, ...answers]: readonly string[], csv: string | undefined): Command {
  if (!exercise || answers.length === 0 || isProgram(exercise))
    throw wrongUsage(
      "`grade` needs an exercise and then answers, as in `psamathe grade token.md answers`.",
    );
  if (answers.includes("")) throw wrongUsage("One of the file names is empty.");
  if (csv !== undefined && (isProgram(csv) || csv === exercise || answers.includes(csv)))
    throw wrongUsage(`--csv would write over ${quoted(csv)}; give it a name such as marks.csv.`);
  return { name: "grade", exercise, answers, csv };
}

function isProgram(file: string): boolean {
  return languageOfFile(file) !== undefined || extensionOf(file) === ".zip";
}

function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw wrongUsage(`--port needs a number from 0 to ${MAX_PORT}, not ${quoted(text)}.`);
}
