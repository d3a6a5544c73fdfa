import type { SourceLocation } from "../../../text/span.ts";
import type { Expression, Place, Step, Variable } from "../../core/program.ts";
import type { Quantity, Type } from "../../core/types.ts";

/** A place whose keys have been checked, but which has not been looked at yet. */
export interface Path {
  readonly root: Variable;
  readonly rootText: string;
  readonly steps: readonly Step[];
  readonly type: Type;
  readonly span: SourceLocation;
}

export function pathTo(root: Variable, span: SourceLocation, rootText = root.name): Path {
  return { root, rootText, steps: [], type: root.type, span };
}

/** Spelled out, because a spread that adds a property is slow, and this runs for every name. */
export function placeAt(
  { root, rootText, steps, type, span }: Path,
  known: readonly Quantity[],
): Place {
  return { root, rootText, steps, type, span, known };
}

export function extend(path: Path, step: Step, span: SourceLocation): Path {
  return { ...path, steps: [...path.steps, step], type: step.type, span };
}

/** The types of the values that the path passes through. */
export function enclosingTypes({ root, steps }: Path): Type[] {
  return [root.type, ...steps.map(({ type }) => type)].slice(0, -1);
}

/** Whether it is a whole element of a list, `xs.at(i)`. */
export function isPosition({ steps }: Path): boolean {
  return steps.at(-1)?.kind === "position";
}

/** Whether a key or a position lies on the way. The checker does not follow such places. */
export function isBehindIndex({ steps }: Path): boolean {
  return steps.some(({ kind }) => kind !== "field");
}

/** Whether one could be the other, or a part of it. */
export function mayOverlap(a: Path, b: Path): boolean {
  return (
    a.root === b.root && a.steps.every((step, index) => mayBeEqual(step, b.steps[index] ?? step))
  );
}

function mayBeEqual(a: Step, b: Step): boolean {
  if (a.kind === "field") return b.kind === "field" && a.name === b.name;
  return b.kind !== "field" && !areDifferentLiterals(a.key, b.key);
}

function areDifferentLiterals(a: Expression, b: Expression): boolean {
  return a.kind === "literal" && b.kind === "literal" && a.value !== b.value;
}
