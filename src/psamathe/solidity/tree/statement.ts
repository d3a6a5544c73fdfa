import type { SourceLocation } from "../../../text/span.ts";
import { codeOf, PURE, visitLocals } from "./code.ts";
import type { Code, Effect, Local } from "./code.ts";

export type Statement =
  | {
      readonly kind: "line";
      readonly code: Code;
      readonly leaves?: boolean;
      /** It leaves only a round of the loop around it. */
      readonly jumps?: "break" | "continue";
      /** The name of the custom error that it reverts with. */
      readonly raises?: string;
      /** Its code is Yul, with a line break between statements. */
      readonly isAssembly?: boolean;
    }
  | { readonly kind: "assign"; readonly local: Local; readonly value: Code }
  | { readonly kind: "declare"; readonly local: Local; readonly value?: Code }
  | {
      readonly kind: "if";
      readonly condition: Code;
      readonly body: Statements;
      readonly otherwise: Statements;
      /** It only raises an error without arguments, and reads best as `require` of the opposite. */
      readonly isRequirement?: boolean;
    }
  | {
      readonly kind: "for";
      readonly index: Local;
      readonly from: Code;
      readonly limit: Code;
      readonly body: Statements;
    }
  | { readonly kind: "unchecked"; readonly body: Statements; readonly reason: string }
  // `try`, whose clauses each have a head, perhaps a variable, and a body.
  | { readonly kind: "clauses"; readonly clauses: readonly Clause[] }
  // What one source statement, or one step of it, became. Nothing declared in `body` is used after it.
  | {
      readonly kind: "group";
      readonly span?: SourceLocation;
      readonly comment?: string;
      readonly declarations: Statements;

      readonly body: Statements;
    };

export type Statements = readonly Statement[];

export interface Clause {
  readonly head: Code;
  readonly variable?: Local;
  readonly body: Statements;
}

export interface SolidityFunction {
  /** `function give` or `constructor`. */
  readonly head: string;
  readonly doc?: string;
  /** Explains its attributes to the reader. */
  readonly note?: string;
  readonly span?: SourceLocation;
  readonly parameters: readonly Local[];
  readonly results: readonly string[];
  /** Visibility, mutability and modifiers. */
  readonly attributes: readonly string[];
  /** Absent in an interface. */
  readonly body?: Statements;
}

export function codeIn(statement: Statement): readonly Code[] {
  switch (statement.kind) {
    case "line":
      return [statement.code];
    case "assign":
      return [codeOf(statement.local), statement.value];
    case "declare":
      return statement.value ? [statement.value] : [];
    case "if":
      return [statement.condition];
    case "for":
      return [statement.from, statement.limit];
    case "clauses":
      return statement.clauses.map(({ head }) => head);
    case "unchecked":
    case "group":
      return [];
  }
}

export function blocksIn(statement: Statement): readonly Statements[] {
  switch (statement.kind) {
    case "if":
      return [statement.body, statement.otherwise];
    case "for":
    case "unchecked":
      return [statement.body];
    case "clauses":
      return statement.clauses.map(({ body }) => body);
    case "group":
      return [statement.declarations, statement.body];
    case "line":
    case "assign":
    case "declare":
      return [];
  }
}

/** The statement with its own code changed, but not that of its blocks. */
export function mapCode(statement: Statement, map: (code: Code) => Code): Statement {
  switch (statement.kind) {
    case "line":
      return { ...statement, code: map(statement.code) };
    case "assign": {
      const { local = statement.local } = map(codeOf(statement.local));
      return { ...statement, local, value: map(statement.value) };
    }
    case "declare":
      return { ...statement, value: statement.value && map(statement.value) };
    case "if":
      return { ...statement, condition: map(statement.condition) };
    case "for":
      return { ...statement, from: map(statement.from), limit: map(statement.limit) };
    case "clauses": {
      const clauses = statement.clauses.map((clause) => ({ ...clause, head: map(clause.head) }));
      return { ...statement, clauses };
    }
    case "unchecked":
    case "group":
      return statement;
  }
}

/** The statement with each of its blocks changed, in the order of `blocksIn`. */
export function mapBlocks(statement: Statement, map: (block: Statements) => Statements): Statement {
  switch (statement.kind) {
    case "if":
      return { ...statement, body: map(statement.body), otherwise: map(statement.otherwise) };
    case "for":
    case "unchecked":
      return { ...statement, body: map(statement.body) };
    case "clauses": {
      const clauses = statement.clauses.map((clause) => ({ ...clause, body: map(clause.body) }));
      return { ...statement, clauses };
    }
    case "group":
      return { ...statement, declarations: map(statement.declarations), body: map(statement.body) };
    case "line":
    case "assign":
    case "declare":
      return statement;
  }
}

/** The variables that the statements read or assign. */
export function mentionedIn(statements: Statements): Set<Local> {
  const locals = new Set<Local>();
  visitStatements(statements, (statement) => {
    for (const code of codeIn(statement)) visitLocals(code, (local) => locals.add(local));
  });
  return locals;
}

/** The variable that a statement declares, if it could live in a frame. Those of `try` clauses cannot. */
export function localOf(statement: Statement): Local | undefined {
  switch (statement.kind) {
    case "declare":
      return statement.local;
    case "for":
      return statement.index;
    case "line":
    case "assign":
    case "if":
    case "unchecked":
    case "clauses":
    case "group":
      return undefined;
    default:
      return statement satisfies never;
  }
}

export function visitStatements(
  statements: Statements,
  visit: (statement: Statement) => void,
): void {
  for (const statement of statements) {
    visit(statement);
    for (const block of blocksIn(statement)) visitStatements(block, visit);
  }
}

export function effectOf(statements: Statements): Effect {
  let effect: Effect = PURE;
  visitStatements(statements, (statement) => {
    for (const code of codeIn(statement)) if (code.effect > effect) ({ effect } = code);
  });
  return effect;
}

/** Whether control never gets past them. */
export function alwaysLeaves(statements: Statements): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  switch (last.kind) {
    case "line":
      return last.leaves === true;
    case "group":
    case "unchecked":
      return alwaysLeaves(last.body);
    case "if":
      return alwaysLeaves(last.body) && alwaysLeaves(last.otherwise);
    case "assign":
    case "declare":
    case "for":
    case "clauses":
      return false;
  }
}

/** Whether a loop with this body can come to a second round. */
export function mayRepeat(body: Statements): boolean {
  return !alwaysLeaves(body) || jumpsIn(body).includes("continue");
}

/** Those in a loop of their own are not among them. */
function jumpsIn(statements: Statements): ("break" | "continue")[] {
  return statements.flatMap((statement) => {
    if (statement.kind === "line") return statement.jumps ?? [];
    return statement.kind === "for" ? [] : blocksIn(statement).flatMap(jumpsIn);
  });
}

/** Whether every path through them reverts. */
export function neverReturns(statements: Statements): boolean {
  let returns = false;
  visitStatements(statements, (statement) => {
    const [start] = statement.kind === "line" ? statement.code.parts : [];
    returns ||= typeof start === "string" && start.startsWith("return");
  });
  return !returns && alwaysLeaves(statements) && jumpsIn(statements).length === 0;
}
