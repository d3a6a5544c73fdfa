import type { SignatureHelp } from "../../text/language-service.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { creationParameters, type Point } from "../check/semantics.ts";
import { isOneOf, tokenize, type Token } from "../syntax/tokens.ts";
import { conversionTo } from "./builtins.ts";
import { cursorAt, isInHead, openerBefore, operandBefore, type Cursor } from "./cursor.ts";
import { entityOf, spell, type Entity } from "./entity.ts";
import {
  askAt,
  eventsIn,
  membersOf,
  readExpression,
  routinesIn,
  typeCalled,
  typeOf,
  valuesIn,
} from "./scope.ts";

type Callable = Pick<Entity, "code" | "doc" | "parameters">;

export function signatureHelp(
  { name, text }: SourceFile,
  others: readonly SourceFile[],
  offset: number,
): SignatureHelp | undefined {
  const tokens = tokenize(text.slice(0, offset));
  let opener = openerBefore(tokens, tokens.length);
  let end = tokens.length;
  // An argument may itself be an open list, key or parenthesis.
  while (opener >= 0 && !isOneOf(tokens[opener], "{") && calleeIndex(tokens, opener) < 0)
    [end, opener] = [opener, openerBefore(tokens, opener)];
  const callee = tokens[calleeIndex(tokens, opener)];
  const cursor = callee && !isInHead(tokens, opener) && cursorAt(text, callee.from);
  if (!callee || !cursor) return undefined;

  const active = commasIn(tokens.slice(opener + 1, end));
  const overloads =
    askAt(cursor, name, others, (point) => callablesNamed(point, cursor, callee.text)) ?? [];
  const chosen =
    overloads.find(({ parameters = [] }) => parameters.length > active) ?? overloads[0];
  if (!chosen?.parameters) return undefined;
  const { code, doc } = chosen;
  let to = Math.max(code.indexOf("("), 0);
  const parameters = chosen.parameters.map((parameter) => {
    const from = code.indexOf(parameter, to);
    to = from + parameter.length;
    return { from, to };
  });
  const last = chosen.parameters.at(-1) === "…" ? parameters.length - 1 : Infinity;
  return { label: code, parameters, active: Math.min(active, last), documentation: doc };
}

/** The index of the name that the bracket at `opener` calls, or else -1. */
function calleeIndex(tokens: readonly Token[], opener: number): number {
  if (!isOneOf(tokens[opener], "(")) return -1;
  const hasTypeArguments = isOneOf(tokens[opener - 1], "]");
  const index = (hasTypeArguments ? openerBefore(tokens, opener - 1) : opener) - 1;
  return tokens[index]?.kind === "name" ? index : -1;
}

function commasIn(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.filter((token) => {
    if (isOneOf(token, "( [ {")) depth++;
    if (isOneOf(token, ") ] }")) depth--;
    return depth === 0 && isOneOf(token, ",");
  }).length;
}

function callablesNamed(point: Point, cursor: Cursor, name: string): Callable[] {
  const { before } = cursor;
  const last = before.at(-1);
  const receiver = isOneOf(last, ".") ? operandBefore(cursor, before.length - 1) : undefined;
  if (isOneOf(last, "new")) return creations(point, `new ${name}`, name);
  if (receiver?.startsWith("new ") && !receiver.endsWith(")"))
    return creations(point, `${receiver}.${name}`, name);
  const candidates =
    receiver !== undefined
      ? membersOf(point, receiver)
      : isOneOf(last, "emit")
        ? eventsIn(point)
        : [...valuesIn(point), ...routinesIn(point), typeCalled(point, name)];
  return candidates
    .flatMap((entity) => (entity?.kind === "type" ? conversionTo(entity) : entity) ?? [])
    .filter((entity) => entity.name === name && entity.parameters);
}

function creations(point: Point, written: string, name: string): Callable[] {
  const node = readExpression(written);
  const type = node && typeOf(point, node);
  const namespace =
    type?.kind === "contract" ? point.semantics.file.contracts.get(name) : undefined;
  if (namespace?.onCreate)
    return [entityOf(point.semantics, { declaration: namespace.onCreate, namespace })];
  if (type?.kind !== "named") return [];
  const parameters = creationParameters(type).map((each) => spell(each.name, each));
  return [{ code: `${written}(${parameters.join(", ")})`, parameters }];
}
