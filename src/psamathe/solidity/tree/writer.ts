import { codeOf, not, PURE, sol, ZERO, type Effect } from "./code.ts";
import type { Code, Local } from "./code.ts";
import type { Statement, Statements } from "./statement.ts";

/** The arguments of a `call`, and its result. */
const YUL_DEPTH = 8;

/** Collects the statements of one function. */
export class Writer {
  private statements: Statement[] = [];

  add(...statements: Statements): void {
    for (const statement of statements) this.statements.push(statement);
  }

  line(code: Code): void {
    this.add({ kind: "line", code });
  }

  /** Only for a helper, whose few variables are sure to stay on the stack. */
  assembly(...yul: readonly Code[]): void {
    const parts = yul.flatMap((line, index) => (index > 0 ? ["\n", line] : [line]));
    const effect = yul.reduce<Effect>(
      (most, line) => (line.effect > most ? line.effect : most),
      PURE,
    );
    this.add({ kind: "line", code: { parts, effect, depth: YUL_DEPTH }, isAssembly: true });
  }

  /** A `return` or `revert`. */
  leave(code: Code): void {
    this.add({ kind: "line", code, leaves: true });
  }

  return(value: Code): void {
    this.leave(sol`return ${value}`);
  }

  assign(target: Code, value: Code): void {
    if (target.local) this.add({ kind: "assign", local: target.local, value });
    else this.line(sol`${target} = ${value}`);
  }

  declare(
    wanted: string,
    type: string,
    value?: Code,
    traits?: Pick<Local, "isFromSource" | "isFixed">,
  ): Code {
    const local: Local = { wanted, type, ...traits };
    this.add({ kind: "declare", local, value });
    return codeOf(local);
  }

  if(condition: Code, body: () => void, otherwise?: () => void): void {
    const [first, second] = [this.capture(body), otherwise ? this.capture(otherwise) : []];
    if (first.length === 0 && second.length > 0)
      this.add({ kind: "if", condition: not(condition), body: second, otherwise: [] });
    else this.add({ kind: "if", condition, body: first, otherwise: second });
  }

  /** Runs `body` for each index below `limit`, which is evaluated anew each time. */
  for(
    limit: Code,
    body: (index: Code) => void,
    {
      from = ZERO,
      ...naming
    }: Partial<Pick<Local, "wanted" | "isFromSource">> & { readonly from?: Code } = {},
  ): void {
    const index: Local = { wanted: "i", type: "uint256", ...naming };
    this.add({
      kind: "for",
      index,
      from,
      limit,
      body: this.capture(() => body({ ...codeOf(index), isStable: true })),
    });
  }

  /** `reason` tells the reader why it needs no check. */
  unchecked(code: Code, reason: string, leaves = false): void {
    this.add({ kind: "unchecked", body: [{ kind: "line", code, leaves }], reason });
  }

  /** For statements whose variables nothing uses later, so that they can leave the stack. */
  scoped(write: () => void): void {
    this.add({ kind: "group", declarations: [], body: this.capture(write) });
  }

  /** The statements that `write` adds, which are left out here. */
  capture(write: () => void): Statements {
    return this.captureWith(write)[0];
  }

  captureWith<Result>(write: () => Result): [Statements, Result] {
    const outer = this.statements;
    this.statements = [];
    const result = write();
    const captured = this.statements;
    this.statements = outer;
    return [captured, result];
  }
}
