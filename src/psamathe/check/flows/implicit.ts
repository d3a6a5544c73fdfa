// Expressions that the checker turns into flows.
import type { Flow, Spelling } from "../../core/flow.ts";
import type { Statement } from "../../core/program.ts";
import { collectionOf, isAsset, withDefaultQuantity } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { failed } from "../expressions/checked.ts";
import type { Checked } from "../expressions/checked.ts";
import { read } from "../expressions/infer.ts";
import { movePlace, readPlace } from "../places/access.ts";
import { pathTo } from "../places/path.ts";
import { afterSetup, keepInTemporary } from "../places/temporary.ts";
import { newCollection } from "../problems/phrases.ts";
import { EMPTY } from "../state/holding.ts";
import { put } from "./put.ts";
import { prepareSelector } from "./selector.ts";
import { prepareSource, takeTemporary } from "./source.ts";
import type { Taken } from "./source.ts";

/** Pours the elements of a value into a collection of another kind, with all the checks of a flow. */
export function convertByFlow(cx: Context, value: Checked, type: Type): Checked {
  const from = [cx.checker.textOf(value.core.span)];
  return collect(cx, [], takeTemporary(cx, value, { kind: "everything" }, from), type, [
    newCollection(type),
  ]);
}

/** `S[selector]` as a value. Unless it `moves`, it selects from a copy. */
export function select(cx: Context, node: Ast.ExpressionOf<"index">, moves: boolean): Checked {
  const setup: Statement[] = [];
  let taken: Taken;
  if (moves) {
    const source = prepareSource(cx, setup, node, undefined, undefined);
    source.evaluateKeys();
    source.evaluateSelector();
    taken = source.take(() => undefined);
  } else {
    const copy = keepInTemporary(cx, setup, "copy", read(cx, node.target));
    const selector = prepareSelector(cx, setup, node.selector, copy.type);
    taken = takeTemporary(cx, readPlace(cx, copy), selector, [copy.rootText]);
  }
  const { element, isSingle, container } = taken.flowing;
  if (element.kind === "unknown") return failed(node.span);
  const value = collect(
    cx,
    setup,
    taken,
    isSingle ? element : (container ?? collectionOf("list", element)),
    [],
  );
  return { ...value, core: { ...value.core, span: node.span } };
}

/** `xs.at(i)`, where its asset moves. */
export function moveFromPosition(cx: Context, node: Ast.Expression, element: Type): Checked {
  const setup: Statement[] = [];
  const source = prepareSource(cx, setup, node, undefined, undefined);
  source.evaluateKeys();
  const value = collect(
    cx,
    setup,
    source.take(() => undefined),
    element,
    [],
  );
  return { ...value, core: { ...value.core, span: node.span } };
}

function collect(
  cx: Context,
  setup: readonly Statement[],
  { source, selector, flowing: taken, from, unwrap }: Taken,
  type: Type,
  to: Spelling,
): Checked {
  const [first, flowing] = unwrap?.() ?? [undefined, taken];
  const { span } = flowing;
  const variable = cx.createVariable(
    { text: "selected", span },
    withDefaultQuantity(type),
    EMPTY,
    "temporary",
  );
  const path = pathTo(variable, span);
  const { place, validation } = put(cx, path, flowing, span);
  const destination = { kind: "place", place } as const;
  const flow: Flow = {
    kind: "flow",
    span,
    setup,
    source,
    selector,
    stages: [first, validation].filter((stage) => stage !== undefined),
    destination,
    from,
    to,
    isImplicit: true,
  };
  return afterSetup(
    [{ kind: "declare", variable, span }, flow],
    isAsset(type) ? movePlace(cx, path) : readPlace(cx, path),
  );
}
