import type { SourceFile } from "../../text/source-file.ts";
import { withinStack } from "../../text/within-stack.ts";
import {
  checkText,
  ENVIRONMENT,
  isPublic,
  type Declared,
  type Meaning,
  type Namespace,
  type Point,
  type Semantics,
} from "../check/semantics.ts";
import { isToken, recordOf, underlying, withDefaultQuantity } from "../core/type-facts.ts";
import { ADDRESS, ETHER, type Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { parse, UNNAMED_FILE } from "../syntax/parse.ts";
import { declarationsIn, touches, typeParametersOf } from "./analysis.ts";
import { BUILTIN_ROUTINES, BUILTIN_VALUES, LINKING_ROUTINES, LIST_ROUTINES } from "./builtins.ts";
import type { Cursor } from "./cursor.ts";
import { entityOf, spell, type Entity } from "./entity.ts";

const COMMON_TYPES = "nat address bool string ether bytes bytes32 uint8 uint256".split(" ");
const NOWHERE = { file: UNNAMED_FILE, from: 0, to: 0 };

/** Checks the file `name`, and calls `ask` at the moment when the checker comes to the cursor. */
export function askAt<Answer>(
  { text, token }: Cursor,
  name: string,
  others: readonly SourceFile[],
  ask: (point: Point) => Answer,
): Answer | undefined {
  let answer: Answer | undefined;
  let isAsking = false;
  const { semantics } = checkText({ name, text }, others, {
    enters(point, span) {
      if (isAsking || span.file !== name || !touches(span, token.from)) return;
      isAsking = true;
      answer = point.dryRun(() => ask(point));
      isAsking = false;
    },
  });
  isAsking = true;
  return answer ?? withinStack(() => ask(outsideBodies(semantics, token.from)));
}

function outsideBodies(semantics: Semantics, offset: number): Point {
  const { file } = semantics;
  const namespace =
    file.ownContracts.find(({ contract }) => contract && touches(contract.span, offset)) ?? file;
  const around = declarationsIn(namespace).find(({ span }) => touches(span, offset));
  return semantics.pointIn(namespace, around ? typeParametersOf(around) : []);
}

function entities(point: Point, meanings: readonly Meaning[]): Entity[] {
  return meanings.map((meaning) => entityOf(point.semantics, meaning));
}

function declared(point: Point, namespace: Namespace, declarations: Iterable<Declared>): Entity[] {
  return entities(
    point,
    [...declarations].map((declaration) => ({ declaration, namespace })),
  );
}

/** The nearest first. */
export function valuesIn(point: Point): Entity[] {
  const locals = entities(point, point.locals.toReversed());
  const members = [...point.namespace.values.values()].filter(
    ({ name }) => !point.local(name.text),
  );
  return [...locals, ...declared(point, point.namespace, members)];
}

export function routinesIn(point: Point): Entity[] {
  const own = point.namespace.chain.flatMap((namespace) =>
    declared(point, namespace, [...namespace.routines.values()].flat()),
  );
  return [
    ...own,
    ...BUILTIN_ROUTINES.filter(({ name }) => !own.some((each) => each.name === name)),
  ];
}

/** What may follow `erc20 at`. */
export function tokenAddressesIn(point: Point): Entity[] {
  const { namespace, semantics } = point;
  const { onCreate } = namespace;
  const checked = onCreate ? semantics.parametersOf(namespace, onCreate) : [];
  const parameters = checked.flatMap(({ type }, index): Entity | [] => {
    const name = onCreate?.parameters[index]?.name.text;
    if (!name) return [];
    return { ...builtInField(name, type, "A parameter of `on create`."), kind: "variable" };
  });
  const constants = valuesIn(point).filter(({ kind }) => kind === "constant");
  return [...parameters, ...constants].filter(
    ({ type }) => type && ["address", "interface"].includes(underlying(type).kind),
  );
}

/** The contract's own. */
export function tokensIn(point: Point): Entity[] {
  return declared(point, point.namespace, point.namespace.types.values()).filter(
    ({ type }) => type && isToken(type),
  );
}

export function eventsIn(point: Point): Entity[] {
  return declared(point, point.namespace, point.namespace.events.values());
}

export function typesIn(point: Point): Entity[] {
  const { contracts } = point.semantics.file;
  const namespaces = [...point.namespace.chain, ...contracts.values()];
  const names = new Set([
    ...point.typeParameterNames,
    ...namespaces.flatMap(({ types }) => [...types.keys()]),
    ...COMMON_TYPES,
    ...contracts.keys(),
  ]);
  return [...names].flatMap((name) => typeCalled(point, name) ?? []);
}

export function typeCalled(point: Point, text: string): Entity | undefined {
  const found = point.typeNamed({ name: { text, span: NOWHERE } });
  return found && entityOf(point.semantics, found);
}

export function readExpression(text: string): Ast.Expression | undefined {
  const [statement] = parse(`return ${text}`).file.script?.statements ?? [];
  return statement?.kind === "return" ? statement.value : undefined;
}

export function typeOf(point: Point, node: Ast.Expression): Type | undefined {
  if (node.kind !== "new") return point.typeOf(node);
  const found = point.typeNamed(node.type);
  return found && ("type" in found ? found.type : entityOf(point.semantics, found).type);
}

/** What may follow `receiver` and a dot. */
export function membersOf(point: Point, receiver: string): Entity[] {
  const node = readExpression(receiver);
  if (!node) return [];
  const builtIn = Object.entries(ENVIRONMENT).find(([name]) => point.isBuiltinName(node, name));
  if (builtIn) return environmentMembers(point, ...builtIn);
  if (point.tokenNamed(node))
    return [builtInField("address", ADDRESS, "The address of the token's own contract.")];
  const of = point.enumNamed(node);
  if (of)
    return entities(
      point,
      of.cases.map((name) => ({ case: name, of })),
    );

  const named = node.kind === "new" ? node.type.name : node.kind === "name" ? node : undefined;
  const owner = named && !point.placeType(node) && point.semantics.file.contracts.get(named.text);
  if (owner && !("args" in node && node.args)) return declared(point, owner, owner.types.values());

  const type = typeOf(point, node);
  if (!type) return [];
  const record = recordOf(type);
  if (record)
    return entities(
      point,
      record.fields.map((field) => ({ field, record: type })),
    );
  if (type.kind === "map" && type.form === "linking") return [...LINKING_ROUTINES];
  if (type.kind === "collection" && type.form === "list") return [...LIST_ROUTINES];
  const namespace = point.receiverOf(node);
  const routines = namespace
    ? declared(point, namespace, [...namespace.routines.values()].flat().filter(isPublic))
    : [];
  const hasBalance = ["address", "interface", "contract"].includes(underlying(type).kind);
  const balance = builtInField("balance", ETHER, "The account's ether. A flow to it sends ether.");
  return hasBalance ? [...routines, balance] : routines;
}

function environmentMembers(
  point: Point,
  owner: string,
  parts: (typeof ENVIRONMENT)[string],
): Entity[] {
  const fields = [...parts].map(([name, [part, type]]) =>
    builtInField(name, part === "value" ? ETHER : type, BUILTIN_VALUES.get(`${owner}.${name}`)),
  );
  if (owner !== "this") return fields;
  const { values, routines } = point.namespace;
  return [
    ...declared(point, point.namespace, [...values.values(), ...[...routines.values()].flat()]),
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
