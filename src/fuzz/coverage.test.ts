import { expect, test } from "vitest";
import type { Builtin, Expression, Routine, Statement } from "../psamathe/core/program.ts";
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
  rawCall: true,
  tokenAddress: true,
  ledgerBalance: true,
  ledgerHas: true,
};
const STATEMENTS: Record<Statement["kind"], true> = {
  flow: true,
  declare: true,
  assign: true,
  require: true,
  if: true,
  try: true,
  forEach: true,
  forRange: true,
  break: true,
  continue: true,
  revert: true,
  return: true,
  emit: true,
  evaluate: true,
};
const BUILTINS: Record<Builtin, true> = {
  min: true,
  max: true,
  sqrt: true,
  mulDiv: true,
  toNumber: true,
  fromNumber: true,
  decimal: true,
  utf8: true,
  byteLength: true,
  concat: true,
  encode: true,
  packed: true,
  keccak256: true,
  hash: true,
  sha256: true,
  signer: true,
  isContract: true,
  balance: true,
  blockhash: true,
};
const FLOW_PARTS = [
  ...["place", "value", "new", "ledger"].map((kind) => `from ${kind}`),
  ...["everything", "contents", "value", "values", "position", "filter"].map(
    (kind) => `by ${kind}`,
  ),
  ...["place", "account", "ledger", "consume", "stage"].map((kind) => `to ${kind}`),
];

test("accepted programs reach every construct of the core", () => {
  const missing = new Set([
    ...Object.keys(EXPRESSIONS),
    ...Object.keys(STATEMENTS).map((kind) => `statement ${kind}`),
    ...Object.keys(BUILTINS).map((name) => `builtin ${name}`),
    ...FLOW_PARTS,
    ...["field", "key", "position"].map((kind) => `through ${kind}`),
    "an enum",
    "an import",
    "on receive",
    "a reentrant view",
    "an invariant",
    ...["external", "rawCall", "deploy"].map((kind) => `ether into ${kind}`),
    ...["external", "rawCall"].flatMap((kind) => [
      `named into ${kind}`,
      `${kind} yields ether`,
      `${kind} yields named`,
    ]),
  ]);
  const visit = ({ body }: Routine) =>
    walkStatements(body, {
      expression: (node) => {
        missing.delete(node.kind);
        if (node.kind === "builtin") missing.delete(`builtin ${node.name}`);
        if ("offer" in node) missing.delete(`${node.offer?.value.type.kind} into ${node.kind}`);
        if ("yields" in node) missing.delete(`${node.kind} yields ${node.type.kind}`);
        if (node.type.kind === "enum") missing.delete("an enum");
      },
      place: ({ steps }) => steps.forEach(({ kind }) => missing.delete(`through ${kind}`)),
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
    if (program && program.files.length > 1) missing.delete("an import");
    for (const { routines, onReceive, invariants } of program?.contracts ?? []) {
      routines.forEach(visit);
      if (invariants.length > 0) missing.delete("an invariant");
      if (onReceive) missing.delete("on receive");
      if (routines.some(({ isReentrant }) => isReentrant)) missing.delete("a reentrant view");
    }
  }
  expect([...missing]).toEqual([]);
});
