// Lowering puts each value into a variable before it knows what comes next. These passes remove the
// variables that turn out to be mere copies.
import { mayAct, WRITES } from "./code.ts";
import type { Code, Local } from "./code.ts";
import {
  blocksIn,
  effectOf,
  mapBlocks,
  mapCode,
  mentionedIn,
  visitStatements,
} from "./statement.ts";
import type { Statement, Statements } from "./statement.ts";

/** Uses the original in place of a copy, where the original cannot change while the copy lives. */
export function inlineCopies(body: Statements): Statements {
  const edits = new Edits();
  const visit = (block: Statements, outlivesBlock: boolean): void => {
    for (const [index, statement] of block.entries()) {
      for (const inner of blocksIn(statement))
        visit(inner, statement.kind === "group" && inner === statement.declarations);
      if (statement.kind !== "declare" || !statement.local.isFixed) continue;
      const original = statement.value?.local;
      if (original?.type !== statement.local.type) continue;
      const staysSame =
        original.isFixed || (!outlivesBlock && !mentionedIn(block.slice(index + 1)).has(original));
      if (!staysSame) continue;
      edits.replaced.set(statement, []);
      edits.renamed.set(statement.local, original);
    }
  };
  visit(body, false);
  return edits.apply(body);
}

/** Drops what was fetched for nothing, as on the way to `consume`. */
export function withoutUnusedCopies(body: Statements): Statements {
  // In a function that does not write, the reading may be what makes it a `view`.
  if (effectOf(body) !== WRITES) return body;
  const [edits, mentioned] = [new Edits(), mentionedIn(body)];
  visitStatements(body, (statement) => {
    if (statement.kind !== "declare" || !statement.local.isFixed || !statement.value) return;
    if (!mentioned.has(statement.local) && !mayAct(statement.value))
      edits.replaced.set(statement, []);
  });
  return edits.apply(body);
}

/** Declares a variable where it gets its first value. Groups must then be printed without blocks. */
export function declareLate(body: Statements): Statements {
  const edits = new Edits();
  const visit = (block: Statements): void => {
    const statements = withoutGroups(block);
    const mentions = statements.map((statement) => mentionedIn([statement]));
    const lastMentions = new Map(
      mentions.flatMap((locals, index) => [...locals].map((local) => [local, index] as const)),
    );
    const declarations = new Map<Local, Declaration>();
    const untouched = new Set<Local>();
    for (const [index, statement] of statements.entries()) {
      blocksIn(statement).forEach(visit);
      if (statement.kind === "assign" && untouched.has(statement.local)) {
        const { local, value } = statement;
        const isLastUse =
          value.local?.type === local.type && lastMentions.get(value.local) === index;
        const source =
          isLastUse && value.local?.isFixed ? declarations.get(value.local) : undefined;
        edits.merge(declarations.get(local), statement, source);
      }
      for (const local of mentions[index] ?? []) untouched.delete(local);
      if (statement.kind !== "declare") continue;
      declarations.set(statement.local, statement);
      if (!statement.value) untouched.add(statement.local);
    }
  };
  visit(body);
  return edits.apply(body);
}

type Declaration = Statement & { readonly kind: "declare" };

function withoutGroups(statements: Statements): Statements {
  return statements.flatMap((statement) =>
    statement.kind === "group" ? withoutGroups(blocksIn(statement).flat()) : [statement],
  );
}

class Edits {
  readonly replaced = new Map<Statement, Statements>();
  readonly renamed = new Map<Local, Local>();

  /** If the value only waited in `source`, the variable takes the place of that. */
  merge(
    declaration: Declaration | undefined,
    assignment: Statement & { readonly kind: "assign" },
    source: Declaration | undefined,
  ): void {
    const { local, value } = assignment;
    if (!declaration || mentionedIn([{ kind: "line", code: value }]).has(local)) return;
    this.replaced.set(declaration, []);
    this.replaced.set(assignment, source ? [] : [{ kind: "declare", local, value }]);
    if (!source) return;
    this.replaced.set(source, [{ ...source, local }]);
    this.renamed.set(source.local, local);
  }

  apply(statements: Statements): Statements {
    if (this.replaced.size === 0) return statements;
    return statements
      .flatMap((statement) => this.replaced.get(statement) ?? [statement])
      .map((statement) => mapBlocks(mapCode(statement, this.rename), (block) => this.apply(block)));
  }

  private readonly rename = (code: Code): Code => {
    const local = code.local && this.renamed.get(code.local);
    if (local) return this.rename({ ...code, local });
    const parts = code.parts.map((part) => (typeof part === "string" ? part : this.rename(part)));
    return { ...code, parts };
  };
}
