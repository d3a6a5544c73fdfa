import { withinStack } from "../../text/within-stack.ts";
import { observeCheck } from "../check/check-program.ts";
import { receiverOf } from "../check/calls/external.ts";
import type { Checker } from "../check/checker.ts";
import { Context } from "../check/context.ts";
import { peekType } from "../check/expressions/infer.ts";
import { ENVIRONMENT } from "../check/expressions/references.ts";
import { isPublic, type Namespace } from "../check/namespace.ts";
import type { Declared, Meaning } from "../check/observer.ts";
import { isBuiltinName, placeType } from "../check/places/resolve-path.ts";
import { bindTypeArguments } from "../check/types/generics.ts";
import { lookUpType } from "../check/types/resolve-type.ts";
import { recordOf, underlying, withDefaultQuantity } from "../core/type-facts.ts";
import { ETHER, type Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { parse } from "../syntax/parse.ts";
import { declarationsIn, touches, typeParametersOf } from "./analysis.ts";
import { BUILTIN_ROUTINES, BUILTIN_VALUES, LINKING_ROUTINES } from "./builtins.ts";
import type { Cursor } from "./cursor.ts";
import { entityOf, spell, type Entity } from "./entity.ts";

const COMMON_TYPES = "nat address bool string ether bytes bytes32 uint8 uint256".split(" ");
const NOWHERE = { from: 0, to: 0 };

/** Checks the text, and calls `ask` at the moment when the checker comes to the cursor. */
export function askAt<Answer>(
  { text, token }: Cursor,
  ask: (cx: Context) => Answer,
): Answer | undefined {
  let answer: Answer | undefined;
  let isAsking = false;
  const { checker } = observeCheck(text, {
    enters(cx, span) {
      if (isAsking || !touches(span, token.from)) return;
      isAsking = true;
      answer = cx.rehearse(() => ask(cx)).result;
      isAsking = false;
    },
  });
  isAsking = true;
  return answer ?? withinStack(() => ask(outsideBodies(checker, token.from)));
}

function outsideBodies(checker: Checker, offset: number): Context {
  const { file } = checker;
  const home =
    [...file.contracts.values()].find(
      ({ contract }) => contract && touches(contract.span, offset),
    ) ?? file;
  const around = declarationsIn(home).find(({ span }) => touches(span, offset));
  const generics = bindTypeArguments(around ? typeParametersOf(around) : [], []);
  return new Context(checker, home, "transaction", generics);
}

function entities(cx: Context, meanings: readonly Meaning[]): Entity[] {
  return meanings.map((meaning) => entityOf(cx.checker, meaning));
}

function declared(cx: Context, home: Namespace, declarations: Iterable<Declared>): Entity[] {
  return entities(
    cx,
    [...declarations].map((declaration) => ({ declaration, home })),
  );
}

/** The nearest first. */
export function valuesIn(cx: Context): Entity[] {
  const locals = entities(cx, cx.scopes.flatMap((scope) => [...scope.values()]).toReversed());
  const members = [...cx.home.values.values()].filter(({ name }) => !cx.lookUp(name.text));
  return [...locals, ...declared(cx, cx.home, members)];
}

export function routinesIn(cx: Context): Entity[] {
  const own = cx.home.chain.flatMap((home) =>
    declared(cx, home, [...home.routines.values()].flat()),
  );
  return [
    ...own,
    ...BUILTIN_ROUTINES.filter(({ name }) => !own.some((each) => each.name === name)),
  ];
}

export function eventsIn(cx: Context): Entity[] {
  return declared(cx, cx.home, cx.home.events.values());
}

export function typesIn(cx: Context): Entity[] {
  const { contracts } = cx.checker.file;
  const homes = [...cx.home.chain, ...contracts.values()];
  const names = new Set([
    ...cx.typeArguments.keys(),
    ...homes.flatMap(({ types }) => [...types.keys()]),
    ...COMMON_TYPES,
    ...contracts.keys(),
  ]);
  return entities(
    cx,
    [...names].flatMap((text) => lookUpType(cx, { name: { text, span: NOWHERE } }) ?? []),
  );
}

export function readExpression(text: string): Ast.Expression | undefined {
  const [statement] = parse(`return ${text}`).file.script?.statements ?? [];
  return statement?.kind === "return" ? statement.value : undefined;
}

export function typeOf(cx: Context, node: Ast.Expression): Type | undefined {
  if (node.kind !== "new") return placeType(cx, node) ?? peekType(cx, node, { mode: "keep" });
  const found = lookUpType(cx, node.type);
  return found && ("type" in found ? found.type : entityOf(cx.checker, found).type);
}

/** What may follow `receiver` and a dot. */
export function membersOf(cx: Context, receiver: string): Entity[] {
  const node = readExpression(receiver);
  if (!node) return [];
  const builtIn = Object.entries(ENVIRONMENT).find(([name]) => isBuiltinName(cx, node, name));
  if (builtIn) return environmentMembers(cx, ...builtIn);
  const named = node.kind === "new" ? node.type.name : node.kind === "name" ? node : undefined;
  const owner = named && !placeType(cx, node) && cx.checker.file.contracts.get(named.text);
  if (owner && !("args" in node && node.args)) return declared(cx, owner, owner.types.values());

  const type = typeOf(cx, node);
  if (!type) return [];
  const record = recordOf(type);
  if (record)
    return entities(
      cx,
      record.fields.map((field) => ({ field, record: type })),
    );
  if (type.kind === "map" && type.form === "linking") return [...LINKING_ROUTINES];
  const home = receiverOf(cx, node);
  const routines = home
    ? declared(cx, home, [...home.routines.values()].flat().filter(isPublic))
    : [];
  const hasBalance = ["address", "interface", "contract"].includes(underlying(type).kind);
  const balance = builtInField("balance", ETHER, "The account's ether. A flow to it sends ether.");
  return hasBalance ? [...routines, balance] : routines;
}

function environmentMembers(
  cx: Context,
  owner: string,
  parts: (typeof ENVIRONMENT)[string],
): Entity[] {
  const fields = [...parts].map(([name, [part, type]]) =>
    builtInField(name, part === "value" ? ETHER : type, BUILTIN_VALUES.get(`${owner}.${name}`)),
  );
  if (owner !== "this") return fields;
  const { values, routines } = cx.home;
  return [
    ...declared(cx, cx.home, [...values.values(), ...[...routines.values()].flat()]),
    ...fields,
  ];
}

function builtInField(name: string, type: Type, doc: string | undefined): Entity {
  return {
    key: name,
    name,
    kind: "field",
    code: spell(name, withDefaultQuantity(type)),
    type,
    doc,
  };
}
