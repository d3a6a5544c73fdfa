import type { Completion, Completions } from "../../text/language-service.ts";
import type { Context } from "../check/context.ts";
import { refusal } from "../check/flows/put.ts";
import { UNSURE } from "../check/state/holding.ts";
import { elementOf, recordOf } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import { cursorAt, positionOf, type Position } from "./cursor.ts";
import type { Entity } from "./entity.ts";
import {
  askAt,
  eventsIn,
  membersOf,
  readExpression,
  routinesIn,
  typeOf,
  typesIn,
  valuesIn,
} from "./scope.ts";
import {
  FILE_DECLARATIONS,
  keywords,
  MEMBERS,
  offered,
  STATEMENTS,
  TYPE_FORMS,
} from "./snippets.ts";

export function complete(text: string, offset: number): Completions {
  const cursor = cursorAt(text, offset);
  if (!cursor) return { span: { from: offset, to: offset }, items: [] };
  const position = positionOf(cursor);
  const hasArguments = text[cursor.word.to] === "(";
  const offer = (entities: readonly Entity[]): Completion[] =>
    entities
      .filter(({ name }) => name !== cursor.token.text)
      .map((entity) => completionOf(entity, hasArguments));
  const items = wordsAt(position) ?? askAt(cursor, (cx) => namesAt(cx, position, offer)) ?? [];
  return { span: cursor.word, items };
}

/** Where the choice does not depend on the program, so that it need not be checked. */
function wordsAt({ kind }: Position): readonly Completion[] | undefined {
  if (kind === "newName") return [];
  if (kind === "contract") return MEMBERS;
  return kind === "afterValue" ? offered("offerAfterValue") : undefined;
}

function namesAt(
  cx: Context,
  position: Position,
  offer: (entities: readonly Entity[]) => Completion[],
): Completion[] {
  const operands = (): Completion[] => offer([...valuesIn(cx), ...routinesIn(cx)]);
  switch (position.kind) {
    case "member":
      return offer(membersOf(cx, position.receiver));
    case "event":
      return offer(eventsIn(cx));
    case "created":
      return offer(
        typesIn(cx).filter(({ kind, type }) => kind === "contract" || type?.kind === "named"),
      );
    case "type":
      return [...offer(typesIn(cx)), ...TYPE_FORMS];
    case "modifierOrType":
      return [...offered("offerModifier"), ...offer(typesIn(cx)), ...TYPE_FORMS];
    case "destination": {
      const [fitting, others] = destinations(cx, position.source);
      return [
        ...offer(fitting),
        ...keywords("var consume"),
        ...offer([...others, ...routinesIn(cx)]),
        ...keywords("new msg this"),
      ];
    }
    case "file":
      return [...FILE_DECLARATIONS, ...operands(), ...STATEMENTS];
    case "statement":
      return [...operands(), ...STATEMENTS];
    default:
      return [
        ...operands(),
        ...keywords("msg this block now"),
        ...offered("offerValue"),
        ...offer(typesIn(cx).filter(({ kind, type }) => kind !== "type" || type?.kind === "named")),
      ];
  }
}

/** The places in which what `source` gives has room, and the rest. */
function destinations(cx: Context, source: string): [Entity[], Entity[]] {
  const node = readExpression(source);
  const type = node && typeOf(cx, node);
  const places = valuesIn(cx).filter(({ kind }) => kind !== "constant");
  if (!node || !type || type.kind === "unknown") return [places, []];
  const element = elementOf(type).type;
  const hasRoom = (place: Type): boolean =>
    place.kind !== "unknown" &&
    (refusal(place, element, UNSURE, node.span) !== "type" ||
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
