import type { Parser } from "@lezer/common";
import { parser as psamatheParser } from "../psamathe/syntax/parser.ts";
import type { Question } from "../text/language-service.ts";
import { languageOfFile, type Language } from "../text/source-file.ts";
import type { EditorLanguage } from "./editor-language.ts";
import { colourExcerpts } from "./excerpts.ts";
import { provideWhenLoaded } from "./late-features.ts";
import { languages } from "./monaco.ts";

const C_LIKE: languages.LanguageConfiguration = {
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  brackets: [
    ["{", "}"],
    ["[", "]"],
    ["(", ")"],
  ],
  // Typing the closer steps over it, so `--[ n ]->` comes out as it is typed.
  autoClosingPairs: [
    { open: "{", close: "}" },
    { open: "[", close: "]" },
    { open: "(", close: ")" },
    { open: '"', close: '"' },
  ],
};

/** Each runs once, when the first file in its language is opened. */
const LOADERS: Record<Language, () => Promise<EditorLanguage>> = {
  psamathe: loadPsamathe,
  solidity: loadSolidity,
  scilla: loadScilla,
};

const PSAMATHE_QUESTIONS: readonly Question[] = [
  "hover",
  "hints",
  "complete",
  "signature",
  "definition",
  "references",
  "mentions",
  "renameTarget",
  "rename",
  "fixes",
  "outline",
  "folds",
  "assets",
  "format",
];

function register(
  id: Language,
  parser: Parser,
  questions: readonly Question[],
  configuration: languages.LanguageConfiguration,
): EditorLanguage {
  languages.register({ id });
  languages.setLanguageConfiguration(id, configuration);
  colourExcerpts(id, parser);
  provideWhenLoaded(id, questions);
  return { id, parser, questions };
}

function loadPsamathe(): Promise<EditorLanguage> {
  const onEnterRules = [
    { beforeText: /^[^/]*:\s*$/, action: { indentAction: languages.IndentAction.Indent } },
  ];
  return Promise.resolve(
    register("psamathe", psamatheParser, PSAMATHE_QUESTIONS, { ...C_LIKE, onEnterRules }),
  );
}

async function loadScilla(): Promise<EditorLanguage> {
  const { parser } = await import("../scilla/syntax/scilla-parser.ts");
  return register("scilla", parser, ["hover", "folds"], {
    ...C_LIKE,
    comments: { blockComment: ["(*", "*)"] },
  });
}

/** Monaco's list of keywords is older than these. */
const NEWER_SOLIDITY_KEYWORDS =
  `abstract assembly calldata catch delete emit error fallback immutable
  indexed interface memory override payable pure receive revert storage transient try type
  unchecked view virtual`.split(/\s+/);

async function loadSolidity(): Promise<EditorLanguage> {
  const id = "solidity";
  const { language } = await import("monaco-editor/languages/definitions/solidity/solidity");
  languages.register({ id });
  languages.setLanguageConfiguration(id, C_LIKE);
  languages.setMonarchTokensProvider(id, {
    ...language,
    keywords: [...language.keywords, ...NEWER_SOLIDITY_KEYWORDS],
  });
  return { id };
}

const PLAIN_TEXT: EditorLanguage = { id: "plaintext" };
const loaded = new Map<Language, Promise<EditorLanguage>>();

/** If a language cannot be fetched, its files are shown as plain text. */
export function languageOf(fileName: string): Promise<EditorLanguage> {
  const name = languageOfFile(fileName);
  if (!name) return Promise.resolve(PLAIN_TEXT);
  const language = loaded.get(name) ?? LOADERS[name]().catch(() => PLAIN_TEXT);
  loaded.set(name, language);
  return language;
}
