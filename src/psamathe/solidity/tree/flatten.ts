// solc recurses over nested blocks, and each `else if` is one more. In a browser its stack ends after
// a hundred or so. So the outer branches of a deep function get numbers, a variable says which one is
// running, and their statements follow each other, each run under a test of that variable. Variables
// then outlive their blocks, so the function must keep them in a frame.
import { binary, codeOf, conditional, sol, stable, text } from "./code.ts";
import type { Code, Local } from "./code.ts";
import { alwaysLeaves, blocksIn } from "./statement.ts";
import type { Statement, Statements } from "./statement.ts";

const MOST_NESTED_BLOCKS = 32;

const nestings = new WeakMap<Statement, number>();

function nestingOf(statement: Statement): number {
  const known = nestings.get(statement);
  if (known !== undefined) return known;
  let inner = 0;
  for (const part of blocksIn(statement).flat()) inner = Math.max(inner, nestingOf(part));
  const nesting = statement.kind === "group" ? inner : inner + 1;
  nestings.set(statement, nesting);
  return nesting;
}

export function isTooNested(statement: Statement): boolean {
  return nestingOf(statement) > MOST_NESTED_BLOCKS;
}

/** The number of the function's own body, which is in no branch. */
const OUTSIDE = 0;

export function flatten(body: Statements): Statements {
  const flattener = new Flattener();
  const flat: Statement[] = [{ kind: "declare", local: flattener.running }];
  flattener.add(flat, OUTSIDE, body);
  // solc can no longer tell that every path has returned.
  if (alwaysLeaves(body) && !alwaysLeaves(flat))
    flat.push({ kind: "line", code: text("revert()"), leaves: true });
  return flat;
}

class Flattener {
  readonly running: Local = { wanted: "branch", type: "uint256" };
  private lastBranch = OUTSIDE;

  /** Adds statements that do what these do if `branch` is running, and otherwise nothing. */
  add(flat: Statement[], branch: number, statements: Statements): void {
    let run: Statement[] = [];
    for (const statement of statements) {
      if (isTooNested(statement)) {
        this.addRun(flat, branch, run);
        this.split(flat, branch, statement);
        run = [];
      } else {
        run.push(statement);
      }
    }
    this.addRun(flat, branch, run);
  }

  private addRun(flat: Statement[], branch: number, body: Statements): void {
    if (branch === OUTSIDE) for (const statement of body) flat.push(statement);
    else if (body.length > 0)
      flat.push({ kind: "if", condition: this.isRunning(branch), body, otherwise: [] });
  }

  private split(flat: Statement[], branch: number, statement: Statement): void {
    switch (statement.kind) {
      case "if": {
        const [taken, skipped] = [++this.lastBranch, ++this.lastBranch];
        const choice = conditional(statement.condition, stable(`${taken}`), stable(`${skipped}`));
        this.addRun(flat, branch, [this.enter(choice)]);
        this.add(flat, taken, statement.body);
        this.add(flat, skipped, statement.otherwise);
        const condition = binary(this.isRunning(taken), "||", this.isRunning(skipped));
        const body = [this.enter(stable(`${branch}`))];
        return void flat.push({ kind: "if", condition, body, otherwise: [] });
      }
      case "group":
        return this.add(flat, branch, [...statement.declarations, ...statement.body]);
      case "for": {
        // A jump leaves the variable at the branch that it was in.
        const resume = this.enter(stable(`${branch}`));
        const body: Statement[] = [resume];
        this.add(body, branch, statement.body);
        return this.addRun(flat, branch, [{ ...statement, body }, resume]);
      }
      // These hold none of the program's own blocks.
      case "line":
      case "assign":
      case "declare":
      case "unchecked":
      case "clauses":
        return this.addRun(flat, branch, [statement]);
      default:
        return statement satisfies never;
    }
  }

  private isRunning(branch: number): Code {
    return binary(codeOf(this.running), "==", stable(`${branch}`));
  }

  private enter(branch: Code): Statement {
    return { kind: "line", code: sol`${codeOf(this.running)} = ${branch}` };
  }
}
