import { mapParts, partsOf, UNKNOWN, type Constructor, type Type } from "./types.ts";

function freeVariables(type: Type): string[] {
  if (type.kind === "variable") return [type.name];
  const inParts = partsOf(type).flatMap(freeVariables);
  return type.kind === "forall" ? inParts.filter((name) => name !== type.variable) : inParts;
}

/** Replaces all at once. A bound `'A` that would capture a free one becomes `'A1`, or `'A2`. */
export function substitute(type: Type, replacements: ReadonlyMap<string, Type>): Type {
  if (type.kind === "variable") return replacements.get(type.name) ?? type;
  if (type.kind !== "forall") return mapParts(type, (part) => substitute(part, replacements));
  const inner = new Map(replacements);
  inner.delete(type.variable);
  const arriving = new Set([...inner.values()].flatMap(freeVariables));
  let { variable } = type;
  if (arriving.has(variable)) {
    const taken = new Set([...arriving, ...freeVariables(type.body)]);
    for (let count = 1; taken.has(variable); count++) variable = `${type.variable}${count}`;
    inner.set(type.variable, { kind: "variable", name: variable });
  }
  return { kind: "forall", variable, body: substitute(type.body, inner) };
}

/** The types of a constructor's arguments, where its type has these type arguments. */
export function fieldsOf({ of, fields }: Constructor, args: readonly Type[]): Type[] {
  const replacements = new Map(of.parameters.map((name, index) => [name, args[index] ?? UNKNOWN]));
  return fields.map((field) => substitute(field, replacements));
}

/** Stops counting at `limit`, since parts that are shared can make a type huge at no cost. */
export function isLargerThan(type: Type, limit: number): boolean {
  const pending = [type];
  for (let count = 0; count < pending.length && pending.length <= limit; count++) {
    for (const part of partsOf(pending[count] ?? UNKNOWN)) pending.push(part);
  }
  return pending.length > limit;
}
