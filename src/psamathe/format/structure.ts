import type { Tree } from "@lezer/common";
import type { Leaf } from "./leaves.ts";

/** One fact about a program that formatting must not change, and where it shows. */
export interface StructureFact {
  readonly fact: string;
  readonly offset: number;
}

/** A program's tree, followed by its tokens and comments. */
export function structureOf(tree: Tree, leaves: readonly Leaf[]): StructureFact[] {
  const marks: StructureFact[] = [];
  tree.iterate({
    enter: ({ name, from }) => void marks.push({ fact: name, offset: from }),
    leave: ({ to }) => void marks.push({ fact: "", offset: to }),
  });
  for (const leaf of leaves) {
    marks.push({ fact: leaf.text, offset: leaf.from });
  }
  return marks;
}

/** The offset in the first program at which the two differ, if they do. */
export function firstDifference(
  a: readonly StructureFact[],
  b: readonly StructureFact[],
): number | undefined {
  const mark = a.find(({ fact }, index) => fact !== b[index]?.fact);
  return mark?.offset ?? (a.length === b.length ? undefined : 0);
}
