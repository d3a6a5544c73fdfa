import { spanning } from "../../../text/span.ts";
import type {
  ContractDeclaration,
  Declaration,
  Member,
  SourceFile,
  TypeDeclaration,
  Unreadable,
  Written,
} from "../ast.ts";
import { MEMBER_NODES } from "../node-kinds.ts";
import { syntaxError } from "../syntax-error.ts";
import { readExpression } from "./expressions.ts";
import { readString } from "./literals.ts";
import { child, find, items, kindIn, nameOf, type Node } from "./node.ts";
import { misplacement, type Place } from "./placement.ts";
import type { Reading } from "./reading.ts";
import { readInvariant, readRoutine } from "./routines.ts";
import { readStatements } from "./statements.ts";
import { readModifiers, readTypeParameters } from "./type-parameters.ts";
import { readParameters, readType } from "./types.ts";
import { unreadable } from "./unreadable.ts";

export function readFile(program: Node, reading: Reading): SourceFile {
  const imports = program.children.filter(isImport).map((node) => readImport(node, reading));
  const nodes = program.children.filter((node) => isDeclaration(node) && !isImport(node));
  const declarations = readAll(nodes, "file", reading, readDeclaration);
  const statements = readStatements(
    program.children.filter((node) => !isDeclaration(node)),
    reading,
  );
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return { imports, declarations };
  return { imports, declarations, script: { statements, span: spanning(first.span, last.span) } };
}

export function routineNamesIn(node: Node, names = new Set<string>()): Set<string> {
  if (node.kind === "InvariantDeclaration") return names;
  if (node.kind === "RoutineDefinition") names.add(node.text);
  const mayHoldRoutines =
    node.kind === "Program" || node.kind === "ContractBody" || isDeclaration(node);
  if (mayHoldRoutines) for (const child of node.children) routineNamesIn(child, names);
  return names;
}

function isDeclaration(node: Node): boolean {
  return node.kind.endsWith("Declaration");
}

function isImport(node: Node): boolean {
  return node.kind === "ImportDeclaration";
}

function readImport(node: Node, reading: Reading): Written<string> {
  const { value, span } = readString(child(node, 1), reading);
  return { value, span };
}

function readAll<Read extends Declaration | Member>(
  nodes: readonly Node[],
  place: Place,
  reading: Reading,
  read: (node: Node, reading: Reading) => Read,
): (Read | Unreadable)[] {
  // Several misplaced declarations are mostly one mistake, such as a forgotten `contract`.
  let isReported = false;
  return nodes.map((node) => {
    if (!reading.placeholders.has(node.span.from)) {
      const mistake = misplacement(node, place);
      if (!mistake)
        return { ...read(node, reading), ...(node.doc !== undefined && { doc: node.doc }) };
      if (!isReported) reading.report(mistake);
      isReported = true;
    }
    return unreadable(reading.text, node.span, "declaration");
  });
}

function readDeclaration(node: Node, reading: Reading): Declaration {
  if (node.kind === "TypeDeclaration") return readTypeDeclaration(node, reading);
  if (node.kind === "EnumDeclaration") return readEnum(node);
  if (node.kind !== "RoutineDeclaration") return readContract(node, reading);
  const colonBody = find(node, "ColonBody");
  if (!colonBody) return readRoutine(node, reading);
  reading.report(
    syntaxError(child(colonBody, 0).span, "Outside a contract, a body stands in braces.", {
      label: "expected `{`",
      hint: "Nothing would tell where this body ends and the script begins.",
    }),
  );
  return unreadable(reading.text, node.span, "declaration");
}

function readContract(node: Node, reading: Reading): ContractDeclaration {
  const kind = node.kind === "ContractDeclaration" ? "contract" : "interface";
  const nodes = items(child(node, 2)).filter((item) => item.kind !== ";");
  const members = readAll(nodes, kind, reading, readMember);
  return { kind, name: nameOf(child(node, 1)), members, span: node.span };
}

function readMember(node: Node, reading: Reading): Member {
  const { span } = node;
  switch (kindIn(MEMBER_NODES, node)) {
    case "TypeDeclaration":
      return readTypeDeclaration(node, reading);
    case "EnumDeclaration":
      return readEnum(node);
    case "FieldDeclaration":
      return {
        kind: "field",
        name: nameOf(child(node, 0)),
        type: readType(child(node, 2), reading),
        span,
      };
    case "ConstantDeclaration": {
      const type = readType(child(node, 3), reading);
      const value = readExpression(child(node, 5), reading);
      return { kind: "constant", name: nameOf(child(node, 1)), type, value, span };
    }
    case "EventDeclaration": {
      const parameters = readParameters(child(node, 2), reading);
      return { kind: "event", name: nameOf(child(node, 1)), parameters, span };
    }
    case "RoutineDeclaration":
    case "RoutineSignature":
      return readRoutine(node, reading);
    case "InvariantDeclaration":
      return readInvariant(node, reading);
  }
}

function readTypeDeclaration(node: Node, reading: Reading): TypeDeclaration {
  return {
    kind: "type",
    name: nameOf(child(node, 1)),
    parameters: readTypeParameters(node),
    modifiers: readModifiers(node),
    base: readBase(child(node, -1), reading),
    span: node.span,
  };
}

function readBase(node: Node, reading: Reading): TypeDeclaration["base"] {
  if (node.kind !== "TokenBase") return readType(node, reading);
  return {
    kind: "token",
    standard: child(node, 0).kind === "erc20" ? "erc20" : "erc721",
    address: readExpression(child(node, 2), reading),
    span: node.span,
  };
}

function readEnum(node: Node): TypeDeclaration {
  const cases = child(node, 2);
  return {
    kind: "type",
    name: nameOf(child(node, 1)),
    parameters: [],
    modifiers: [],
    base: { kind: "cases", cases: items(cases).map(nameOf), span: cases.span },
    span: node.span,
  };
}
