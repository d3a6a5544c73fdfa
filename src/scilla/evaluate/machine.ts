import type { Diagnostic } from "../../text/diagnostic.ts";
import type { Span } from "../../text/span.ts";
import type { Pattern, Term, Variable } from "../core.ts";
import { problem } from "../problems.ts";
import { NAT_TYPE, SUCC, ZERO } from "../types/built-in.ts";
import { runBuiltin } from "./builtins/run-builtin.ts";
import { Failure, Meter } from "./meter.ts";
import { printValue } from "./print-value.ts";
import { as, type Scope, type Value } from "./values.ts";

export type Evaluation = { readonly value: string } | { readonly failure: Diagnostic };

/** The printed value of a checked expression. */
export function evaluate(term: Term): Evaluation {
  const machine = new Machine();
  try {
    return { value: printValue(machine.run(term), machine.meter) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { failure: problem(error.code, machine.site, error.message) };
  }
}

/** What is to be done with the value that is being worked out. */
type Frame =
  | {
      readonly kind: "bind";
      readonly variable: Variable;
      readonly body: Term;
      readonly scope: Scope;
    }
  /** Without an argument, it is applied to a type. */
  | { readonly kind: "apply"; readonly argument?: Value };

type Immediate = Exclude<Term, { kind: "let" | "match" | "application" }>;

/** It keeps its own stack, so the depth of a computation is bounded only by its steps. */
class Machine {
  readonly meter = new Meter();
  /** The last call in the user's own text, which is blamed for a failure in a library. */
  site: Span = { from: 0, to: 0 };
  private readonly libraryValues = new Map<Variable, Value>();

  run(start: Term): Value {
    const frames: Frame[] = [];
    let term = start;
    let scope: Scope;
    for (;;) {
      this.meter.spend(1);
      if (term.kind === "let") {
        frames.push({ kind: "bind", variable: term.variable, body: term.body, scope });
        term = term.value;
        continue;
      }
      if (term.kind === "match") {
        ({ term, scope } = this.chooseArm(term, scope));
        continue;
      }
      const value =
        term.kind === "application"
          ? this.startCall(term, scope, frames)
          : this.valueOf(term, scope);
      const frame = frames.pop();
      if (!frame) return value;
      if (frame.kind === "bind") {
        scope = { variable: frame.variable, value, outer: frame.scope };
        term = frame.body;
      } else {
        const { parameter, body, scope: outer } = as("closure", value);
        scope =
          parameter && frame.argument
            ? { variable: parameter, value: frame.argument, outer }
            : outer;
        term = body;
      }
    }
  }

  private startCall(
    { callee, args, span }: Term & { kind: "application" },
    scope: Scope,
    frames: Frame[],
  ): Value {
    this.site = span ?? this.site;
    for (const argument of args.toReversed())
      frames.push({ kind: "apply", argument: argument && this.lookUp(argument, scope) });
    return this.lookUp(callee, scope);
  }

  private valueOf(term: Immediate, scope: Scope): Value {
    switch (term.kind) {
      case "variable":
        return this.lookUp(term.variable, scope);
      case "function":
        return { kind: "closure", parameter: term.parameter, body: term.body, scope };
      case "construction": {
        const { constructor } = term;
        const args = term.args.map((each) => this.lookUp(each, scope));
        if (constructor.of !== NAT_TYPE) return { kind: "data", constructor, args };
        return { kind: "nat", count: constructor === ZERO ? 0 : as("nat", args[0]).count + 1 };
      }
      case "builtin":
        this.site = term.span ?? this.site;
        return runBuiltin(
          term.name,
          term.args.map((each) => this.lookUp(each, scope)),
          this.meter,
        );
      case "message":
        this.site = term.span ?? this.site;
        this.meter.spend(term.entries.length);
        if (term.entries.some(([, atom]) => atom.kind === "emptyMap"))
          throw new Failure("An entry cannot be a map.");
        return {
          kind: "message",
          entries: term.entries.map(([label, atom]) => [label, this.valueOf(atom, scope)]),
        };
      case "emptyMap":
        return { kind: "map", type: term.type, entries: new Map() };
      case "invalid":
        throw new Error("An expression with errors was run.");
      case "number":
      case "string":
      case "bytes":
        return term;
    }
  }

  private lookUp(variable: Variable, scope: Scope): Value {
    if (variable.definition) {
      const value = this.libraryValues.get(variable) ?? this.run(variable.definition);
      this.libraryValues.set(variable, value);
      return value;
    }
    let distance = 1;
    for (let link = scope; link; link = link.outer, distance++) {
      if (link.variable !== variable) continue;
      this.meter.spend(distance / 16);
      return link.value;
    }
    throw new Error(`${variable.name} has no value.`);
  }

  private chooseArm(
    { subject, arms }: Term & { kind: "match" },
    outer: Scope,
  ): { term: Term; scope: Scope } {
    const whole = this.lookUp(subject, outer);
    let scope: Scope;
    const matches = (pattern: Pattern, value: Value): boolean => {
      this.meter.spend(1 / 4);
      if (pattern.kind === "any") {
        if (pattern.variable) scope = { variable: pattern.variable, value, outer: scope };
        return true;
      }
      const { constructor, args } = partsOf(value);
      return (
        constructor === pattern.constructor &&
        args.every((part, at) => matches(pattern.args[at] ?? { kind: "any" }, part))
      );
    };
    for (const { pattern, body } of arms) {
      scope = outer;
      if (matches(pattern, whole)) return { term: body, scope };
    }
    throw new Error("No arm of a checked match fits.");
  }
}

function partsOf(value: Value): Omit<Value & { kind: "data" }, "kind"> {
  if (value.kind !== "nat") return as("data", value);
  return value.count === 0
    ? { constructor: ZERO, args: [] }
    : { constructor: SUCC, args: [{ kind: "nat", count: value.count - 1 }] };
}
