// Ties the grammar's nodes to ast.ts, so that a new kind does not compile until it is read.
import type { NodeKinds } from "../../text/syntax-node.ts";
import type { Expression, Statement, Type } from "./ast.ts";

export const STATEMENT_NODES = {
  bind: ["Bind"],
  load: ["Load", "RemoteLoad"],
  exists: ["Load", "RemoteLoad"],
  cast: ["Cast"],
  query: ["Query"],
  store: ["Store"],
  delete: ["Delete"],
  accept: ["Accept"],
  send: ["Send"],
  event: ["Emit"],
  throw: ["Throw"],
  call: ["Call"],
  iteration: ["Iteration"],
  match: ["Match"],
  return: ["Store"],
} as const satisfies NodeKinds<Statement["kind"]>;

export const EXPRESSION_NODES = {
  let: ["Let"],
  function: ["Function"],
  typeFunction: ["TypeFunction"],
  application: ["Application"],
  instantiation: ["Instantiation"],
  construction: ["Construction"],
  builtin: ["Builtin"],
  match: ["Match"],
  message: ["Message"],
  number: ["NumberLiteral"],
  string: ["String"],
  bytes: ["Hex"],
  emptyMap: ["EmptyMap"],
} as const satisfies NodeKinds<Expression["kind"]>;

export const TYPE_NODES = {
  named: ["NamedType"],
  variable: ["TypeVariable"],
  forall: ["ForallType"],
  function: ["FunctionType"],
  address: ["AddressType"],
  map: ["MapType"],
  wrapper: ["ParenthesizedType"],
} as const satisfies NodeKinds<Type["kind"] | "wrapper">;
