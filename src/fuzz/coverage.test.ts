import { expect, test } from "vitest";
import type { Expression, Routine, Statement } from "../psamathe/core/program.ts";
import { walkStatements } from "../psamathe/core/walk.ts";
import { sampleFor } from "./trial.ts";

// The types make these lists grow with the core.
const EXPRESSIONS: Record<Expression["kind"], true> = {
  literal: true,
  empty: true,
  constant: true,
  environment: true,
  read: true,
  snapshot: true,
  entryCount: true,
  move: true,
  convert: true,
  validate: true,
  collection: true,
  record: true,
  create: true,
  not: true,
  and: true,
  or: true,
  equal: true,
  operation: true,
  if: true,
  block: true,
  total: true,
  supply: true,
  has: true,
  hasOwner: true,
  ownerOf: true,
  builtin: true,
  call: true,
  external: true,
  deploy: true,
};
const STATEMENTS: Record<Statement["kind"], true> = {
  flow: true,
  declare: true,
  assign: true,
  require: true,
  if: true,
  try: true,
  revert: true,
  return: true,
  emit: true,
  evaluate: true,
};
const FLOW_PARTS = [
  ...["place", "value", "new"].map((kind) => `from ${kind}`),
  ...["everything", "contents", "value", "values", "filter"].map((kind) => `by ${kind}`),
  ...["place", "account", "consume", "stage"].map((kind) => `to ${kind}`),
];

test("accepted programs reach every construct of the core", () => {
  const missing = new Set([
    ...Object.keys(EXPRESSIONS),
    ...Object.keys(STATEMENTS).map((kind) => `statement ${kind}`),
    ...FLOW_PARTS,
  ]);
  const visit = ({ body }: Routine) =>
    walkStatements(body, {
      expression: ({ kind }) => missing.delete(kind),
      statement: (node) => {
        missing.delete(`statement ${node.kind}`);
        if (node.kind !== "flow") return;
        for (const part of [
          `from ${node.source.kind}`,
          `by ${node.selector.kind}`,
          `to ${node.destination.kind}`,
        ])
          missing.delete(part);
      },
    });
  for (let seed = 1; seed <= 2000 && missing.size > 0; seed++) {
    const { program } = sampleFor(seed, "interpreter");
    for (const { routines } of program?.contracts ?? []) routines.forEach(visit);
  }
  expect([...missing]).toEqual([]);
});
