import type { Names } from "../names.ts";
import { render, visitLocals } from "./code.ts";
import type { Code, Local } from "./code.ts";
import type { Printer } from "./printer.ts";
import type { StackPlan } from "./stack.ts";
import { codeIn, localOf, visitStatements } from "./statement.ts";
import type { SolidityFunction, Statement, Statements } from "./statement.ts";

const LINE_WIDTH = 100;

/** The struct that holds a function's variables when the stack cannot. */
export interface Frame {
  readonly type: string;
  readonly members: ReadonlyMap<Local, string>;
}

export function framedLocals({ parameters, body = [] }: SolidityFunction): Local[] {
  const locals = parameters.filter(({ type }) => !type.endsWith(" storage"));
  visitStatements(body, (statement) => {
    const local = localOf(statement);
    if (local) locals.push(local);
  });
  return locals;
}

export class FunctionPrinter {
  private readonly chosen = new Map<Local, string>();
  private readonly inScope = new Set<string>();
  private readonly uses = new Map<Local, number>();
  private readonly framePointer: Local;

  constructor(
    private readonly out: Printer,
    private readonly names: Names,
    private readonly plan: StackPlan,
    private readonly frame?: Frame,
  ) {
    this.framePointer = { wanted: "vars", type: `${frame?.type} memory` };
  }

  print({ head, doc, span, parameters, results, attributes, body }: SolidityFunction): void {
    visitStatements(body ?? [], (statement) => {
      for (const code of codeIn(statement)) visitLocals(code, (local) => this.countUse(local, 1));
    });
    this.choose([...parameters, ...(this.frame ? [this.framePointer] : [])]);
    const list = parameters.map((local) => this.declaration(local)).join(", ");
    const signature = [
      `${head}(${list})`,
      ...attributes,
      ...(results.length > 0 ? [`returns (${results.join(", ")})`] : []),
    ].join(" ");
    this.out.doc(doc);
    this.out.from(span, () => {
      if (!body) return this.out.line(`${signature};`);
      this.out.block(signature, () => {
        if (this.frame)
          this.out.line(
            `${this.declaration(this.framePointer)}; // too many variables for the stack`,
          );
        for (const local of parameters) {
          if (this.frame?.members.has(local))
            this.out.line(`${this.reference(local)} = ${this.chosen.get(local)};`);
          else this.mentionIfUnused(local);
        }
        this.block(body);
      });
    });
  }

  private choose(locals: readonly Local[]): string[] {
    return locals
      .toSorted((a, b) => Number(b.isFromSource ?? false) - Number(a.isFromSource ?? false))
      .map((local) => {
        const name = this.names.local(local.wanted, this.inScope);
        this.chosen.set(local, name);
        this.inScope.add(name);
        return name;
      });
  }

  private withNames(locals: readonly Local[], print: () => void): void {
    const names = this.choose(locals.filter((local) => !this.frame?.members.has(local)));
    print();
    for (const name of names) this.inScope.delete(name);
  }

  private readonly reference = (local: Local): string => {
    const member = this.frame?.members.get(local);
    return member
      ? `${this.chosen.get(this.framePointer)}.${member}`
      : (this.chosen.get(local) ?? local.wanted);
  };

  private declaration(local: Local): string {
    return `${local.type} ${this.chosen.get(local)}`;
  }

  private code(code: Code): string {
    return render(code, this.reference);
  }

  private countUse(local: Local, change: number): void {
    this.uses.set(local, (this.uses.get(local) ?? 0) + change);
  }

  private mentionIfUnused(local: Local): void {
    if (!this.uses.get(local)) this.out.line(`${this.reference(local)}; // unused`);
  }

  private declaredIn(statements: Statements): Local[] {
    return statements.flatMap((statement) => {
      if (statement.kind === "declare") return [statement.local];
      if (statement.kind !== "group") return [];
      return this.declaredIn(
        this.plan === "scoped"
          ? statement.declarations
          : [...statement.declarations, ...statement.body],
      );
    });
  }

