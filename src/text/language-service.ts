import type { Diagnostic, Fix, TextEdit } from "./diagnostic.ts";
import type { Result } from "./result.ts";
import type { SourceFile } from "./source-file.ts";
import type { SourceLocation, Span } from "./span.ts";

export interface Hover {
  readonly span: Span;
  /** How the thing is declared, as code. */
  readonly code?: string;
  /** Plain text, with code between backticks. */
  readonly paragraphs: readonly string[];
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

export type SymbolKind =
  | "contract"
  | "interface"
  | "type"
  | "field"
  | "constant"
  | "event"
  | "routine"
  | "variable"
  | "case";

export interface Completion {
  readonly label: string;
  readonly kind: SymbolKind | "keyword" | "snippet" | "file";
  readonly detail?: string;
  readonly documentation?: string;
  /** Inserted instead of the label. `${1:name}` and `$0` are stops for Tab. */
  readonly snippet?: string;
  /** It leaves the cursor where there is more to choose from. */
  readonly leadsOn?: boolean;
}

export interface Completions {
  /** The word that a completion replaces. */
  readonly span: Span;
  /** The most fitting first. */
  readonly items: readonly Completion[];
}

export interface SignatureHelp {
  readonly label: string;
  /** Spans of `label`. */
  readonly parameters: readonly Span[];
  readonly active: number;
  readonly documentation?: string;
}

export interface OutlineEntry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail: string;
  readonly span: Span;
  readonly nameSpan: Span;
  /** Of a routine. It tells overloads apart. */
  readonly parameterCount?: number;
  readonly children: readonly OutlineEntry[];
}

export interface FileEdit extends TextEdit {
  readonly span: SourceLocation;
}

/** What an editor can ask about a text. A language answers those questions that it can. */
export interface LanguageService {
  readonly hover?: (text: string, offset: number) => Hover | undefined;
  readonly hints?: (text: string) => readonly InlayHint[];
  readonly complete?: (text: string, offset: number) => Completions;
  readonly signature?: (text: string, offset: number) => SignatureHelp | undefined;
  readonly definition?: (text: string, offset: number) => SourceLocation | undefined;
  /** In all files, with the declaration. Those of one file are in the order of its text. */
  readonly references?: (text: string, offset: number) => readonly SourceLocation[];
  /** The references in this text alone. */
  readonly mentions?: (text: string, offset: number) => readonly Span[];
  /** The name that `rename` would change. */
  readonly renameTarget?: (text: string, offset: number) => Result<Span>;
  readonly rename?: (text: string, offset: number, name: string) => Result<readonly FileEdit[]>;
  readonly fixes?: (text: string, span: Span) => readonly Fix[];
  readonly outline?: (text: string) => readonly OutlineEntry[];
  /** Folding a span hides all its lines but the first. */
  readonly folds?: (text: string) => readonly Span[];
  /** The names that stand for assets, in the order of the text. */
  readonly assets?: (text: string) => readonly Span[];
  readonly format?: (text: string) => Result<string>;
}

/** A file's declarations or value, for a language that does not run on the chain. */
export interface FileSummary {
  readonly title: string;
  readonly sections: readonly {
    readonly heading: string;
    /** Each is code. */
    readonly lines: readonly string[];
  }[];
  /** Why it has no value, although it checks. */
  readonly failure?: Diagnostic;
}

export interface ImportableFile extends SourceFile {
  /** A Scilla library of `--libdir`, which an expression sees without an import. */
  readonly isShared?: boolean;
}

/** All that an editor asks of a language. `imports` are the files that `file` may import. */
export interface LanguageSupport {
  diagnose(file: SourceFile, imports: readonly ImportableFile[]): readonly Diagnostic[];
  /** For references and renames, `others` must also hold the files that import this one. */
  serviceFor(fileName: string, others: readonly ImportableFile[]): LanguageService;
  /** Nothing if the file has errors. */
  summary?(file: SourceFile, imports: readonly SourceFile[]): FileSummary | undefined;
}

export type Question = keyof LanguageService;
export type ArgumentsOf<Q extends Question> = Parameters<NonNullable<LanguageService[Q]>>;
export type AnswerTo<Q extends Question> = ReturnType<NonNullable<LanguageService[Q]>>;

/** Something that steps can name has been renamed. */
export type Rename = { readonly from: string; readonly to: string } & (
  | { readonly kind: "contract" }
  | {
      readonly kind: "routine";
      readonly contract: string;
      /** Given if the routine has overloads that keep their name. */
      readonly parameterCount?: number;
    }
  // `contract` is absent for an enum at the top of a file.
  | { readonly kind: "enum"; readonly contract?: string }
  | { readonly kind: "case"; readonly contract?: string; readonly enumeration: string }
);
