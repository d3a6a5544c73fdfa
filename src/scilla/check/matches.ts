import { counted, quoted } from "../../text/words.ts";
import type { Pattern, Variable } from "../core.ts";
import { overLimit } from "../problems.ts";
import type * as Ast from "../syntax/ast.ts";
import { fieldsOf } from "../types/substitute.ts";
import { data, UNKNOWN, type Constructor, type Type } from "../types/types.ts";
import { typeName, type Context } from "./context.ts";
import { Coverage, printPattern, TooComplex } from "./coverage.ts";

export interface CheckedMatch<Body> {
  readonly subject: Variable;
  readonly arms: readonly { readonly pattern: Pattern; readonly body: Body }[];
}

/** For expressions and statements alike. `checkBody` runs with the arm's variables in scope. */
export function checkMatch<Written, Body>(
  cx: Context,
  match: Ast.Match<Written>,
  checkBody: (body: Written) => Body,
): CheckedMatch<Body> {
  const subject = cx.lookUp(match.subject);
  let arePatternsSound = subject.type.kind !== "unknown";
  const arms = match.arms.map((arm) =>
    cx.scoped(() => {
      const { length } = cx.diagnostics;
      const pattern = checkPattern(cx, arm.pattern, subject.type, () => (arePatternsSound = false));
      arePatternsSound &&= cx.diagnostics.length === length;
      return { pattern, body: checkBody(arm.body) };
    }),
  );
  if (arms.length === 0) cx.report("match", match.span, "A match needs at least one arm.");
  else if (arePatternsSound)
    checkCoverage(
      cx,
      match,
      arms.map(({ pattern }) => pattern),
    );
  return { subject, arms };
}

export function lookUpConstructor(cx: Context, name: Ast.Name): Constructor | undefined {
  const constructor = cx.constructors.get(name.text);
  if (!constructor) {
    cx.reportUnknown("constructor", name, cx.constructors.keys());
    return undefined;
  }
  const { of, fields } = constructor;
  const made = data(of, ...of.parameters.map((each): Type => ({ kind: "variable", name: each })));
  cx.mention(
    name,
    fields.reduceRight((to, from): Type => ({ kind: "function", from, to }), made),
  );
  return constructor;
}

export function checkArity(
  cx: Context,
  { text, span }: Ast.Name,
  wanted: number,
  given: number,
  noun = "argument",
): boolean {
  if (wanted !== given)
    cx.report("type", span, `${quoted(text)} takes ${counted(wanted, noun)}, but has ${given}.`);
  return wanted === given;
}

/** `onUnknownType` is called where a constructor meets a type that has an error. */
function checkPattern(
  cx: Context,
  pattern: Ast.Pattern,
  type: Type,
  onUnknownType: () => void,
): Pattern {
  if (pattern.kind === "wildcard") return { kind: "any" };
  if (pattern.kind === "binder") return { kind: "any", variable: cx.declare(pattern.name, type) };
  const { name } = pattern;
  const constructor = lookUpConstructor(cx, name);
  let fields: readonly Type[] = [];
  if (type.kind === "unknown") onUnknownType();
  else if (constructor && (type.kind !== "data" || type.of !== constructor.of))
    cx.report("type", name.span, `${quoted(name.text)} is not a constructor of ${typeName(type)}.`);
  else if (
    constructor &&
    type.kind === "data" &&
    checkArity(cx, name, constructor.fields.length, pattern.args.length)
  )
    fields = fieldsOf(constructor, type.args);
  const args = pattern.args.map((each, index) =>
    checkPattern(cx, each, fields[index] ?? UNKNOWN, onUnknownType),
  );
  return constructor ? { kind: "constructor", constructor, args } : { kind: "any" };
}

function checkCoverage(
  cx: Context,
  { subject, arms }: Ast.Match<unknown>,
  patterns: readonly Pattern[],
): void {
  const coverage = new Coverage();
  try {
    for (const [index, { pattern }] of arms.entries()) {
      if (!coverage.uncovered(patterns.slice(0, index), patterns[index]))
        cx.report(
          "match",
          pattern.span,
          "This arm is never reached: those before it match all that it does.",
        );
    }
    const missed = coverage.uncovered(patterns);
    if (missed)
      cx.report("match", subject.span, `This match has no arm for \`${printPattern(missed)}\`.`);
  } catch (error) {
    throw error instanceof TooComplex
      ? overLimit(subject.span, "This match has too many cases to check.")
      : error;
  }
}
