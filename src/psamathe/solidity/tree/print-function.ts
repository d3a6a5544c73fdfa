import type { Names } from "../names.ts";
import { not, notesIn, render } from "./code.ts";
import type { Code, Local } from "./code.ts";
import type { Printer } from "./printer.ts";
import type { StackPlan } from "./stack.ts";
import { codeIn, localOf, mayRepeat, mentionedIn, visitStatements } from "./statement.ts";
import type { SolidityFunction, Statement, Statements } from "./statement.ts";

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
  private mentioned: ReadonlySet<Local> = new Set();
  private readonly framePointer: Local;

  constructor(
    private readonly out: Printer,
    private readonly names: Names,
    private readonly plan: StackPlan,
    private readonly frame?: Frame,
  ) {
    this.framePointer = { wanted: "vars", type: `${frame?.type} memory` };
  }

  print({ head, doc, note, span, parameters, results, attributes, body }: SolidityFunction): void {
    this.mentioned = mentionedIn(body ?? []);
    this.choose([...parameters, ...(this.frame ? [this.framePointer] : [])]);
    const list = parameters.map((local) => this.declaration(local)).join(", ");
    const signature = [
      `${head}(${list})`,
      ...attributes,
      ...(results.length > 0 ? [`returns (${results.join(", ")})`] : []),
    ].join(" ");
    this.out.doc(doc);
    this.out.comment(note);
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

  private mentionIfUnused(local: Local): void {
    if (!this.mentioned.has(local)) this.out.line(`${this.reference(local)}; // unused`);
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
        if (statement.isAssembly) return this.assembly(statement.code);
        return this.out.line(this.simple(statement), noteOn(statement));
      case "assign":
        return this.out.line(this.simple(statement), noteOn(statement));
      case "declare":
        return this.declare(statement);
      case "if":
        return statement.isRequirement ? this.require(statement) : this.if(statement, "");
      case "for":
        return this.withNames([statement.index], () => {
          const index = this.reference(statement.index);
          const start = `${this.frame ? "" : "uint256 "}${index} = ${this.code(statement.from)}`;
          // solc warns of a step that is never reached.
          const step = mayRepeat(statement.body) ? `++${index}` : "";
          this.out.block(`for (${start}; ${index} < ${this.code(statement.limit)}; ${step})`, () =>
            this.block(statement.body),
          );
        });
      case "unchecked":
        return this.out.line(
          `unchecked { ${statement.body
            .flatMap(codeIn)
            .map((code) => `${this.code(code)};`)
            .join(" ")} }`,
          statement.reason,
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

  private assembly(yul: Code): void {
    this.out.block('assembly ("memory-safe")', () => {
      for (const line of this.code(yul).split("\n")) this.out.line(line);
    });
  }

  private simple(statement: Statement & { kind: "line" | "assign" }): string {
    return statement.kind === "line"
      ? `${this.code(statement.code)};`
      : `${this.reference(statement.local)} = ${this.code(statement.value)};`;
  }

  private declare(statement: Statement & { kind: "declare" }): void {
    const { local, value } = statement;
    if (this.frame && !value) return this.out.line(`delete ${this.reference(local)};`);
    const target = this.frame ? this.reference(local) : this.declaration(local);
    this.out.line(`${target}${value ? ` = ${this.code(value)}` : ""};`, noteOn(statement));
    if (!this.frame) this.mentionIfUnused(local);
  }

  private require(statement: Statement & { kind: "if" }): void {
    const [failure] = statement.body;
    if (failure?.kind !== "line") throw new Error("expected a requirement to raise an error");
    const [condition, error] = [this.code(not(statement.condition)), `${failure.raises}()`];
    const whole = `require(${condition}, ${error});`;
    if (this.out.fits(whole)) return this.out.line(whole, noteOn(statement));
    this.out.line("require(", noteOn(statement));
    this.out.indented(() => {
      this.out.line(`${condition},`);
      this.out.line(error);
    });
    this.out.line(");");
  }

  private if(statement: Statement & { kind: "if" }, prefix: string): void {
    const { condition, body, otherwise } = statement;
    const head = `${prefix}if (${this.code(condition)})`;
    const [only] = body;
    const short =
      !prefix &&
      otherwise.length === 0 &&
      body.length === 1 &&
      ((only?.kind === "line" && !only.isAssembly) || only?.kind === "assign") &&
      `${head} ${this.simple(only)}`;
    if (short && this.out.fits(short)) return this.out.line(short, noteOn(statement, only));
    this.out.line(`${head} {`, noteOn(statement));
    this.out.indented(() => this.block(body));
    const next = soleIf(otherwise);
    if (next) return this.if(next, "} else ");
    if (otherwise.length > 0) {
      this.out.line("} else {");
      this.out.indented(() => this.block(otherwise));
    }
    this.out.line("}");
  }

  private group({ span, comment, declarations, body }: Statement & { kind: "group" }): void {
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
  return first?.kind === "if" && !first.isRequirement ? first : undefined;
}

function noteOn(...statements: Statements): string {
  return [...new Set(statements.flatMap(codeIn).flatMap(notesIn))].join("; ");
}
