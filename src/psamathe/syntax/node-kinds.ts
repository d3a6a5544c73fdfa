// Ties the grammar's nodes to ast.ts. A new kind there does not compile without an entry here, and
// then not until each pass that goes by node names has a case for its node.
import type { KindIn, NodeKinds } from "../../text/syntax-node.ts";
import type { Expression, Member, Statement, TypeNode } from "./ast.ts";

type Readable<Ast extends { readonly kind: string }> = Exclude<Ast["kind"], "invalid">;

export const MEMBER_NODES = {
  type: ["TypeDeclaration", "EnumDeclaration"],
  field: ["FieldDeclaration"],
  constant: ["ConstantDeclaration"],
  event: ["EventDeclaration"],
  routine: ["RoutineDeclaration", "RoutineSignature", "InvariantDeclaration"],
} as const satisfies NodeKinds<Readable<Member>>;

export const STATEMENT_NODES = {
  flow: ["FlowStatement"],
  var: ["VarStatement"],
  assign: ["AssignStatement"],
  onlyWhen: ["OnlyWhenStatement"],
  if: ["ExpressionStatement"],
  try: ["TryStatement"],
  for: ["ForStatement"],
  break: ["BreakStatement"],
  continue: ["ContinueStatement"],
  revert: ["RevertStatement"],
  return: ["ReturnStatement"],
  emit: ["EmitStatement"],
  call: ["ExpressionStatement"],
  pass: ["PassStatement"],
  pack: ["PackStatement"],
  unpack: ["UnpackStatement"],
} as const satisfies NodeKinds<Readable<Statement>>;

/** `wrapper` nodes are read as what they hold. */
export const EXPRESSION_NODES = {
  name: ["VariableName", "This", "GenericType"],
  number: ["NumberLiteral"],
  hex: ["HexLiteral"],
  string: ["StringLiteral"],
  bool: ["BooleanLiteral"],
  emptyval: ["EmptyLiteral"],
  list: ["ListLiteral"],
  set: ["SetLiteral"],
  record: ["RecordLiteral"],
  member: ["MemberExpression"],
  index: ["IndexExpression"],
  call: ["CallExpression"],
  new: ["NewExpression"],
  yields: ["YieldsExpression"],
  not: ["NotExpression"],
  total: ["TotalExpression"],
  binary: ["BinaryExpression"],
  in: ["InExpression"],
  if: ["IfExpression", "IfBlocks"],
  let: ["LetExpression"],
  lambda: ["LambdaExpression"],
  wrapper: ["ParenthesizedExpression", "Block"],
} as const satisfies NodeKinds<Readable<Expression> | "wrapper">;

export const TYPE_NODES = {
  named: ["NamedType"],
  collection: ["CollectionType"],
  map: ["MapType"],
  record: ["RecordType"],
  lambda: ["LambdaType"],
  wrapper: ["QuantifiedType", "ParenthesizedType"],
} as const satisfies NodeKinds<Readable<TypeNode> | "wrapper">;

type Construct =
  KindIn<typeof STATEMENT_NODES> | KindIn<typeof EXPRESSION_NODES> | KindIn<typeof TYPE_NODES>;

/** A fact about the node of every statement, expression and type, and about any others that need it. */
export type ByNode<Fact> = Readonly<Record<Construct, Fact> & Partial<Record<string, Fact>>>;
