// solc reads storage again after every branch. Where nothing can have been written in between, this
// keeps the first reading in a variable.
import { codeOf, fingerprint, WRITES } from "./code.ts";
import type { Code, Local } from "./code.ts";
import { alwaysLeaves, blocksIn, codeIn, effectOf, mapBlocks, mapCode } from "./statement.ts";
import type { Statement, Statements } from "./statement.ts";

/** The first reading of a place, which gets a variable if a second one asks for it. */
interface Reading {
  readonly code: Code;
  local?: Local;
}

type Readings = Map<string, Reading>;

class Reuse {
  /** The readings that a statement is the first to make. */
  readonly firsts = new Map<Statement, Reading[]>();
  /** For each statement, the readings that stand for its loads. */
  readonly sources = new Map<Statement, Map<string, Reading>>();

  /** `known` becomes what is still true after the statements. */
  find(statements: Statements, known: Readings): void {
    for (const statement of statements) {
      if (statement.kind === "group") {
        this.find(statement.declarations, known);
        // A variable for the body's first statement can join the declarations, and outlive the group.
        const [first, ...rest] = statement.body;
        const inner = new Map(known);
        this.find(first ? [first] : [], inner);
        const lasting = new Map(first?.kind === "group" ? known : inner);
        this.find(rest, inner);
        known.clear();
        for (const [key, reading] of lasting)
          if (inner.get(key) === reading) known.set(key, reading);
      } else {
        this.visit(statement, known);
      }
    }
  }

  private visit(statement: Exclude<Statement, { kind: "group" }>, known: Readings): void {
    const codes = codeIn(statement);
    const blocks = blocksIn(statement);
    if (codes.some(({ effect }) => effect === WRITES)) known.clear();
    switch (statement.kind) {
      case "line":
      case "assign":
      case "declare":
      case "if":
        if (codes.every(({ effect }) => effect !== WRITES))
          for (const code of codes) this.note(statement, code, known, true);
        for (const block of blocks) this.find(block, new Map(known));
        break;
      case "for":
        // A later round sees what an earlier one wrote.
        if (effectOf([statement]) === WRITES) known.clear();
        this.find(statement.body, new Map(known));
        break;
      case "unchecked":
      case "clauses":
        break;
      default:
        return statement satisfies never;
    }
    if (blocks.some((block) => effectOf(block) === WRITES && !alwaysLeaves(block))) known.clear();
  }

  private note(statement: Statement, code: Code, known: Readings, isCertain: boolean): void {
    if (code.loads === undefined) {
      const branches = code.operator === "&&" || code.operator === "||" || code.operator === "?";
      for (const [index, part] of code.parts.entries()) {
        if (typeof part !== "string")
          this.note(statement, part, known, isCertain && (!branches || index === 0));
      }
      return;
    }
    const key = fingerprint(code);
    let reading = known.get(key);
    if (reading) {
      reading.local ??= { wanted: "current", type: code.loads, isFixed: true };
    } else if (isCertain) {
      reading = { code };
      known.set(key, reading);
      this.firsts.set(statement, [...(this.firsts.get(statement) ?? []), reading]);
    }
    if (reading)
      this.sources.set(
        statement,
        (this.sources.get(statement) ?? new Map<string, Reading>()).set(key, reading),
      );
  }

  rewrite(statements: Statements): Statements {
    return statements.flatMap((statement) => [
      ...this.declarationsFor(statement),
      this.rewritten(statement),
    ]);
  }

  private declarationsFor(statement: Statement): Statements {
    return (this.firsts.get(statement) ?? []).flatMap(({ local, code }) =>
      local ? [{ kind: "declare", local, value: code }] : [],
    );
  }

  private rewritten(statement: Statement): Statement {
    const sources = this.sources.get(statement);
    const code = (original: Code): Code => {
      if (!sources) return original;
      const local =
        original.loads === undefined ? undefined : sources.get(fingerprint(original))?.local;
      return local
        ? codeOf(local)
        : {
            ...original,
            parts: original.parts.map((part) => (typeof part === "string" ? part : code(part))),
          };
    };
    switch (statement.kind) {
      case "line":
      case "assign":
      case "declare":
      case "if":
      case "for":
        return mapBlocks(mapCode(statement, code), (block) => this.rewrite(block));
      case "group": {
        const [first, ...rest] = statement.body;
        const declarations = [
          ...this.rewrite(statement.declarations),
          ...(first ? this.declarationsFor(first) : []),
        ];
        return {
          ...statement,
          declarations,
          body: [...(first ? [this.rewritten(first)] : []), ...this.rewrite(rest)],
        };
      }
      case "clauses":
      case "unchecked":
        return statement;
    }
  }
}

export function reuseReads(body: Statements): Statements {
  const reuse = new Reuse();
  reuse.find(body, new Map());
  return [...reuse.firsts.values()].flat().some(({ local }) => local) ? reuse.rewrite(body) : body;
}
