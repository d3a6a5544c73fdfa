import type { SourceFile } from "../../text/source-file.ts";
import type { SourceLocation, Span } from "../../text/span.ts";
import type { Listener, Local, Meaning, Path, Point } from "../check/semantics.ts";
import type { Quantity } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import { isOneOf, tokenize } from "../syntax/tokens.ts";

/** One place where a name is written. */
export interface Mention {
  readonly span: SourceLocation;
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
export class Recorder implements Listener {
  /** Those of the main file. */
  readonly flows: FlowChanges[] = [];
  /** By name, each with its mentions by offset. */
  private readonly files: ReadonlyMap<string, { text: string; mentions: Map<number, Mention> }>;
  /** For each body, the places that its current statement changes, and what they held. */
  private readonly changing = new Map<Point, Map<string, readonly [Path, Quantity | undefined]>>();

  constructor(
    private readonly main: SourceFile,
    imports: readonly SourceFile[],
  ) {
    this.files = new Map(
      [...imports, main].map(({ name, text }) => [name, { text, mentions: new Map() }]),
    );
  }

  get mentions(): Mention[] {
    return [...this.files.values()].flatMap(({ mentions }) => [...mentions.values()]);
  }

  considers(name: Ast.Name, meaning: Meaning): void {
    const span = this.spanOf(name);
    const mentions = this.files.get(name.span.file)?.mentions;
    if (span && !mentions?.has(span.from)) mentions?.set(span.from, { span, meaning });
  }

  uses(name: Ast.Name, meaning: Meaning): void {
    this.note(name, meaning, false);
  }

  declares(name: Ast.Name, meaning: Meaning): void {
    this.note(name, meaning, true);
  }

  binds(point: Point, name: Ast.Name, local: Local): void {
    const quantity = "variable" in local ? point.quantityAt(local.variable) : undefined;
    this.note(name, local, true, quantity);
  }

  reaches(point: Point, name: Ast.Name, meaning: Meaning, path: Path): void {
    if (point.isDryRun) this.considers(name, meaning);
    else this.note(name, meaning, false, point.quantityAt(path));
  }

  changes(point: Point, path: Path): void {
    if (path.span.file !== this.main.name) return;
    // Nothing is tracked behind an index.
    if (point.isDryRun || path.steps.some(({ kind }) => kind !== "field")) return;
    const places = this.changing.get(point) ?? new Map<string, [Path, Quantity | undefined]>();
    const place = point.semantics.textOf(path.span);
    if (!places.has(place)) places.set(place, [path, point.quantityAt(path)]);
    this.changing.set(point, places);
  }

  leaves(point: Point, statement: Ast.Statement): void {
    const places = this.changing.get(point);
    this.changing.delete(point);
    if (statement.kind === "invalid") this.guessMeanings(point, statement.span);
    if (statement.kind !== "flow" || !places) return;
    const changes = [...places].flatMap(([place, [path, before]]): Change[] => {
      const after = outlivesStatement(point, path) ? point.quantityAt(path) : undefined;
      return before && after && before !== after ? [{ place, span: path.span, before, after }] : [];
    });
    if (changes.length > 0) this.flows.push({ span: statement.span, changes });
  }

  /** The words of a statement that could not be read still mean what they would mean there. */
  private guessMeanings(point: Point, { file, from, to }: SourceLocation): void {
    const tokens = tokenize(this.textAt({ file, from, to }));
    for (const [index, token] of tokens.entries()) {
      if (token.kind !== "name" || isOneOf(tokens[index - 1], ".")) continue;
      const span = { file, from: from + token.from, to: from + token.to };
      const name = { kind: "name", text: token.text, span } as const;
      const overloads = point.routinesNamed(name);
      const declaration = isOneOf(tokens[index - 1], "emit")
        ? point.namespace.events.get(name.text)
        : isOneOf(tokens[index + 1], "(")
          ? overloads?.declarations[0]
          : undefined;
      if (declaration)
        this.considers(name, { declaration, namespace: overloads?.namespace ?? point.namespace });
      // Both of these tell the observer what they find.
      else if (!point.placeType(name)) point.typeNamed({ name });
    }
  }

  private note(
    name: Ast.Name,
    meaning: Meaning,
    isDeclaration: boolean,
    quantity?: Quantity,
  ): void {
    const span = this.spanOf(name);
    if (!span) return;
    this.files.get(span.file)?.mentions.set(span.from, { span, meaning, isDeclaration, quantity });
  }

  private textAt({ file, from, to }: SourceLocation): string {
    return this.files.get(file)?.text.slice(from, to) ?? "";
  }

  /** Leaves out parentheses. Undefined for a name that the checker or a repair made up. */
  private spanOf({ text, span }: Ast.Name): SourceLocation | undefined {
    const written = this.textAt(span);
    if (written === text) return text === "" ? undefined : span;
    if (!written.startsWith("(")) return undefined;
    const [word, extra] = tokenize(written).filter((token) => !isOneOf(token, "( )"));
    return word?.text === text && !extra
      ? { file: span.file, from: span.from + word.from, to: span.from + word.to }
      : undefined;
  }
}

function outlivesStatement(point: Point, { root }: Path): boolean {
  if (root.role === "field" || root.role === "payment") return true;
  const local = point.local(root.name);
  return local !== undefined && "variable" in local && local.variable === root;
}
