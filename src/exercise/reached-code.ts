// The part of an answer's own code that can run.
import type { Contract, Expression, Program, Routine } from "../psamathe/core/program.ts";
import type { Statement, Variable } from "../psamathe/core/program.ts";
import { routinesOf } from "../psamathe/core/program.ts";
import { walkStatements } from "../psamathe/core/walk.ts";
import type * as Ast from "../psamathe/syntax/ast.ts";
import { childrenOf } from "../psamathe/syntax/children.ts";
import { parse } from "../psamathe/syntax/parse.ts";

/** The core has the types and the calls. The syntax tree has what the core takes for sugar. */
export interface ReachedCode {
  readonly contracts: Contract[];
  readonly routines: Routine[];
  readonly statements: Statement[];
  readonly expressions: Expression[];
  readonly variables: Variable[];
  readonly written: {
    readonly routines: Ast.RoutineDeclaration[];
    readonly statements: Ast.Statement[];
    readonly expressions: Ast.Expression[];
  };
}

const LEAVING: readonly Ast.Statement["kind"][] = ["return", "revert", "break", "continue"];

/** From the script, and from the entries of `deployed` and of the contracts that these deploy. */
export function reachedCode(
  program: Program,
  deployed: readonly Contract[],
  isOwn: (file: string) => boolean,
): ReachedCode {
  const code: ReachedCode = {
    contracts: [],
    routines: [],
    statements: [],
    expressions: [],
    variables: [],
    written: { routines: [], statements: [], expressions: [] },
  };
  const routines = new Set<Routine>();
  const enter = (contract: Contract | undefined): void => {
    if (!contract || !isOwn(contract.span.file) || code.contracts.includes(contract)) return;
    code.contracts.push(contract);
    for (const routine of routinesOf(contract))
      if (routine.isPublic || routine === contract.onCreate) routines.add(routine);
    for (const invariant of contract.invariants) routines.add(invariant);
  };
  [program.script, ...deployed].forEach(enter);
  for (const routine of routines) {
    code.routines.push(routine);
    code.variables.push(...routine.parameters);
    walkStatements(routine.body, {
      statement: (statement) => code.statements.push(statement),
      declaration: (variable) => code.variables.push(variable),
      place: ({ root }) => code.variables.push(root),
      expression(expression) {
        code.expressions.push(expression);
        if (expression.kind === "call" && isOwn(expression.routine.span.file))
          routines.add(expression.routine);
        if (expression.kind === "deploy")
          enter(program.contracts.find(({ name }) => name === expression.contract));
      },
    });
  }
  for (const [index, { name, text }] of program.files.entries()) {
    if (!isOwn(name)) continue;
    const { declarations, script } = parse(text, name).file;
    if (index === 0 && program.script) addBlock(script, code);
    const starts = new Set(
      code.routines.flatMap(({ span }) => (span.file === name ? span.from : [])),
    );
    for (const member of declarations.flatMap(membersOf)) {
      if (member.kind !== "routine" || !starts.has(member.span.from)) continue;
      code.written.routines.push(member);
      addBlock(member.body, code);
    }
  }
  return code;
}

function membersOf(declaration: Ast.Declaration): readonly (Ast.Declaration | Ast.Member)[] {
  return "members" in declaration ? declaration.members : [declaration];
}

function addBlock(block: Ast.Block | undefined, code: ReachedCode): void {
  for (const statement of block?.statements ?? []) {
    const { expressions = [], blocks = [] } = partsOf(statement);
    if (!isHollow(statement)) code.written.statements.push(statement);
    const pending = expressions.filter((each) => each !== undefined);
    for (const expression of pending) {
      code.written.expressions.push(expression);
      for (const child of childrenOf(expression)) pending.push(child);
    }
    for (const inner of blocks) addBlock(inner, code);
    if (LEAVING.includes(statement.kind)) break;
  }
}

/** An `if`, `for` or `try` with nothing to do. */
function isHollow(statement: Ast.Statement): boolean {
  const blocks = statement.kind === "try" ? [statement.body] : partsOf(statement).blocks;
  return (
    blocks?.every((block) => (block?.statements ?? []).every(({ kind }) => kind === "pass")) ??
    false
  );
}

function partsOf(statement: Ast.Statement): {
  expressions?: readonly (Ast.Expression | undefined)[];
  blocks?: readonly (Ast.Block | undefined)[];
} {
  switch (statement.kind) {
    case "flow": {
      const { source, selector, stages, destination } = statement;
      const selected = selector?.kind === "value" ? selector.value : undefined;
      const condition = selector?.kind === "filter" ? selector.condition : undefined;
      const end = destination.kind === "expression" ? destination.value : undefined;
      return { expressions: [source, selected, condition, ...stages, end] };
    }
    case "var":
    case "return":
    case "call":
      return { expressions: [statement.value] };
    case "assign":
      return { expressions: [statement.target, statement.value] };
    case "onlyWhen":
      return { expressions: [statement.condition] };
    case "if": {
      const { condition, whenTrue, whenFalse } = statement;
      const blocks =
        condition.kind === "bool"
          ? [condition.value ? whenTrue : whenFalse]
          : [whenTrue, whenFalse];
      return { expressions: [condition], blocks };
    }
    case "try":
      return { blocks: [statement.body, statement.handler] };
    case "for":
      return { expressions: [statement.over, statement.until], blocks: [statement.body] };
    case "revert":
      return { expressions: [statement.message] };
    case "emit":
      return { expressions: statement.args };
    case "invalid":
    case "break":
    case "continue":
    case "pass":
    case "pack":
    case "unpack":
      return {};
  }
}
