import { grouped, listed, quoted } from "../../text/words.ts";
import type { Atom, Term, Variable } from "../core.ts";
import { overLimit } from "../problems.ts";
import type * as Ast from "../syntax/ast.ts";
import { isSameType } from "../types/assignable.ts";
import { bytesOf, STRING } from "../types/built-in.ts";
import { fieldsOf, isLargerThan, substitute } from "../types/substitute.ts";
import { primitive, UNKNOWN, type Type } from "../types/types.ts";
import { BUILTIN_NAMES, builtinType } from "./builtin-types.ts";
import { typeName, type Context } from "./context.ts";
import { checkArity, checkMatch, lookUpConstructor } from "./matches.ts";
import { messageType } from "./messages.ts";
import { resolveType } from "./resolve-type.ts";

export const MAX_TYPE_PARTS = 10_000;

export interface Checked<Kind = Term> {
  readonly term: Kind;
  readonly type: Type;
}

const INVALID: Checked = { term: { kind: "invalid" }, type: UNKNOWN };

export function checkExpression(cx: Context, expression: Ast.Expression): Checked {
  switch (expression.kind) {
    case "let":
      return cx.scoped(() => {
        const bound = expression.bindings.map((binding) => checkBinding(cx, binding));
        const { term, type } = checkExpression(cx, expression.body);
        return {
          type,
          term: bound.reduceRight(
            (body, binding): Term => ({ kind: "let", ...binding, body }),
            term,
          ),
        };
      });
    case "function":
      return cx.scoped(() => {
        const { name, type } = expression.parameter;
        const parameter = cx.declare(name, resolveType(cx, type));
        const { term: body, type: to } = checkExpression(cx, expression.body);
        return {
          term: { kind: "function", parameter, body },
          type: { kind: "function", from: parameter.type, to },
        };
      });
    case "typeFunction":
      return checkTypeFunction(cx, expression.variable, expression.body);
    case "application":
      return checkApplication(cx, expression);
    case "instantiation":
      return checkInstantiation(cx, expression);
    case "construction":
      return checkConstruction(cx, expression);
    case "builtin":
      return checkBuiltin(cx, expression);
    case "match":
      return checkMatchExpression(cx, expression);
    case "message": {
      const checked = expression.entries.map((entry) => ({
        ...entry,
        ...checkAtom(cx, entry.value),
      }));
      const entries = checked.map(({ label, term }) => [label.text, term] as const);
      return {
        term: { kind: "message", entries, ...siteOf(cx, expression) },
        type: messageType(cx, expression, checked),
      };
    }
    case "number":
    case "string":
    case "bytes":
    case "emptyMap":
      return checkAtom(cx, expression);
  }
}

/** The variable gets the type that was found, which may be narrower than its annotation. */
export function checkBinding(
  cx: Context,
  { name, annotation, value }: Ast.Binding,
): { variable: Variable; value: Term } {
  const { term, type } = checkExpression(cx, value);
  if (annotation) cx.expect(resolveType(cx, annotation), type, name.span, quoted(name.text));
  return { variable: cx.declare(name, type), value: term };
}

function siteOf(cx: Context, { span }: Ast.Expression): { span?: Ast.Name["span"] } {
  return cx.isMain ? { span } : {};
}

function checkAtom(cx: Context, atom: Ast.Entry["value"]): Checked<Atom> {
  switch (atom.kind) {
    case "number":
      return { term: atom, type: primitive(atom.type) };
    case "string":
      return { term: atom, type: STRING };
    case "bytes":
      return { term: atom, type: bytesOf(atom.value.length) };
    case "emptyMap": {
      const type = {
        kind: "map",
        key: resolveType(cx, atom.key),
        value: resolveType(cx, atom.value),
      } as const;
      return { term: { kind: "emptyMap", type }, type };
    }
    case "variable": {
      const variable = cx.lookUp(atom.name);
      return { term: { kind: "variable", variable }, type: variable.type };
    }
  }
}

function checkTypeFunction(
  cx: Context,
  { text: variable, span }: Ast.Name,
  written: Ast.Expression,
): Checked {
  const isReused = cx.typeVariables.has(variable);
  if (isReused)
    cx.report("name", span, `The type variable ${quoted(variable)} is already in scope.`);
  cx.typeVariables.add(variable);
  const { term, type } = checkExpression(cx, written);
  if (isReused) return INVALID;
  cx.typeVariables.delete(variable);
  return { term: { kind: "function", body: term }, type: { kind: "forall", variable, body: type } };
}

