import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";
import { closestName } from "../../text/suggest.ts";
import { quoted } from "../../text/words.ts";
import type { Variable } from "../core.ts";
import { problem, type Code } from "../problems.ts";
import type { Entry, Message, Name } from "../syntax/ast.ts";
import { isAssignable } from "../types/assignable.ts";
import { BUILT_IN_TYPES } from "../types/built-in.ts";
import { printType } from "../types/print-type.ts";
import { UNKNOWN, type Constructor, type DataType, type Type } from "../types/types.ts";
import { forbiddenPartOf, type Use } from "../types/uses.ts";

/** Each search for a close name reads the whole scope, so only the first few errors get one. */
const MOST_SUGGESTIONS = 20;

/** What a name in the text stands for. */
export interface Mention {
  readonly span: Span;
  /** As code. It is only spelt out for a hover. */
  readonly describe: () => string;
}

export interface SeenMessage {
  readonly syntax: Message;
  readonly type: string;
  readonly entries: readonly (Entry & { readonly type: Type })[];
}

/** The scopes of one file's check, and what the check has found. */
export class Context {
  readonly diagnostics: Diagnostic[] = [];
  readonly mentions: Mention[] = [];
  readonly variables = new Map<string, Variable>();
  readonly typeVariables = new Set<string>();
  readonly types = new Map<string, DataType>(BUILT_IN_TYPES.map((type) => [type.name, type]));
  readonly constructors = new Map<string, Constructor>(
    BUILT_IN_TYPES.flatMap(({ constructors }) =>
      constructors.map((each) => [each.name, each] as const),
    ),
  );
  messages: SeenMessage[] = [];
  /** What each local hides, in the order of declaration. */
  private readonly hidden: [string, Variable | undefined][] = [];

  /** `isMain` is false for a library that is imported, whose spans mean nothing to the user. */
  constructor(readonly isMain: boolean) {}

  report(code: Code, span: Span, message: string, hint?: string): void {
    this.diagnostics.push(problem(code, span, message, hint));
  }

  reportUnknown(what: string, { text, span }: Name, known: Iterable<string>, hint?: string): void {
    const close = this.diagnostics.length < MOST_SUGGESTIONS ? closestName(text, known) : undefined;
    this.report(
      "name",
      span,
      `There is no ${what} ${quoted(text)}.`,
      hint ?? (close && `Did you mean \`${close}\`?`),
    );
  }

  mention({ text, span }: Name, type: Type, keyword = ""): void {
    if (this.isMain)
      this.mentions.push({ span, describe: () => `${keyword}${text} : ${printType(type)}` });
  }

  /** Variables that `work` declares end with it. */
  scoped<Result>(work: () => Result): Result {
    const { length } = this.hidden;
    const result = work();
    for (const [name, outer] of this.hidden.splice(length).toReversed()) {
      if (outer) this.variables.set(name, outer);
      else this.variables.delete(name);
    }
    return result;
  }

  declare(name: Name | string, type: Type): Variable {
    const variable = { name: typeof name === "string" ? name : name.text, type };
    this.hidden.push([variable.name, this.variables.get(variable.name)]);
    this.variables.set(variable.name, variable);
    if (typeof name !== "string") this.mention(name, type);
    return variable;
  }

  /** Hints for names that are known, but not as variables. */
  readonly notVariables = new Map<string, string>();

  lookUp(name: Name): Variable {
    const variable = this.variables.get(name.text);
    if (variable) this.mention(name, variable.type);
    else
      this.reportUnknown("variable", name, this.variables.keys(), this.notVariables.get(name.text));
    return variable ?? { name: name.text, type: UNKNOWN };
  }

  /** `subject` begins the sentence, as in "The key". */
  expect(expected: Type, actual: Type, span: Span, subject: string): void {
    if (isAssignable(expected, actual)) return;
    this.report(
      "type",
      span,
      `${subject} must have the type ${typeName(expected)}, but has ${typeName(actual)}.`,
    );
  }

  lookUpAs(expected: Type, name: Name): Variable {
    const variable = this.lookUp(name);
    this.expect(expected, variable.type, name.span, `Here ${quoted(name.text)}`);
    return variable;
  }

  expectFit(use: Use, type: Type, span: Span, subject: string): void {
    const obstacle = forbiddenPartOf(type, use);
    if (obstacle)
      this.report(
        "type",
        span,
        `${subject} cannot contain ${obstacle}, and ${typeName(type)} does.`,
      );
  }
}

export function typeName(type: Type): string {
  return `\`${printType(type)}\``;
}
