import type { Completion, Completions } from "../../text/language-service.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { accepts, type Point } from "../check/semantics.ts";
import { elementOf, recordOf, shapeOf } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import { conversionTo } from "./builtins.ts";
import { cursorAt, isInLoop, positionOf, type Position } from "./cursor.ts";
import type { Entity } from "./entity.ts";
import { completePath } from "./import-paths.ts";
import {
  askAt,
  eventsIn,
  membersOf,
  readExpression,
  routinesIn,
  tokenAddressesIn,
  tokensIn,
  typeOf,
  typesIn,
  valuesIn,
} from "./scope.ts";
import {
  FILE_DECLARATIONS,
  keywords,
  MEMBERS,
  offered,
  SIGNATURES,
  STATEMENTS,
  TOKEN_BASES,
  TYPE_FORMS,
  UNITS,
} from "./snippets.ts";

export function complete(
  file: SourceFile,
  others: readonly SourceFile[],
  offset: number,
): Completions {
  const paths = completePath(file, others, offset);
  if (paths) return paths;
  const { text } = file;
  const cursor = cursorAt(text, offset);
  if (!cursor) return { span: { from: offset, to: offset }, items: [] };
  const position = positionOf(cursor);
  const hasArguments = text[cursor.word.to] === "(";
  const offer = (entities: readonly Entity[]): Completion[] =>
    entities
      .filter(({ name }) => name !== cursor.token.text)
      .map((entity) => completionOf(entity, hasArguments));
  const items =
    wordsAt(position) ??
    askAt(cursor, file.name, others, (point) => namesAt(point, position, offer)) ??
    [];
  const isJump = ({ label, kind }: Completion): boolean =>
    kind === "keyword" && (label === "break" || label === "continue");
  return {
    span: cursor.word,
    items: items.filter((item) => !isJump(item) || isInLoop(cursor)),
  };
}

/** Where the choice does not depend on the program, so that it need not be checked. */
function wordsAt({ kind }: Position): readonly Completion[] | undefined {
  if (kind === "newName") return [];
  if (kind === "contract") return MEMBERS;
  if (kind === "interface") return SIGNATURES;
  if (kind === "handler") return keywords("create receive");
  if (kind === "afterNumber") return [...UNITS, ...offered("offerAfterValue")];
  return kind === "afterValue" ? offered("offerAfterValue") : undefined;
}

function namesAt(
  point: Point,
  position: Position,
  offer: (entities: readonly Entity[]) => Completion[],
): Completion[] {
  const operands = (): Completion[] => offer([...valuesIn(point), ...routinesIn(point)]);
  switch (position.kind) {
    case "member":
      return offer(membersOf(point, position.receiver));
    case "event":
      return offer(eventsIn(point));
    case "created":
      return offer(
        typesIn(point).filter(({ kind, type }) => kind === "contract" || type?.kind === "named"),
      );
    case "type":
      return [...offer(typesIn(point)), ...TYPE_FORMS];
    case "yielded":
      return [
        ...keywords("ether"),
        ...offer(tokensIn(point).filter(({ type }) => type && shapeOf(type) === "amount")),
      ];
    case "tokenAddress":
      return offer(tokenAddressesIn(point));
    case "modifierOrType":
      return [
        ...offered("offerModifier"),
        ...(point.namespace.contract ? TOKEN_BASES : []),
        ...offer(typesIn(point)),
        ...TYPE_FORMS,
      ];
    case "destination": {
      const [fitting, others] = destinations(point, position.source);
      return [
        ...offer(fitting),
        ...ledgers(point),
        ...keywords("var consume"),
        ...offer([...others, ...routinesIn(point)]),
        ...keywords("new msg this"),
      ];
    }
    case "file":
      return [...FILE_DECLARATIONS, ...operands(), ...STATEMENTS];
    case "statement":
      return [...operands(), ...ledgers(point), ...STATEMENTS];
    case "interface":
    case "handler":
    case "newName":
    case "contract":
    case "afterValue":
    case "afterNumber":
      return [...(wordsAt(position) ?? [])];
    case "value":
      return [
        ...operands(),
        ...keywords("msg this block now"),
        ...offered("offerValue"),
        ...offer(typesIn(point).flatMap(asOperand)),
      ];
  }
}

/** `T[a]`, as an end of a flow. */
function ledgers(point: Point): Completion[] {
  return tokensIn(point).map(({ name, doc }) => ({
    label: name,
    kind: "type",
    detail: `${name}[address]`,
    documentation: doc,
    snippet: `${name}[\${1:msg.sender}]`,
  }));
}

/** How a type's name can stand in an expression, if it can. */
function asOperand(entity: Entity): Entity | [] {
  const { kind, type } = entity;
  if (kind !== "type" || type?.kind === "named" || type?.kind === "enum") return entity;
  return conversionTo(entity) ?? [];
}

/** The places in which what `source` gives has room, and the rest. */
function destinations(point: Point, source: string): [Entity[], Entity[]] {
  const node = readExpression(source);
  const type = node && typeOf(point, node);
  const places = valuesIn(point).filter(({ kind }) => kind !== "constant");
  if (!node || !type || type.kind === "unknown") return [places, []];
  const element = elementOf(type).type;
  const hasRoom = (place: Type): boolean =>
    place.kind !== "unknown" &&
    (accepts(place, element, node.span) ||
      (place.kind === "map" && hasRoom(place.value)) ||
      (recordOf(place)?.fields.some((field) => hasRoom(field.type)) ?? false));
  const fits = ({ name, type: place }: Entity): boolean =>
    name !== source && place !== undefined && hasRoom(place);
  return [places.filter(fits), places.filter((place) => !fits(place))];
}

function completionOf(
  { name, kind, code, doc, parameters }: Entity,
  hasArguments: boolean,
): Completion {
  const call = parameters?.length === 0 ? `${name}()` : `${name}($0)`;
  const snippet = parameters && !hasArguments ? call : undefined;
  const detail = code === name ? undefined : code.replace(new RegExp(`^${name} : `), "");
  return { label: name, kind, detail, documentation: doc, snippet };
}
