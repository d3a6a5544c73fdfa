import { quoted } from "../../text/words.ts";
import { syntaxError } from "../problems.ts";
import type { Name, Place, Query, Statement } from "./ast.ts";
import { STATEMENT_NODES } from "./node-kinds.ts";
import { all, child, find, kindIn, nameOf, type Node } from "./node.ts";
import { readExpression, readMatch, variablesIn } from "./read-expressions.ts";
import { readType } from "./read-types.ts";

const QUERIES: readonly Query[] = ["BLOCKNUMBER", "CHAINID", "TIMESTAMP"];

/** The statements of a component or of an arm. */
export function readBody(parent: Node): Statement[] {
  return (
    find(parent, "Body")
      ?.children.filter(({ kind }) => kind !== ";")
      .map(readStatement) ?? []
  );
}

function readStatement(node: Node): Statement {
  const { span } = node;
  const name = (index: number): Name => nameOf(child(node, index));
  switch (kindIn(STATEMENT_NODES, node)) {
    case "Bind":
      return { kind: "bind", span, name: name(0), value: readExpression(child(node, -1)) };
    case "Load":
    case "RemoteLoad":
      return readLoad(node);
    case "Cast":
      return { kind: "cast", span, name: name(0), value: name(3), type: readType(child(node, -1)) };
    case "Query":
      return readQuery(node);
    case "Store":
      return readStore(node);
    case "Delete":
      return { kind: "delete", span, place: { field: name(1), keys: keysOf(node) } };
    case "Accept":
      return { kind: "accept", span };
    case "Send":
      return { kind: "send", span, value: name(1) };
    case "Emit":
      return { kind: "event", span, value: name(1) };
    case "Throw":
      return { kind: "throw", span, value: variablesIn(node)[0] };
    case "Call":
      return { kind: "call", span, procedure: name(0), args: variablesIn(node) };
    case "Iteration":
      return { kind: "iteration", span, list: name(1), procedure: name(2) };
    case "Match":
      return readMatch(node, readBody);
  }
}

function keysOf(node: Node): Name[] {
  return all(node, "Key").flatMap(variablesIn);
}

function readLoad(node: Node): Statement {
  const { span } = node;
  const at = node.children.findIndex(({ kind }) => kind === "Variable");
  const address = node.kind === "RemoteLoad" ? nameOf(child(node, at - 2)) : undefined;
  const place: Place = { address, field: nameOf(child(node, at)), keys: keysOf(node) };
  const kind = find(node, "exists") ? "exists" : "load";
  if (kind === "exists" && place.keys.length === 0)
    throw syntaxError(span, "`exists` needs a key, as in `exists m[k]`.");
  if (address?.text.startsWith("_") && !place.field.text.startsWith("_")) {
    throw syntaxError(
      place.field.span,
      `Only special fields, such as \`_balance\`, can be read from ${quoted(address.text)}.`,
      "Cast it with `as` first.",
    );
  }
  return { kind, span, name: nameOf(child(node, 0)), place };
}

function readStore(node: Node): Statement {
  const { span } = node;
  const [field, value, keys] = [nameOf(child(node, 0)), nameOf(child(node, -1)), keysOf(node)];
  if (field.text === "_return" && keys.length === 0) return { kind: "return", span, value };
  if (field.text.startsWith("_"))
    throw syntaxError(field.span, `${quoted(field.text)} cannot be assigned to.`);
  return { kind: "store", span, place: { field, keys }, value };
}

function readQuery(node: Node): Statement {
  const written = child(node, 3);
  const query = QUERIES.find((each) => each === written.text);
  const [block] = variablesIn(node);
  if (!query || (query === "TIMESTAMP") !== (block !== undefined))
    throw syntaxError(
      written.span,
      "The chain can be asked for `BLOCKNUMBER`, `CHAINID` or `TIMESTAMP(block)`.",
    );
  return { kind: "query", span: node.span, name: nameOf(child(node, 0)), query, block };
}
