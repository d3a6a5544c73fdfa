import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Lambda } from "../checked-declarations.ts";

export type Local =
  { readonly variable: Variable } | { readonly lambda: Lambda; readonly name: Ast.Name };

export function declarationSpan(local: Local): SourceLocation {
  return "variable" in local ? local.variable.span : local.name.span;
}

/** The local names at one point of a body. */
export class Scopes {
  private readonly levels: Map<string, Local>[] = [new Map()];
  private readonly ended = new Map<string, SourceLocation>();

  lookUp(name: string): Local | undefined {
    for (let depth = this.levels.length - 1; depth >= 0; depth--) {
      const local = this.levels[depth]?.get(name);
      if (local) return local;
    }
    return undefined;
  }

  /** Gives the local that had the name already, if that is a mistake. */
  add(name: string, local: Local): Local | undefined {
    // Each stage and filter has a `_` of its own.
    const first = name === "_" ? this.levels.at(-1)?.get("_") : this.lookUp(name);
    this.levels.at(-1)?.set(name, local);
    return first;
  }

  nested<Result>(check: () => Result): Result {
    this.levels.push(new Map());
    const result = check();
    for (const [name, local] of this.levels.pop() ?? [])
      this.ended.set(name, declarationSpan(local));
    return result;
  }

  /** Where a local whose scope has ended was declared. */
  endedAt(name: string): SourceLocation | undefined {
    return this.ended.get(name);
  }

  /** The outermost first. */
  get locals(): [name: string, local: Local][] {
    return this.levels.flatMap((level) => [...level]);
  }

  /** How many scopes are open. */
  get depth(): number {
    return this.levels.length;
  }

  /** Without those of the `outer` outermost scopes. */
  variables(outer = 0): Variable[] {
    const variables: Variable[] = [];
    for (const level of this.levels.slice(outer))
      for (const local of level.values()) if ("variable" in local) variables.push(local.variable);
    return variables;
  }
}
