// Parts of sentences, which the checker picks by name and hands to a problem.
import { typeName } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import { quoted } from "./problem.ts";

/** What some code may not do. Each follows "cannot". */
export const ACTIONS = {
  inspectAccount: "look at another account",
  readBalance: "read a balance",
  countSupply: "use the `total` of a type",
  create: "create an asset",
  consume: "consume an asset",
  deploy: "deploy a contract",
  emit: "emit an event",
  sendEther: "send ether",
  moveTokens: "move tokens to or from a ledger",
  readLedger: "read a token's ledger",
  rawCall: "make a raw call",
  use: (text: string): string => `use \`${text}\``,
  useField: (name: string): string => `use the field \`${name}\``,
  changeField: (name: string): string => `change the field \`${name}\``,
  move: (place: string): string => `move \`${place}\``,
  change: (place: string): string => `change \`${place}\``,
  call: (role: string, name: string): string => `call the ${role} \`${name}\``,
  callOut: (role: string): string => `call a ${role} of another contract`,
  callChangingSupply: (name: string): string =>
    `call \`${name}\`, which creates or consumes assets`,
  callChangingArguments: (name: string): string => `call \`${name}\`, which changes its arguments`,
};

/** What has the wrong quantity. */
export const SUBJECTS = {
  value: "this value",
  element: "this element",
  recordField: "this field",
  constant: "this constant",
  result: "the result",
  lambda: "the lambda",
  place: (text: string): string => `\`${text}\``,
  ofType: (type: Type): string => `this ${quoted(type)}`,
  argument: (name: string): string => `the argument for \`${name}\``,
  field: (name: string): string => `the field \`${name}\``,
  namedResult: (name: string): string => `the result \`${name}\``,
};

/** When a quantity must hold. Each completes "must be `one` …". */
export const OCCASIONS = {
  pack: "at `pack`",
  payment: "before ether is sent",
  token: "before the token is called",
  deployment: "before a contract is deployed, which could call a `reentrant view`",
  lambdaCallsView: "before this lambda calls a view",
  behindIndex: "at all times, since it lies behind an index",
  nextElement: "again when the next element passes the stage",
  call: (name: string): string => `before the call of \`${name}\``,
  exit: (when: string): string => `when ${when}`,
};

/** How control leaves a scope. Each follows "when". */
export const EXITS = {
  block: "its block ends",
  jump: (word: "break" | "continue"): string => `\`${word}\` leaves its block`,
  let: "its `let` ends",
  lambda: "the lambda ends",
  /** The script has no name. */
  routine: (name: string | undefined, isReturn: boolean): string =>
    `${name === undefined ? "the script" : `\`${name}\``} ${isReturn ? "returns" : "ends"}`,
};

/** Labels for the branch that leaves an asset where it was. */
export const BRANCHES = {
  other: "but this branch does not move it",
  noElse: "when this is false, nothing moves it",
  try: "but the `try` block does not move it",
  catch: "a failure undoes that, and the `catch` block does not move it",
  loop: "a loop may have no rounds",
  stage: "a stage does not run when nothing flows",
  shortCircuit: (left: boolean): string => `when this is ${left}, the right side is skipped`,
};

/** What a reference could overlap. */
export const OVERLAPS = {
  reference: "another reference",
  move: "an argument that moves",
  flowEnd: "an end of this flow",
};

/** What crosses the contract's border. */
export const BORDERS = {
  event: "an event",
  eventParameter: "a parameter of an event",
  routine: (role: string): string =>
    role === "constructor" ? "a constructor" : `a public ${role}`,
  parameter: (role: string): string => `a parameter of ${BORDERS.routine(role)}`,
  result: (role: string): string => `the result of ${BORDERS.routine(role)}`,
};

/** The destination of a literal that is poured into a set or a map, as a failure names it. */
export function newCollection(type: Type): string {
  return `a new ${type.kind === "collection" || type.kind === "map" ? type.form : typeName(type)}`;
}