  private block(statements: Statements): void {
    this.withNames(this.declaredIn(statements), () => this.statements(statements));
  }

  private statements(statements: Statements): void {
    for (const statement of statements) this.statement(statement);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "line":
        return this.out.line(`${this.code(statement.code)};`);
      case "declare":
        return this.declare(statement.local, statement.value);
      case "if":
        return this.if(statement, "");
      case "for":
        return this.withNames([statement.index], () => {
          const index = this.reference(statement.index);
          const start = this.frame ? `${index} = 0` : `uint256 ${index} = 0`;
          this.out.block(
            `for (${start}; ${index} < ${this.code(statement.limit)}; ++${index})`,
            () => this.block(statement.body),
          );
        });
      case "unchecked":
        return this.out.line(
          `unchecked { ${statement.body
            .flatMap(codeIn)
            .map((code) => `${this.code(code)};`)
            .join(" ")} }`,
        );
      case "clauses":
        for (const [index, { head, variable, body }] of statement.clauses.entries()) {
          this.withNames(variable ? [variable] : [], () => {
            this.out.line(
              `${index > 0 ? "} " : ""}${this.code(head)}${variable ? `(${this.declaration(variable)})` : ""} {`,
            );
            this.out.indented(() => this.block(body));
          });
        }
        return this.out.line("}");
      case "group":
        return this.group(statement);
      default:
        return statement satisfies never;
    }
  }

  private declare(local: Local, value: Code | undefined): void {
    if (this.frame)
      return this.out.line(
        value
          ? `${this.reference(local)} = ${this.code(value)};`
          : `delete ${this.reference(local)};`,
      );
    this.out.line(`${this.declaration(local)}${value ? ` = ${this.code(value)}` : ""};`);
    this.mentionIfUnused(local);
  }

  private if({ condition, body, otherwise }: Statement & { kind: "if" }, prefix: string): void {
    const head = `${prefix}if (${this.code(condition)})`;
    const [only] = body;
    const short =
      !prefix &&
      otherwise.length === 0 &&
      body.length === 1 &&
      only?.kind === "line" &&
      `${head} ${this.code(only.code)};`;
    if (short && short.length <= LINE_WIDTH - 8) return this.out.line(short);
    this.out.line(`${head} {`);
    this.out.indented(() => this.block(body));
    const next = soleIf(otherwise);
    if (next) return this.if(next, "} else ");
    if (otherwise.length > 0) {
      this.out.line("} else {");
      this.out.indented(() => this.block(otherwise));
    }
    this.out.line("}");
  }

  /** Where no block comes between them, a variable and its first value can be one statement. */
  private declaredLate(group: Statement & { kind: "group" }): Statement & { kind: "group" } {
    const [[declaration, ...others], last] = [group.declarations, group.body.at(-1)];
    const value =
      last?.kind === "line"
        ? last.code.parts.findLast((part) => typeof part !== "string")
        : undefined;
    if (!group.initialises || declaration?.kind !== "declare" || !value) return group;
    this.countUse(declaration.local, -1);
    return { ...group, declarations: others, body: group.body.with(-1, { ...declaration, value }) };
  }

  private group(group: Statement & { kind: "group" }): void {
    const { span, comment, declarations, body } =
      this.plan === "flat" ? this.declaredLate(group) : group;
    if (comment !== undefined) this.out.gap();
    this.out.from(span, () => {
      this.out.comment(comment);
      this.statements(declarations);
      if (this.plan === "scoped" && this.declaredIn(body).length > 0)
        this.out.block("", () => this.block(body));
      else this.statements(body);
    });
    if (comment !== undefined) this.out.gap();
  }
}

function soleIf([first, ...rest]: Statements): (Statement & { kind: "if" }) | undefined {
  if (rest.length > 0) return undefined;
  if (first?.kind === "group" && first.comment === undefined && first.declarations.length === 0)
    return soleIf(first.body);
  return first?.kind === "if" ? first : undefined;
}