function checkApplication(cx: Context, use: Ast.Use<"application">): Checked {
  const callee = cx.lookUp(use.name);
  let { type } = callee;
  if (use.args.length === 0) return { term: { kind: "variable", variable: callee }, type };
  const args = use.args.map((name) => {
    if (type.kind !== "function" && type.kind !== "unknown") {
      const hint =
        type.kind === "forall"
          ? `Give it its types first, as in \`@${use.name.text} Uint32\`.`
          : undefined;
      cx.report(
        "type",
        name.span,
        `${quoted(use.name.text)} has the type ${typeName(callee.type)}, so it cannot take this argument.`,
        hint,
      );
    }
    const { from, to } = type.kind === "function" ? type : { from: UNKNOWN, to: UNKNOWN };
    type = to;
    return cx.lookUpAs(from, name);
  });
  return { term: { kind: "application", callee, args, ...siteOf(cx, use) }, type };
}

function checkInstantiation(cx: Context, use: Ast.Use<"instantiation">): Checked {
  const callee = cx.lookUp(use.name);
  let { type } = callee;
  for (const written of use.types) {
    const argument = resolveType(cx, written);
    if (type.kind !== "forall" && type.kind !== "unknown")
      cx.report(
        "type",
        written.span,
        `${quoted(use.name.text)} has the type ${typeName(callee.type)}, so it cannot take this type argument.`,
      );
    type =
      type.kind === "forall"
        ? substitute(type.body, new Map([[type.variable, argument]]))
        : UNKNOWN;
    if (isLargerThan(type, MAX_TYPE_PARTS))
      throw overLimit(use.span, `The type of this has more than ${grouped(MAX_TYPE_PARTS)} parts.`);
  }
  return {
    term: { kind: "application", callee, args: use.types.map(() => undefined), ...siteOf(cx, use) },
    type,
  };
}

function checkConstruction(cx: Context, { name, ...use }: Ast.Use<"construction">): Checked {
  const constructor = lookUpConstructor(cx, name);
  const types = use.types.map((each) => resolveType(cx, each));
  const isComplete =
    constructor !== undefined &&
    checkArity(cx, name, constructor.of.parameters.length, types.length, "type argument") &&
    checkArity(cx, name, constructor.fields.length, use.args.length);
  const fields = isComplete ? fieldsOf(constructor, types) : [];
  const args = use.args.map((each, index) => cx.lookUpAs(fields[index] ?? UNKNOWN, each));
  if (!isComplete) return INVALID;
  return {
    term: { kind: "construction", constructor, args },
    type: { kind: "data", of: constructor.of, args: types },
  };
}

function checkBuiltin(cx: Context, use: Ast.Use<"builtin">): Checked {
  const { name } = use;
  const args = use.args.map((each) => cx.lookUp(each));
  const types = args.map(({ type }) => type);
  const builtin = builtinType(name.text);
  if (!builtin) cx.reportUnknown("builtin", name, BUILTIN_NAMES);
  if (!builtin || !checkArity(cx, name, 0, use.types.length, "type argument")) return INVALID;
  if (!checkArity(cx, name, builtin.arity, args.length) || types.includes(UNKNOWN)) return INVALID;
  const type = builtin.result(types);
  if (!type) {
    cx.report(
      "type",
      use.span,
      `${quoted(name.text)} takes ${builtin.takes}, but has ${listed(types.map(typeName))}.`,
    );
    return INVALID;
  }
  cx.mention(
    name,
    types.reduceRight((to, from): Type => ({ kind: "function", from, to }), type),
  );
  return { term: { kind: "builtin", name: name.text, args, ...siteOf(cx, use) }, type };
}

function checkMatchExpression(cx: Context, match: Ast.Match<Ast.Expression>): Checked {
  let type = UNKNOWN;
  const { subject, arms } = checkMatch(cx, match, (body) => {
    const arm = checkExpression(cx, body);
    if (type.kind === "unknown") type = arm.type;
    else if (!isSameType(type, arm.type))
      cx.report(
        "type",
        body.span,
        `This arm has the type ${typeName(arm.type)}, but the first has ${typeName(type)}.`,
      );
    return arm.term;
  });
  return { term: { kind: "match", subject, arms }, type };
}
