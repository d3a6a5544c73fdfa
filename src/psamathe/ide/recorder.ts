import type { Span } from "../../text/span.ts";
import { routinesNamed } from "../check/calls/call.ts";
import type { Context, Local } from "../check/context.ts";
import type { Meaning, Observer } from "../check/observer.ts";
import type { Path } from "../check/places/path.ts";
import { placeType } from "../check/places/resolve-path.ts";
import { inspect, nameOf } from "../check/places/track.ts";
import type { Holding } from "../check/state/holding.ts";
import { lookUpType } from "../check/types/resolve-type.ts";
import type { Quantity } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { isOneOf, tokenize } from "../syntax/tokens.ts";

/** One place where a name is written. */
export interface Mention {
  readonly span: Span;
  readonly meaning: Meaning;
  readonly isDeclaration?: boolean;
  /** What it holds at this point, if that is known. */
  readonly quantity?: Quantity;
}

export interface Change {
  readonly place: string;
  /** Where the flow names the place. */
  readonly span: Span;
  readonly before: Quantity;
  readonly after: Quantity;
}

export interface FlowChanges {
  readonly span: Span;
  readonly changes: readonly Change[];
}

/** Notes what each name means and what each flow does, while the checker finds that out. */
export class Recorder implements Observer {
  /** By offset. */
  readonly mentions = new Map<number, Mention>();
  readonly flows: FlowChanges[] = [];
  /** For each body, the places that its current statement changes, and what they held. */
  private readonly changing = new Map<
    Context,
    Map<string, readonly [Path, Quantity | undefined]>
  >();

  constructor(private readonly text: string) {}

  considers(name: Ast.Name, meaning: Meaning): void {
    const span = this.spanOf(name);
    if (span && !this.mentions.has(span.from)) this.mentions.set(span.from, { span, meaning });
  }

  uses(name: Ast.Name, meaning: Meaning): void {
    this.note(name, meaning, false);
  }

  declares(name: Ast.Name, meaning: Meaning): void {
    this.note(name, meaning, true);
  }

  binds(cx: Context, name: Ast.Name, local: Local): void {
    const quantity = "variable" in local ? known(cx.holdings.get(local.variable)) : undefined;
    this.note(name, local, true, quantity);
  }

  reaches(cx: Context, name: Ast.Name, meaning: Meaning, path: Path): void {
    if (cx.isRehearsing) this.considers(name, meaning);
    else this.note(name, meaning, false, quantityAt(cx, path));
  }

  changes(cx: Context, path: Path): void {
    // Nothing is tracked behind an index.
    if (cx.isRehearsing || path.steps.some(({ kind }) => kind === "key")) return;
    const places = this.changing.get(cx) ?? new Map<string, [Path, Quantity | undefined]>();
    const place = nameOf(cx, path);
    if (!places.has(place)) places.set(place, [path, quantityAt(cx, path)]);
    this.changing.set(cx, places);
  }

  leaves(cx: Context, statement: Ast.Statement): void {
    const places = this.changing.get(cx);
    this.changing.delete(cx);
    if (statement.kind === "invalid") this.guessMeanings(cx, statement.span);
    if (statement.kind !== "flow" || !places) return;
    const changes = [...places].flatMap(([place, [path, before]]): Change[] => {
      const after = outlivesStatement(cx, path) ? quantityAt(cx, path) : undefined;
      return before && after && before !== after ? [{ place, span: path.span, before, after }] : [];
    });
    if (changes.length > 0) this.flows.push({ span: statement.span, changes });
  }

  /** The words of a statement that could not be read still mean what they would mean there. */
  private guessMeanings(cx: Context, { from, to }: Span): void {
    const tokens = tokenize(this.text.slice(from, to));
    for (const [index, token] of tokens.entries()) {
      if (token.kind !== "name" || isOneOf(tokens[index - 1], ".")) continue;
      const span = { from: from + token.from, to: from + token.to };
      const name = { kind: "name", text: token.text, span } as const;
      const overloads = routinesNamed(cx, name);
      const declaration = isOneOf(tokens[index - 1], "emit")
        ? cx.home.events.get(name.text)
        : isOneOf(tokens[index + 1], "(")
          ? overloads?.declarations[0]
          : undefined;
      if (declaration) this.considers(name, { declaration, home: overloads?.home ?? cx.home });
      // Both of these tell the observer what they find.
      else if (!placeType(cx, name)) lookUpType(cx, { name });
    }
  }

  private note(
    name: Ast.Name,
    meaning: Meaning,
    isDeclaration: boolean,
    quantity?: Quantity,
  ): void {
    const span = this.spanOf(name);
    if (span) this.mentions.set(span.from, { span, meaning, isDeclaration, quantity });
  }

  /** Leaves out parentheses. Undefined for a name that the checker or a repair made up. */
  private spanOf({ text, span }: Ast.Name): Span | undefined {
    const written = this.text.slice(span.from, span.to);
    if (written === text) return text === "" ? undefined : span;
    if (!written.startsWith("(")) return undefined;
    const [word, extra] = tokenize(written).filter((token) => !isOneOf(token, "( )"));
    return word?.text === text && !extra
      ? { from: span.from + word.from, to: span.from + word.to }
      : undefined;
  }
}

function known({ quantity, unsure }: Holding): Quantity | undefined {
  return unsure ? undefined : quantity;
}

function quantityAt(cx: Context, path: Path): Quantity | undefined {
  if (path.steps.length === 0) return known(cx.holdings.get(path.root));
  return known(cx.rehearse(() => inspect(cx, path).holding).result);
}

function outlivesStatement(cx: Context, { root }: Path): boolean {
  if (root.role === "field" || root.role === "payment") return true;
  const local = cx.lookUp(root.name);
  return local !== undefined && "variable" in local && local.variable === root;
}
