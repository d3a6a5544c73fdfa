import type { Declaration, Expression, Statement } from "../../core/program.ts";
import { withDefaultQuantity } from "../../core/type-facts.ts";
import type { Context } from "../context.ts";
import type { Checked } from "../expressions/checked.ts";
import { ANY } from "../state/holding.ts";
import { pathTo, placeAt } from "./path.ts";
import type { Path } from "./path.ts";

/** `name` is what the generated code will call it. */
export function declareTemporary(
  cx: Context,
  name: string,
  { core, type, holding }: Checked,
): Declaration {
  const variable = cx.createVariable(
    { text: name, span: core.span },
    withDefaultQuantity(type),
    holding,
    "temporary",
  );
  return { kind: "declare", variable, value: core, span: core.span };
}

export function keepInTemporary(
  cx: Context,
  setup: Statement[],
  name: string,
  value: Checked,
): Path {
  const declaration = declareTemporary(cx, name, value);
  setup.push(declaration);
  return pathTo(declaration.variable, value.core.span, cx.checker.textOf(value.core.span));
}

/** Evaluates a plain value in `setup`, and gives an expression that only fetches the result. */
export function pin(cx: Context, setup: Statement[], name: string, value: Expression): Expression {
  if (value.kind === "literal") return value;
  const { type, span } = value;
  const path = keepInTemporary(cx, setup, name, { core: value, type, holding: ANY });
  return { kind: "read", place: placeAt(path, [withDefaultQuantity(type).quantity]), type, span };
}

export function pinKeys(cx: Context, setup: Statement[], path: Path): Path {
  const steps = path.steps.map((step) =>
    step.kind === "field" ? step : { ...step, key: pin(cx, setup, step.kind, step.key) },
  );
  return { ...path, steps };
}

export function afterSetup(statements: readonly Statement[], value: Checked): Checked {
  if (statements.length === 0) return value;
  const { type, span } = value.core;
  return { ...value, core: { kind: "block", statements, result: value.core, type, span } };
}
