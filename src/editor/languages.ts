import type { Parser } from "@lezer/common";
import { parser as psamatheParser } from "../psamathe/syntax/parser.ts";
import type { Question } from "../text/language-service.ts";
import { colourExcerpts } from "./excerpts.ts";
import { languages } from "./monaco.ts";
import { registerProviders } from "./providers/register.ts";

export interface EditorLanguage {
  readonly id: string;
  /** Colours come from this parser's tree. Without one, they come from Monaco's own tokenizer. */
  readonly parser?: Parser;
  /** What the language's service in the worker can answer. */
  readonly questions?: readonly Question[];
}

interface LanguageEntry {
  readonly extensions: readonly string[];
  /** Runs once, when the first such file is opened. */
  readonly load: () => Promise<EditorLanguage>;
}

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

const ENTRIES: readonly LanguageEntry[] = [
  { extensions: [".flow"], load: loadPsamathe },
  { extensions: [".sol"], load: loadSolidity },
];

const PSAMATHE_QUESTIONS: readonly Question[] = [
  "hover",
  "hints",
  "complete",
  "signature",
  "definition",
  "references",
  "renameTarget",
  "rename",
  "fixes",
  "outline",
  "folds",
  "assets",
  "format",
];

function loadPsamathe(): Promise<EditorLanguage> {
  const id = "psamathe";
  languages.register({ id });
  languages.setLanguageConfiguration(id, {
    ...C_LIKE,
    onEnterRules: [
      { beforeText: /^[^/]*:\s*$/, action: { indentAction: languages.IndentAction.Indent } },
    ],
  });
  colourExcerpts(id, psamatheParser);
  registerProviders(id, PSAMATHE_QUESTIONS);
  return Promise.resolve({ id, parser: psamatheParser, questions: PSAMATHE_QUESTIONS });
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
const loaded = new Map<LanguageEntry, Promise<EditorLanguage>>();

/** A language that cannot be fetched costs the colours, never the text. */
export function languageOf(fileName: string): Promise<EditorLanguage> {
  const entry = ENTRIES.find(({ extensions }) => extensions.some((end) => fileName.endsWith(end)));
  if (!entry) return Promise.resolve(PLAIN_TEXT);
  const language = loaded.get(entry) ?? entry.load().catch(() => PLAIN_TEXT);
  loaded.set(entry, language);
  return language;
}
