import { hasErrors } from "../../text/diagnostic.ts";
import type { SourceLocation } from "../../text/span.ts";
import type { Event, Variable } from "../core/program.ts";
import type { Qualified, Type } from "../core/types.ts";
import type * as Ast from "../syntax/ast.ts";
import type { CheckedConstant, CheckedRoutine, Head } from "./checked-declarations.ts";
import type { Context } from "./context.ts";
import type { Checked } from "./expressions/checked.ts";
import { namespacesOf } from "./file-namespaces.ts";
import type { ParsedFiles } from "./files.ts";
import { Namespace } from "./namespace.ts";
import type { Observer } from "./observer.ts";
import { tooManyInstances } from "./problems/limits.ts";
import { inInstance } from "./problems/names.ts";
import type { Problem } from "./problems/problem.ts";

const MAX_INSTANCES = 2000;

/** Results that are worked out when first asked for, since declarations come in any order. */
class Memo<Declaration, Result> {
  private readonly results = new Map<Declaration, Map<string, Result>>();
  private readonly running = new Set<Declaration>();

  /** `instance` tells a generic declaration's instances apart. Undefined means a circle. */
  get(declaration: Declaration, instance: string, compute: () => Result): Result | undefined {
    const instances = this.results.get(declaration) ?? new Map<string, Result>();
    this.results.set(declaration, instances);
    if (instances.has(instance)) return instances.get(instance);
    if (this.running.has(declaration)) return undefined;
    this.running.add(declaration);
    const result = compute();
    this.running.delete(declaration);
    instances.set(instance, result);
    return result;
  }
}

/** A use of a declaration checks it on demand. These are handed in, so that uses need not import bodies. */
export interface BodyCheckers {
  readonly routine: (
    checker: Checker,
    namespace: Namespace,
    declaration: Ast.RoutineDeclaration,
    args: readonly Type[],
  ) => CheckedRoutine;
  readonly constant: (
    checker: Checker,
    namespace: Namespace,
    declaration: Ast.ConstantDeclaration,
  ) => Checked;
}

/** A transaction or constructor of another contract. A contract without `on create` has no `declaration`. */
export interface Callee {
  readonly namespace: Namespace;
  readonly declaration?: Ast.RoutineDeclaration;
}

/** What is shared while one program is checked. */
export class Checker {
  /** Each stands after those that it imports. */
  readonly files: readonly Namespace[];
  /** Whether any type is an `erc20` or `erc721`. Most programs have none, and need not look for ledgers. */
  readonly hasTokens: boolean;
  /** How many characters of loops have been checked again. */
  rechecked = 0;
  readonly types = new Memo<Ast.TypeDeclaration, Qualified>();
  readonly fields = new Memo<Ast.FieldDeclaration, Variable>();
  readonly constants = new Memo<Ast.ConstantDeclaration, CheckedConstant>();
  readonly events = new Memo<Ast.EventDeclaration, Event>();
  readonly heads = new Memo<Ast.RoutineDeclaration, Head>();
  readonly routines = new Memo<Ast.RoutineDeclaration, CheckedRoutine | undefined>();
  /** The calls into which ether flows. Only a callee's body tells whether it is payable, and two may pay each other. */
  readonly paidCalls = new Map<Ast.Expression, Callee>();
  readonly diagnostics: Problem[] = [];
  private readonly texts: ReadonlyMap<string, string>;
  private sink = this.diagnostics;
  private instances = 0;

  constructor(
    readonly sources: ParsedFiles,
    /** Whether there has been an error, in the syntax or since. */
    public hasFailed: boolean,
    readonly bodies: BodyCheckers,
    private readonly listener?: Observer<Context>,
  ) {
    this.files = namespacesOf(sources.all, this.report);
    this.hasTokens = this.files.some((file) =>
      [file, ...file.ownContracts].some(({ hasTokens }) => hasTokens),
    );
    this.texts = new Map(sources.all.map(({ name, text }) => [name, text]));
  }

  /** The file that was asked for. */
  get main(): Namespace {
    return this.files.at(-1) ?? new Namespace([], this.report);
  }

  /** Absent while an instance is checked, since its text has been seen already. */
  get observer(): Observer<Context> | undefined {
    return this.sink === this.diagnostics ? this.listener : undefined;
  }

  readonly report = (diagnostic: Problem): void => {
    this.hasFailed ||= diagnostic.severity === "error";
    this.sink.push(diagnostic);
  };

  textOfFile(name: string): string {
    return this.texts.get(name) ?? "";
  }

  /** Source text on one line, without its comments. */
  textOf(span: SourceLocation): string {
    const written = this.textOfFile(span.file).slice(span.from, span.to);
    if (!/[^\S ]| {2}|\//.test(written)) return written;
    return written.replace(/"(?:\\.|[^"\\])*"|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g, (text) =>
      text.startsWith('"') ? text : " ",
    );
  }

  /** Checks a declaration in its own right, even if an instance of another one asked for it. */
  atTopLevel<Result>(check: () => Result): Result {
    return this.reportingTo(this.diagnostics, check);
  }

  /**
   * Checks one instance of a generic declaration. The declaration has been checked for all type
   * arguments, so what goes wrong now is the fault of these, and is reported where they are given.
   */
  instantiate<Result>(
    declaration: Ast.TypeDeclaration | Ast.RoutineDeclaration,
    usedAt: SourceLocation,
    check: () => Result,
  ): Result | undefined {
    if (++this.instances > MAX_INSTANCES) {
      if (this.instances === MAX_INSTANCES + 1) {
        this.hasFailed = true;
        this.diagnostics.push(tooManyInstances(usedAt, MAX_INSTANCES));
      }
      return undefined;
    }
    const found: Problem[] = [];
    const result = this.reportingTo(found, check);
    const cause = found.find(({ severity }) => severity === "error");
    if (cause && !hasErrors(this.diagnostics))
      this.report(inInstance(cause, declaration.name.text, usedAt));
    return result;
  }

  private reportingTo<Result>(sink: Problem[], check: () => Result): Result {
    const outer = this.sink;
    this.sink = sink;
    const result = check();
    this.sink = outer;
    return result;
  }
}

/** Where a type is written. */
export interface TypeScope {
  readonly checker: Checker;
  readonly namespace: Namespace;
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly report: (diagnostic: Problem) => void;
}

export function typeScope(
  checker: Checker,
  namespace: Namespace,
  typeArguments: ReadonlyMap<string, Type> = new Map(),
): TypeScope {
  return { checker, namespace, typeArguments, report: checker.report };
}
