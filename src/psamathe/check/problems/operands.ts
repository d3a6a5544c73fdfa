// An operator on values that it does not work on, as other languages would allow.
import type { Fix } from "../../../text/diagnostic.ts";
import type { SourceLocation } from "../../../text/span.ts";
import { underlying } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import type { EnumType, Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Advice } from "./names.ts";
import { error, quoted, replacement } from "./problem.ts";
import type { Problem } from "./problem.ts";

export function notForOperator(
  span: SourceLocation,
  operator: string,
  type: Type,
  advice: Advice,
): Problem {
  return error("type-mismatch", span, `\`${operator}\` does not work on ${quoted(type)}.`, advice);
}

export interface Joined {
  readonly text: string;
  readonly type: Type;
}

/** `parts` are the operands of a chain of `+`. Numbers at its start would be added first. */
export function concatFix(span: SourceLocation, parts: readonly Joined[]): Fix | undefined {
  const kinds = parts.map(({ type }) => underlying(type).kind);
  const isJoinable = kinds.every((kind) => kind === "string" || kind === "number");
  if (!isJoinable || !kinds.slice(0, 2).includes("string")) return undefined;
  const args = parts.map(({ text }, index) =>
    kinds[index] === "number" ? `string(${text})` : text,
  );
  return replacement(span, `concat(${args.join(", ")})`);
}

/** `xs = []` */
export function adviceOnEmptiness(
  span: SourceLocation,
  collection: string,
  operator: string,
): Advice {
  const test = `length(${collection}) ${operator} 0`;
  return { hint: `Ask for its length: \`${test}\`.`, fix: replacement(span, test) };
}

/** `other` is what a value of the enum is compared with. */
export function adviceOnEnum(type: EnumType, other: Ast.Expression): Advice {
  const meant =
    other.kind === "number"
      ? type.cases[Number(other.value)]
      : type.cases.find(
          (each) => other.kind === "string" && each.toLowerCase() === other.value.toLowerCase(),
        );
  const written = `${typeName(type)}.${meant ?? type.cases[0]}`;
  return {
    hint: `Compare it with a case, such as \`${written}\`. \`nat(…)\` gives the number of a case.`,
    fix: meant === undefined ? undefined : replacement(other.span, written),
  };
}
